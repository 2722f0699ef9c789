// The command itself, on each kind of host, with the host's own compiler and runner as the judges.
import { expect, test } from 'vitest'
import { shell, snapshot, tsconfig } from '../init/support.js'
import { consumer } from '../support/consumer.js'

const VERDICT = "{ return { pass: this.equals(value > limit, true), message: () => 'too small' } }"
const CALLS = `test('above', () => {
  expect(2).toBeAbove(1)
  // @ts-expect-error -- a limit is a number
  expect(2).toBeAbove('1')
})
`
const manifest = (runner, rest) => ({
  private: true,
  devDependencies: { [runner]: '*', matchwright: '*' },
  ...rest,
})

async function expectMigrated(project, checked) {
  const { code, output } = await project.matchwright(['migrate'])
  expect(output).toContain('Moved the declarations of 1 matcher: toBeAbove.')
  expect(output).toContain(checked)
  expect(output).toMatch(/defineMatchers.*\n.*types.*current.*\n$/)
  expect(code, output).toBe(0)
  expect(await project.tsc()).toMatchObject({ output: '', code: 0 })
}

test('on Vitest 5, a declaration that the upgrade broke moves, and a dry run prints a patch of the same changes', async () => {
  const files = {
    'package.json': manifest('vitest', { type: 'module' }),
    'tsconfig.json': tsconfig(),
    'vitest.config.js': "export default { test: { setupFiles: ['./setup.ts'] } }\n",
    'setup.ts': `import { expect } from 'vitest'\n\nexpect.extend({\n  toBeAbove(value, limit) ${VERDICT},\n})\n`,
    'vitest.d.ts':
      "import 'vitest'\ndeclare module '@vitest/expect' {\n  interface Assertion<T = any> {\n    toBeAbove(limit: number): T\n  }\n}\n",
    'above.test.ts': `import { expect, test } from 'vitest'\n${CALLS}`,
  }
  const [project, patched] = [files, files].map((each) => consumer('vitest5').project(each))
  expect((await project.tsc()).output).toContain("'toBeAbove' does not exist")
  const before = snapshot(project)
  const { stdout } = await project.matchwright(['migrate', '--dry-run'])
  expect(snapshot(project)).toEqual(before)

  await expectMigrated(project, 'Vitest passes above.test.ts.')
  patched.add({ 'migrate.patch': stdout })
  expect(await shell(patched, 'git apply migrate.patch && rm migrate.patch')).toMatchObject({ code: 0 })
  expect(snapshot(patched)).toEqual(snapshot(project))
})

test("on Jest's globals under ts-jest, a generic declaration moves", async () => {
  const project = consumer('ts-jest').project({
    'package.json': manifest('jest', { jest: { preset: 'ts-jest', setupFilesAfterEnv: ['./setup.ts'] } }),
    'tsconfig.json': tsconfig({ types: ['jest'], module: 'commonjs' }),
    'setup.ts': `expect.extend({\n  toBeAbove(value, limit) ${VERDICT},\n})\n`,
    'types/jest.d.ts':
      'declare namespace jest {\n  interface Matchers<R> {\n    toBeAbove<N extends number>(limit: N): R\n  }\n}\n',
    'above.test.ts': CALLS,
  })
  await expectMigrated(project, 'Jest passes above.test.ts.')
  expect(project.read('setup.ts')).toContain(
    'toBeAbove<N extends number>(this: jest.MatcherContext, value: any, limit: N)',
  )
})

test("on @jest/globals, the arguments of a MatcherFunction take the declaration's types", async () => {
  const project = consumer('jest30').project({
    'package.json': manifest('jest'),
    'tsconfig.json': tsconfig({ types: ['node'] }),
    'setup.ts': `import { expect } from '@jest/globals'
import type { MatcherFunction } from 'expect'

const toBeAbove: MatcherFunction<[limit: unknown]> = (value, limit) => ({ pass: Number(value) > Number(limit), message: () => '' })

expect.extend({ toBeAbove })

declare module 'expect' {
  interface AsymmetricMatchers {
    toBeAbove(limit: number): void
  }
  interface Matchers<R> {
    toBeAbove(limit: number): R
  }
}
`,
    'above.ts': `import { expect, test } from '@jest/globals'\n${CALLS}`,
  })
  await expectMigrated(project, 'The compiler reports no new error.')
  expect(project.read('setup.ts')).toMatch(
    /MatcherFunction<\[limit: number\]>[^]*expect.extend\(\{ toBeAbove \}\)\n$/,
  )
})

test('on Playwright, a declaration in the global namespace moves', async () => {
  const project = consumer('playwright').project({
    'package.json': manifest('@playwright/test', { type: 'module' }),
    'tsconfig.json': tsconfig({ types: ['node'], lib: ['esnext', 'dom'] }),
    'playwright.config.ts': `import { expect } from '@playwright/test'
expect.extend({ toBeAbove: (value: number, limit: unknown) => ({ pass: value > Number(limit), message: () => '' }) })
export default {}
`,
    'global.d.ts':
      'export {}\ndeclare global {\n  namespace PlaywrightTest {\n    interface Matchers<R, T> {\n      toBeAbove(limit: number): R\n    }\n  }\n}\n',
    'above.spec.ts': `import { expect, test } from '@playwright/test'\n${CALLS}`,
  })
  await expectMigrated(project, 'The compiler reports no new error.')
  expect(project.files(/\.d\.ts$/)).toEqual(['matchwright-env.d.ts'])
})
