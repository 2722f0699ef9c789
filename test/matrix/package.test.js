import fs from 'node:fs'
import path from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { bareProject, consumer, tarball } from '../support/consumer.js'
import { openEditor } from '../support/editor.js'
import { root, run, runOrThrow } from '../support/run.js'
import { strictConfig } from '../support/typescript.js'

const tool = (name, command, args, cwd) =>
  run(process.execPath, [consumer('tools').bin(name, command), ...args], { cwd })
const npm = (project, ...args) => runOrThrow('npm', args, { cwd: project.dir })
const versionsIn = (toolchain, ...names) => {
  const { devDependencies } = JSON.parse(
    fs.readFileSync(path.join(root, 'test/toolchains', toolchain, 'package.json')),
  )
  return Object.fromEntries(names.map((name) => [name, devDependencies[name]]))
}
const VITEST = versionsIn('vitest4', 'vitest', 'typescript', '@types/node')

async function checksAndPasses(project, runner = ['vitest/vitest.mjs', 'run']) {
  const tsc = await project.node(['node_modules/typescript/bin/tsc', '--pretty', 'false'])
  expect(tsc).toMatchObject({ output: '', code: 0 })
  const { code, output } = await project.node([`node_modules/${runner[0]}`, ...runner.slice(1)])
  expect(code, output).toBe(0)
}

test('publint finds nothing', async () => {
  const { code, output } = await tool('publint', 'publint', ['run', tarball, '--strict'])
  expect(output).toContain('All good')
  expect(code).toBe(0)
})

test('arethetypeswrong finds nothing', async () => {
  const { code, output } = await tool('@arethetypeswrong/cli', 'attw', [tarball])
  expect(code, output).toBe(0)
})

test('knip finds no unused file, export or dependency', async () => {
  expect(await tool('knip', 'knip', ['--no-progress'], root)).toMatchObject({ output: '', code: 0 })
})

test("a project that emits declarations can export the pack's matchers", async () => {
  const project = consumer('vitest4').project({
    'package.json': { type: 'module' },
    'tsconfig.json': strictConfig({ noEmit: false, declaration: true, skipLibCheck: true, outDir: 'dist' }),
    'expect.ts': `import { extend } from 'matchwright'
      import { matchers, toStartWith } from 'matchwright/matchers'
      import { expect as base } from 'vitest'
      export const chosen = { toStartWith }
      export const expect = extend(base, matchers)`,
  })
  expect(await project.tsc()).toMatchObject({ output: '', code: 0 })
  project.add({
    'use.ts': `import { expect } from './dist/expect.js'
      expect('ab').toStartWith('a')
      // @ts-expect-error -- a number is no text
      expect(5).toStartWith('a')`,
  })
  expect(await project.tsc(['--noEmit'])).toMatchObject({ output: '', code: 0 })
})

test('it installs from a git URL, where it builds itself, and packs a tarball that runs no script', async () => {
  const repository = bareProject()
  const { stdout } = await runOrThrow('git', ['ls-files', '--cached', '--others', '--exclude-standard', '-z'])
  for (const file of stdout.split('\0').filter((file) => file && fs.existsSync(path.join(root, file)))) {
    repository.add({ [file]: fs.readFileSync(path.join(root, file)) })
  }
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid']
  for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Snapshot']]) {
    await runOrThrow('git', args, { cwd: repository.dir })
  }
  const devDependencies = { ...VITEST, matchwright: `git+file://${repository.dir}` }
  const project = bareProject('examples/typescript', { 'package.json': { type: 'module', devDependencies } })
  await npm(project, 'install', '--prefer-offline')
  await checksAndPasses(project)

  fs.symlinkSync(path.join(root, 'node_modules'), repository.path('node_modules'), 'junction')
  await npm(repository, 'pack')
  expect(repository.read('package.json')).toBe(fs.readFileSync(path.join(root, 'package.json'), 'utf8'))
  const user = bareProject({ 'package.json': {} })
  const { output } = await npm(user, 'install', '--prefer-offline', repository.path('matchwright-0.1.0.tgz'))
  expect(output).not.toContain('install-scripts')
  expect(JSON.parse(user.read('node_modules/matchwright/package.json')).scripts.prepare).toBeUndefined()
})

describe('a published matcher package', () => {
  const USE = `import { expect, test } from 'vitest'
    test('money', async () => {
      expect(1.5).toBeWholeCents()
      await expect({ price: 2 }).toCost(2)
      // @ts-expect-error -- a string is no amount
      expect(() => expect('1').toBeWholeCents()).toThrow('needs an amount')
    })`
  const SETUP = { 'vitest.config.js': "export default { test: { setupFiles: ['money-matchers/vitest'] } }" }
  let dependencies

  const pnpmInstall = async (project) => {
    const { code, output } = await tool('pnpm', 'pnpm', ['install', '--prefer-offline'], project.dir)
    expect(code, output).toBe(0)
  }

  beforeAll(async () => {
    // A copy of Matchwright under another version, which no package manager or compiler will merge with the first.
    const second = bareProject(path.join(consumer('vitest4').dir, 'node_modules/matchwright'))
    second.add({ 'package.json': { ...JSON.parse(second.read('package.json')), version: '0.0.1' } })
    await npm(second, 'pack')

    const source = consumer('vitest4').project('test/consumers/published/dependent', {
      'tsconfig.json': strictConfig({ noEmit: false, declaration: true, outDir: 'dist' }),
      'package.json': {
        name: 'money-matchers',
        version: '1.0.0',
        type: 'module',
        files: ['dist'],
        exports: { '.': './dist/index.js', './vitest': './dist/vitest.js' },
        dependencies: { matchwright: `file:${second.path('matchwright-0.0.1.tgz')}` },
        peerDependencies: { vitest: '*' },
      },
    })
    expect(await source.tsc()).toMatchObject({ output: '', code: 0 })
    await npm(source, 'pack')
    dependencies = { ...VITEST, 'money-matchers': `file:${source.path('money-matchers-1.0.0.tgz')}` }
  })

  test('under pnpm, its users get its types and docs from one import or one `types` entry', async () => {
    const project = bareProject(SETUP, {
      'package.json': { type: 'module', devDependencies: dependencies },
      'tsconfig.json': strictConfig({ types: ['node', 'money-matchers/vitest'] }),
      'money.test.ts': USE,
    })
    await pnpmInstall(project)
    expect(fs.existsSync(project.path('node_modules/matchwright'))).toBe(false)
    await checksAndPasses(project)
    expect(openEditor(project).hover('money.test.ts', 'toBeWholeCents').docs).toMatch('whole number of cents')

    project.add({ 'tsconfig.json': strictConfig(), 'setup.ts': "import 'money-matchers/vitest'" })
    await checksAndPasses(project)
  })

  test("works beside the user's own copy of Matchwright, each delegating to the other", async () => {
    const project = bareProject('examples/typescript', {
      'package.json': {
        type: 'module',
        devDependencies: { ...dependencies, matchwright: `file:${tarball}` },
      },
      'money.test.ts': `import 'money-matchers/vitest'
        import { matchers as money } from 'money-matchers'
        import { defineMatchers, extend, type MatcherContext } from 'matchwright'
        ${USE}
        test('both', async () => {
          expect([12, 12]).toEqual([expect.toBeDivisibleBy(3), expect.toBeWholeCents()])
          const mixed = extend(expect, defineMatchers({
            ...money,
            toBeFree(item: { price: number }) { return this.matchers.toCost(item, 0) },
          }), {
            toBePrice(this: MatcherContext<typeof money>, amount: number) { return this.matchers.toBeWholeCents(amount) },
          })
          await mixed({ price: 1 }).not.toBeFree()
          mixed(['1', 1]).toEqual([expect.any(String), mixed.toBePrice()])
          mixed(['1']).not.toEqual([mixed.not.toBePrice()])
        })`,
    })
    await npm(project, 'install', '--prefer-offline')
    expect(fs.existsSync(project.path('node_modules/money-matchers/node_modules/matchwright'))).toBe(true)
    await checksAndPasses(project)
  })

  test.each([
    ['Vitest', VITEST, "import 'matchwright/types/vitest'\nexport { expect, test } from 'vitest'", undefined],
    [
      '@jest/globals',
      versionsIn('jest30', 'jest', '@jest/globals', 'typescript', '@types/node'),
      "import 'matchwright/types/jest-globals'\nexport { expect } from '@jest/globals'",
      ['jest/bin/jest.js'],
    ],
  ])('Matchwright itself works under pnpm with %s', async (_, tools, host, runner) => {
    const project = bareProject('test/consumers/typed', {
      'package.json': { type: 'module', devDependencies: { ...tools, matchwright: `file:${tarball}` } },
      'tsconfig.json': strictConfig(),
      'host.ts': host,
      'vitest.config.js': 'export default { test: { globals: true, include: ["*.test.js"] } }',
      'run.test.js': `test('delegates', () => {
        expect.extend(require('matchwright').defineMatchers({ toBeOne(n) { return this.matchers.toBe(n, 1) } }))
        expect(2).not.toBeOne()
      })`,
    })
    await pnpmInstall(project)
    await checksAndPasses(project, runner)
  })

  test('its Playwright entry finds the peer under pnpm', async () => {
    const tools = versionsIn('playwright', '@playwright/test', 'typescript', '@types/node')
    const project = bareProject({
      'package.json': { type: 'module', devDependencies: { ...tools, matchwright: `file:${tarball}` } },
      'tsconfig.json': strictConfig(),
      'pack.spec.ts': `import { test } from '@playwright/test'
        import { expect } from 'matchwright/playwright'
        test('pack', () => {
          expect([1, 2]).toIncludeSameMembers([2, 1])
          // @ts-expect-error -- a number is no array
          expect(() => expect(1).toIncludeSameMembers([1])).toThrow('needs')
        })`,
    })
    await pnpmInstall(project)
    await checksAndPasses(project, ['@playwright/test/cli.js', 'test'])
  })
})
