import { describe, expect, onTestFinished, test } from 'vitest'
import {
  addCommand,
  addMatchwrightCommand,
  dedupeCommand,
  inFolder,
  shellWord,
  typeCheckCommands,
} from '../../lib/tools/project/commands.ts'
import { loadPackage } from '../../lib/tools/project/package.ts'
import { commandsIn } from '../../lib/tools/project/shell.ts'
import { jestConfigFor } from '../../lib/tools/runner/config-files.ts'
import { findInvocations } from '../../lib/tools/runner/invocations.ts'
import { bareProject } from '../support/consumer.js'

const packageOf = (manifest, files = {}) => loadPackage(bareProject({ 'package.json': manifest }, files).dir)

describe('the command lines in the scripts', () => {
  test.each([
    [
      { a: 'vitest --coverage --reporter json', test: 'vitest run', b: 'vitest watch --ui' },
      [{ script: 'test', args: [] }],
    ],
    [
      { test: 'tsc && cross-env TZ=UTC A="b c" npx jest -i --config "my config.js" 2>&1 | tee log' },
      [{ env: { TZ: 'UTC', A: 'b c' }, args: ['--config', 'my config.js'] }],
    ],
    [
      { test: 'node --experimental-vm-modules node_modules/jest/bin/jest.js src' },
      [{ nodeArgs: ['--experimental-vm-modules'], args: ['src'] }],
    ],
    [
      { test: 'jest', e2e: 'npm test -- -c e2e.json', debug: 'node --inspect-brk node_modules/.bin/jest' },
      [{ args: [] }, { args: ['-c', 'e2e.json'] }],
    ],
    [{ test: 'cd app && with-secrets -- vitest run' }, [{ cwd: expect.stringMatching(/\/app$/) }]],
    [
      { test: `concurrently "vitest --project a" 'jest -c b.js'` },
      [{ runner: 'vitest' }, { runner: 'jest' }],
    ],
    [
      { test: 'set A=1&& SET "B=2"&& set NODE_OPTIONS=--a --b&& jest' },
      [{ env: { A: '1', B: '2', NODE_OPTIONS: '--a --b' } }],
    ],
    [{ test: 'jest --env=${UNSET_VARIABLE:-node}' }, [{ args: ['--env=node'] }]],
    [{ test: 'jest $(git ls-files "*.js")' }, [{ obstacle: 'another command computes its arguments' }]],
    [
      { test: 'react-scripts test' },
      [{ runner: 'jest', obstacle: "react-scripts writes the runner's config itself" }],
    ],
    [
      {
        a: 'eslint jest',
        b: 'pnpm -r exec vitest',
        c: 'vitest bench',
        d: 'jest --clearCache',
        e: 'npm run e',
      },
      [],
    ],
  ])('%j', (scripts, expected) => {
    expect(findInvocations(packageOf({ scripts }))).toMatchObject(expected)
  })

  test('they get the node-options of .npmrc', () => {
    const pkg = packageOf({ scripts: { test: 'jest' } }, { '.npmrc': 'node-options="--no-warnings"\r\n' })
    expect(findInvocations(pkg)).toMatchObject([{ env: { NODE_OPTIONS: '--no-warnings' } }])
  })

  test.each([[[]], [['-c', 'package.json']]])("package.json may name Jest's config: %j", (args) => {
    const { root } = packageOf({ jest: './config/unit.js' }, { 'config/unit.js': '' })
    expect(jestConfigFor(root, args)).toBe(`${root}/config/unit.js`)
  })

  test("a package with none takes the workspace's, and a workspace takes its packages'", () => {
    const { root } = packageOf(
      { scripts: { test: 'vitest' } },
      { 'a/package.json': {}, 'b/package.json': { scripts: { test: 'jest' } } },
    )
    expect(findInvocations(loadPackage(`${root}/a`))).toMatchObject([{ cwd: root }])
    expect(findInvocations(loadPackage(root), [`${root}/b/src`])).toMatchObject([
      { cwd: root },
      { cwd: `${root}/b` },
    ])
  })
})

describe('printed commands', () => {
  test.each([
    [{}, { 'package-lock.json': '' }, 'npm install --save-dev x', 'npm install && npm dedupe'],
    [
      {},
      { 'pnpm-workspace.yaml': '', 'package-lock.json': '' },
      'pnpm add --save-dev -w x',
      'pnpm install && pnpm dedupe',
    ],
    [{ packageManager: 'yarn@4.1.0' }, {}, 'yarn add --dev x', 'yarn install && yarn dedupe'],
    [{ workspaces: [] }, { 'yarn.lock': '' }, 'yarn add --dev -W x', 'yarn install'],
    [{}, { 'bun.lock': '' }, 'bun add --dev x', 'bun install'],
  ])('%j with %j', (manifest, files, add, dedupe) => {
    const pkg = packageOf(manifest, files)
    expect([addCommand(pkg, ['x']), dedupeCommand(pkg)]).toEqual([add, dedupe])
    expect(addMatchwrightCommand(pkg)).toMatch(/\.tgz$/)
  })

  const installed = (name) => ({ [`node_modules/${name}/package.json`]: {} })
  test.each([
    [{ build: 'tsc', 'type-check': 'vue-tsc --build' }, {}, ['pnpm run type-check']],
    [{ verify: 'tsc --noEmit' }, {}, ['pnpm run verify']],
    [
      { build: 'tsc', types: 'tsc --watch', typecheck: 'tsc -p tsconfig.build.json' },
      installed('typescript'),
      ['pnpm exec tsc --noEmit'],
    ],
    [{}, installed('vue-tsc'), ['pnpm exec vue-tsc --noEmit']],
    [{}, {}, ['pnpm add --save-dev typescript', 'pnpm exec tsc --noEmit']],
  ])('the type check of %j with %j', (scripts, files, commands) => {
    const pkg = packageOf({ scripts, packageManager: 'pnpm@10.0.0' }, files)
    expect(typeCheckCommands(pkg, `${pkg.root}/tsconfig.json`)).toEqual(commands)
  })
})

describe('on Windows', () => {
  function pretend() {
    const { platform } = process
    Object.defineProperty(process, 'platform', { value: 'win32' })
    onTestFinished(() => void Object.defineProperty(process, 'platform', { value: platform }))
  }

  test.each([
    [
      String.raw`jest -c config\unit.js test\ ".\my tests\"`,
      ['jest', '-c', 'config\\unit.js', 'test\\', '.\\my tests\\'],
    ],
    [String.raw`concurrently "jest -c \"a\b.js\""`, ['concurrently', 'jest -c "a\\b.js"']],
    ['jest a^&b %UNSET_VARIABLE% %VITEST%', ['jest', 'a&b', '%UNSET_VARIABLE%', 'true']],
  ])('the words of %s', (script, words) => {
    pretend()
    expect(commandsIn(script)).toEqual([words])
  })

  test('printed commands need no POSIX shell', () => {
    const pkg = packageOf({}, { 'package-lock.json': '' })
    pretend()
    expect(shellWord('my config.json')).toBe('"my config.json"')
    expect(inFolder('packages/a', 'npm test')).toEqual(['pushd "packages\\a"', 'npm test', 'popd'])
    expect(dedupeCommand(pkg)).toBe('npm dedupe')
  })
})
