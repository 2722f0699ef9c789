// Layouts that only the runner can explain.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { describe, expect, test, vi } from 'vitest'
import { expectSetUp, shell, snapshot, tsconfig } from '../init/support.js'
import { consumer } from '../support/consumer.js'
import { userEnv } from '../support/run.js'

const manifest = (runner, scripts, rest) => ({
  type: runner === 'vitest' ? 'module' : 'commonjs',
  scripts,
  devDependencies: { [runner]: '*' },
  ...rest,
})
const config = (options) => `export default { test: ${JSON.stringify(options)} }\n`
const PLAIN = "import { test } from 'vitest'\ntest('plain', () => {})\n"
const USING = "import { expect, test } from 'vitest'\ntest('uses', () => { expect(4).toBeLeapYear() })\n"
const JEST_USING = "test('uses', () => { expect(4).toBeLeapYear() })\n"
const VITEST = { 'package.json': manifest('vitest', { test: 'vitest run' }), 'tsconfig.json': tsconfig() }

describe('Vitest', () => {
  test.each([
    [
      'vitest4',
      'referenced configs, a setup file of its own and its own test pattern',
      {
        'tsconfig.json': {
          files: [],
          references: [{ path: './tsconfig.app.json' }, { path: './tsconfig.node.json' }],
        },
        'tsconfig.app.json': tsconfig({ module: 'preserve' }, { include: ['src'] }),
        'tsconfig.node.json': tsconfig({}, { include: ['vite.config.ts'] }),
        'vite.config.ts':
          "import { defineConfig } from 'vitest/config'\nexport default defineConfig({ test: { include: ['src/**/*.spec.ts'], setupFiles: './src/vitest.setup.ts' } })\n",
        'src/vitest.setup.ts': 'Object.assign(globalThis, { ready: true })\nexport {}\n',
        'src/matchers.ts': 'export const mine = 1\n',
        'src/app.spec.ts':
          "import { expect, test } from 'vitest'\ntest('app', () => expect(globalThis).toHaveProperty('ready'))\n",
      },
      2,
    ],
    [
      'vitest4',
      'a folder whose every file is a test, under --root',
      {
        'package.json': manifest('vitest', { test: 'vitest run --root app' }),
        'app/vitest.config.js': config({ include: ['cases/**/*.ts'] }),
        'app/cases/a.ts': USING,
      },
      2,
    ],
    [
      'vitest5',
      'inline projects with roots of their own, from a function',
      {
        'vitest.config.js': `export default async () => ({ test: { projects: [
          { test: { name: 'unit', include: ['unit/*.test.ts'] } },
          { test: { name: { label: 'api' }, root: './api' } },
          'tools',
        ] } })`,
        'unit/a.test.ts': USING,
        'api/b.test.ts': USING,
        'tools/c.test.ts': USING,
      },
      4,
    ],
    [
      'vitest3',
      'a workspace file',
      {
        'vitest.workspace.js':
          "export default [{ test: { include: ['a/*.test.ts'] } }, './b/vitest.config.js']",
        'b/vitest.config.js': config({ name: 'b' }),
        'a/a.test.ts': USING,
        'b/b.test.ts': USING,
      },
      3,
    ],
    [
      'vitest4',
      'a config from elsewhere, which loads a setup file',
      {
        'vitest.config.js': "export { default } from './shared.js'",
        'shared.js': config({ setupFiles: ['./before.ts'] }),
        'before.ts': 'export {}\n',
        'a.test.ts': USING,
      },
      2,
    ],
  ])('%s: %s', async (name, _, files, tests) => {
    await expectSetUp(consumer(name).project(VITEST, files), { tests })
  })

  const MEMBERS = {
    'a/package.json': manifest('vitest', { test: 'vitest run' }),
    'a/tsconfig.json': tsconfig(),
    'b/package.json': manifest('vitest', { test: 'vitest run' }),
    'b/b.test.ts': PLAIN,
  }

  test.each(['vitest4', 'vitest5'])(
    '%s: a package below a config keeps what it had, and so do the others',
    async (name) => {
      const project = consumer(name).project(VITEST, MEMBERS, {
        'vitest.config.js': config({ testTimeout: 9999 }),
      })
      await expectSetUp(project, { folder: 'a' })
      expect(project.read('vitest.config.js')).toBe(config({ testTimeout: 9999 }))
      // From version 5 on, Vitest does not look above its folder.
      expect(project.read('a/vitest.config.js').includes('../vitest.config.js')).toBe(name === 'vitest4')
      for (const folder of ['.', 'b'])
        expect(await shell(project, 'npm test', { folder })).toMatchObject({ code: 0 })
    },
  )

  test('at a root whose projects are all packages, the first is set up', async () => {
    const project = consumer('vitest4').project(VITEST, MEMBERS, {
      'vitest.config.js': config({ projects: ['a', 'b'] }),
    })
    expect((await shell(project, 'matchwright init')).output).toContain('so init set up a.')
    expect((await shell(project, 'npm test')).output).toMatch(/Tests +2 passed/)
  })

  test('an edit that would break a package which shares the config is taken back', async () => {
    const project = consumer('vitest4').project(VITEST, MEMBERS, { 'vitest.config.js': config({}) })
    const before = snapshot(project)
    expect((await project.matchwright(['init'])).output).toContain(
      '`npm test` in b would load b/vitest.setup.ts by mistake',
    )
    expect(snapshot(project)).toEqual(before)
  })

  test('a config that does not load changes nothing, and the steps are printed', async () => {
    const project = consumer('vitest4').project(VITEST, {
      'vitest.config.js': "import 'no-such-plugin'\nexport default {}\n",
    })
    const before = snapshot(project)
    const { code, output } = await project.matchwright(['init'])
    expect(output).toMatch(
      /Not set up: Init cannot tell what `npm test` loads: .*no-such-plugin[^]*1\. Create matchers\.ts:[^]*setupFiles/,
    )
    expect(code).toBe(1)
    expect(snapshot(project)).toEqual(before)
  })

  test('an interrupt restores every file', async () => {
    const project = consumer('vitest4').project(VITEST, {
      'vitest.config.js': config({ globalSetup: './slow.js' }),
      'slow.js': 'export default () => new Promise(() => setInterval(() => {}, 1000))',
    })
    const before = snapshot(project)
    const child = spawn(process.execPath, [project.consumer.bin('matchwright'), 'init'], {
      cwd: project.dir,
      env: userEnv(),
    })
    await vi.waitFor(() => expect(project.read('vitest.config.js')).toContain('vitest.setup'), 200_000)
    child.kill('SIGINT')
    expect(await once(child, 'exit')).toEqual([130, null])
    expect(snapshot(project)).toEqual(before)
  })
})

describe('Jest', () => {
  test.each([
    [
      'jest29',
      'a testRegex that names a folder',
      { 'jest.config.js': String.raw`module.exports = { testRegex: 'checks/.*-check\\.js$' }` },
      1,
    ],
    [
      'jest30',
      'a config that package.json names',
      {
        'package.json': manifest('jest', { test: 'jest' }, { jest: './config/unit.js' }),
        'config/unit.js': "module.exports = { rootDir: '..' }",
        'a.test.js': JEST_USING,
      },
      2,
    ],
    [
      'jest30',
      'CommonJS tests in a package of ES modules, under a script with no flag for those',
      { 'package.json': manifest('jest', { test: 'jest' }, { type: 'module' }), 'a.test.cjs': JEST_USING },
      2,
    ],
    [
      'jest30',
      'projects, from a function that prints',
      {
        'jest.config.js': `module.exports = async () => {
  process.stdout.write('loading')
  return { projects: [{ displayName: 'a', rootDir: 'a' }, require.resolve('./b/unit.config')] }
}`,
        'b/unit.config.js': "module.exports = { ...require('./base') }",
        'b/base.js': "module.exports = { displayName: 'b' }",
        'a/a.test.js': JEST_USING,
        'b/b.test.js': JEST_USING,
      },
      3,
    ],
  ])('%s: %s', async (name, _, files, tests) => {
    await expectSetUp(consumer(name).project({ 'package.json': manifest('jest', { test: 'jest' }) }, files), {
      tests,
    })
  })
})

describe('other hosts', () => {
  test("beside Playwright, neither runner gets the other's tests", async () => {
    const project = consumer('playwright').project(VITEST, {
      'package.json': manifest('vitest', { test: 'playwright test', unit: 'vitest run --exclude tests' }),
      'playwright.config.js': "export default { testDir: './tests' }",
      'tests/home.spec.ts': "import { test } from '@playwright/test'\ntest('home', () => {})\n",
    })
    expect(await expectSetUp(project)).toContain('not registered on the expect of Playwright Test')
    expect((await shell(project, 'npm test')).output).toContain('1 passed')
  })

  test.each([
    ['playwright', 'playwright test', '@playwright/test', 'ts'],
    ['bun', 'bun test', 'bun:test', 'ts'],
    ['rstest', 'rstest run', '@rstest/core', 'ts'],
    ['expect', 'node --test', 'node:test', 'js'],
  ])('the steps for %s work', async (name, script, module, language) => {
    const project = consumer(name).project({
      'package.json': { type: 'module', scripts: { test: script } },
      [`main.${language}`]: '',
    })
    const { output } = await project.matchwright(['init'])
    const [file, usage] = output.match(/(?:^ {4}.*\n\n?)+/gm)
    const [, importLine, call] = /(.*)\n\n(.*)/.exec(usage)
    project.add({
      [/Create (\S+)/.exec(output)[1]]: file,
      [`year.test.${language}`]: `import { test } from '${module}'\n${importLine}\ntest('year', () => {${call}})\n`,
    })
    const ran = await shell(project, 'npm test', { env: { DO_NOT_TRACK: '1' } })
    expect(ran.output).toMatch(/1 pass|pass 1/)
    expect(ran.code, ran.output).toBe(0)
  })
})
