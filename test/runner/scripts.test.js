import { describe, expect, test } from 'vitest'
import {
  addCommand,
  addMatchwrightCommand,
  dedupeCommand,
  typeCheckCommands,
} from '../../lib/tools/project/commands.ts'
import { loadPackage } from '../../lib/tools/project/package.ts'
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
