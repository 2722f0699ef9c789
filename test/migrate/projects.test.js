import fs from 'node:fs'
import { expect, test } from 'vitest'
import { snapshot, tsconfig } from '../init/support.js'
import { calling, declaring, expectMigrated, inTypeScript, MANIFEST, migrateHere, PASSES } from './support.js'

const SETUP = `import { expect } from 'vitest'\nexpect.extend({ toBeAbove(value, limit) ${PASSES} })\n`
const DECLARATION = declaring('toBeAbove(limit: number): T')
const CALLS = calling(['expect(1).toBeAbove(0)'], ["expect(1).toBeAbove('0')"])

test('a matcher that cannot move keeps its declaration, and the rest move', async () => {
  const staying = `/** Made by a function. */
toBeMade(size: number): T
toBeStrict(limit?: number): T
toBeChained(): Assertion<T>
toBeNarrow: T extends string ? () => void : never
toBeForeign(): T
toBeTwin(word: string): T
toBeOtherTwin(count: number): T
toBeDefaulted(digits: number): T`
  const project = inTypeScript({
    'matchers.d.ts': declaring(`toBeAbove(limit: number): T\n\n${staying}`),
    'setup.ts': `import { expect } from 'vitest'
const make = () => (...args: any[]) => ${PASSES}
function twin(value: number, other: any) ${PASSES}
expect.extend({
  toBeAbove(value, limit) ${PASSES},
  toBeTwin: twin,
  toBeOtherTwin: twin,
  toBeMade: make(),
  toBeStrict: (value, limit) => ({ pass: value > limit.valueOf(), message: () => '' }),
  toBeChained(value) ${PASSES},
  toBeNarrow(value) ${PASSES},
  toBeDefaulted(value, digits = 2) ${PASSES},
})
`,
    'calls.test.ts': calling(
      ['expect(1).toBeChained().toBe(1)'],
      ["expect(1).toBeAbove('0')", 'expect(1).toBeDefaulted()'],
    ),
  })
  const { moved, kept } = await expectMigrated(project)
  expect(moved).toEqual(['toBeAbove'])
  expect(kept).toEqual({
    toBeMade: expect.stringContaining('another function makes it'),
    toBeStrict:
      "with the declared types, its body would not compile at setup.ts:9: 'limit' is possibly 'undefined'",
    toBeChained: "calls.test.ts:3 would no longer compile: Property 'toBe' does not exist on type 'void'",
    toBeNarrow: expect.stringContaining('conditional type'),
    toBeForeign: expect.stringContaining('no call of expect.extend'),
    toBeTwin: expect.stringContaining('shares its function'),
    toBeOtherTwin: expect.stringContaining('shares its function'),
    toBeDefaulted: 'the call that calls.test.ts:6 expects to be an error would compile',
  })
  expect(project.read('matchers.d.ts')).toBe(declaring(staying))
})

test('whatever else a file declares stays, and so do the matchers of other packages', async () => {
  const file = (own, base, imported) => `/* eslint-disable */
import type { Theirs${imported} } from 'their-matchers'
${own}
declare module 'vitest' {
  interface Assertion<T = any> extends ${base}Theirs<T> {}
  interface ProvidedContext {
    port: number
  }
}

declare global {
  const BUILD: string
}
`
  const project = inTypeScript({
    'node_modules/their-matchers/package.json': { name: 'their-matchers', types: 'index.d.ts' },
    'node_modules/their-matchers/index.d.ts':
      'export interface Theirs<R> { toBeTheirs(): R }\nexport type Limit = number\n',
    'matchers.d.ts': file(
      '\n// Ours.\ntype Own<R> = {\n  toBeAbove(limit: Limit): R // Exclusive.\n}\n',
      'Own<T>, ',
      ', Limit',
    ),
    'setup.ts': SETUP,
    'calls.test.ts': `${CALLS}expect(BUILD).toBeTheirs()\n`,
  })
  expect((await expectMigrated(project)).kept).toEqual({})
  expect(project.read('matchers.d.ts')).toBe(file('', '', ''))
  expect(project.read('setup.ts')).toContain('// Exclusive.')
})

test('declarations that never reached expect are found, and the calls then compile', async () => {
  const project = inTypeScript({
    'tsconfig.json': tsconfig({}, { include: ['test'] }),
    'typings/old.d.ts':
      'declare namespace Vi {\n  interface JestAssertion<T> {\n    toBeAbove(limit: number): T\n  }\n}\n',
    'test/jest.d.ts':
      'export {}\ndeclare global {\n  namespace jest {\n    interface Expect {\n      toBeAbove(limit: number): any\n    }\n  }\n}\n',
    'test/setup.ts': SETUP,
    'test/calls.test.ts': CALLS,
  })
  expect((await expectMigrated(project)).moved).toEqual(['toBeAbove'])
  expect(project.files(/\.d\.ts$/)).toEqual(['test/matchwright-env.d.ts'])
})

test('what named a deleted file names the companion, and the config takes in the setup file', async () => {
  const project = inTypeScript({
    'tsconfig.json': tsconfig({}, { include: ['src', 'vitest.d.ts'] }),
    'vitest.d.ts': DECLARATION,
    'vitest.setup.js': SETUP,
    'src/calls.test.ts': `/// <reference path="../vitest.d.ts" />\n${CALLS}`,
  })
  expect((await expectMigrated(project)).moved).toEqual(['toBeAbove'])
  expect(JSON.parse(project.read('tsconfig.json'))).toEqual(
    tsconfig({ allowJs: true }, { include: ['src', 'matchwright-env.d.ts', 'vitest.setup.js'] }),
  )
  expect(project.read('src/calls.test.ts')).toBe(`/// <reference path="../matchwright-env.d.ts" />\n${CALLS}`)
})

test('a config that only builds gains no file', async () => {
  const output = { noEmit: false, outDir: 'dist', incremental: true, tsBuildInfoFile: 'dist/build-info' }
  const build = tsconfig({ ...output, rootDir: 'src' }, { include: ['src'] })
  const project = inTypeScript({
    'tsconfig.json': build,
    'src/index.ts': 'export const one = 1\n',
    'test/vitest.d.ts': DECLARATION,
    'test/setup.ts': SETUP,
    'test/calls.test.ts': CALLS,
  })
  expect((await expectMigrated(project, 'tsconfig.test.json')).generate).toBe(
    'npx matchwright generate -p tsconfig.test.json',
  )
  expect(JSON.parse(project.read('tsconfig.json'))).toEqual(build)
  expect(await project.tsc(['-p', 'tsconfig.test.json'])).toMatchObject({ code: 0 })
  expect(fs.existsSync(project.path('dist'))).toBe(false)
})

test.each([
  [
    'that the package publishes',
    { 'package.json': { ...MANIFEST, private: false, types: 'matchers.d.ts' } },
    'the package publishes matchers.d.ts',
  ],
  [
    'whose definition is not valid UTF-8',
    { 'setup.ts': Buffer.from(`${SETUP}// Größe\n`, 'latin1') },
    'setup.ts is not valid UTF-8',
  ],
])('a declaration %s stays', async (_, files, reason) => {
  const project = inTypeScript({ 'matchers.d.ts': DECLARATION, 'setup.ts': SETUP, ...files })
  const before = snapshot(project)
  expect((await migrateHere(project)).kept.toBeAbove).toContain(reason)
  expect(snapshot(project)).toEqual(before)
})

test('a dry run writes nothing, and a failed proof restores every file', async () => {
  const project = inTypeScript({
    'matchers.d.ts': DECLARATION,
    'setup.ts': SETUP,
    'names.ts':
      "import type { Assertion } from 'vitest'\nexport const name: Extract<keyof Assertion, `${string}Above`> = `toBe${'Above'}`\n",
    // It leans on the old declaration without naming the matcher, so only the proof sees it.
    'result.ts':
      "import type { Assertion } from 'vitest'\nimport { name } from './names.js'\nexport const result: number = ({} as Assertion<number>)[name](1)\n",
  })
  const before = snapshot(project)
  const { mtimeMs } = fs.statSync(project.path('setup.ts'))
  expect((await migrateHere(project, { isDryRun: true })).changes.map(({ kind }) => kind)).toContain(
    'deleted',
  )
  expect(fs.statSync(project.path('setup.ts')).mtimeMs).toBe(mtimeMs)
  expect(snapshot(project)).toEqual(before)

  expect((await migrateHere(project)).failure).toMatch(/would add a compiler error.*result\.ts:3/)
  expect(snapshot(project)).toEqual(before)
})

test('a syntax error stops it before any change', async () => {
  const project = inTypeScript({ 'matchers.d.ts': `${DECLARATION}interface {`, 'setup.ts': SETUP })
  await expect(migrateHere(project)).rejects.toThrow(/matchers\.d\.ts:\d+.*Fix the syntax/)
})
