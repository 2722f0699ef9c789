import fs from 'node:fs'
import { format } from 'prettier'
import { describe, expect, test } from 'vitest'
import { updateStandalone } from '../../lib/tools/generate/standalone/update.ts'
import { strictConfig } from '../support/typescript.js'
import { createProject, LEAN, MANIFEST, RESULT, setupFile, typeErrors } from './support.js'

const standalone = (project, request) =>
  updateStandalone({ cwd: project.dir, standalone: 'types', ...request })
const lastPart = (file) => file.split('/').at(-1)
const namesByFile = ({ entries }) =>
  Object.fromEntries(entries.map(({ file, names }) => [lastPart(file), names]))
const statuses = ({ changes }) => changes.map(({ file, status }) => `${lastPart(file)} is ${status}`)
const onGlobal = (name) => setupFile(name).replace(/^import.*/, '')
const from = (module, name) => setupFile(name).replace('vitest', module)

/** Leaves only the declarations, and compiles `use` against them. */
function errorsOfUser(project, use) {
  for (const folder of ['src', 'node_modules/for-development']) {
    fs.rmSync(project.path(folder), { recursive: true, force: true })
  }
  project.add({
    'use.ts': `import './types/vitest.js'\nimport { expect } from 'vitest'\n${use}`,
    'user.json': { ...strictConfig(LEAN), files: ['use.ts'] },
  })
  return typeErrors(project, 'user.json')
}

describe('which matchers go to which host', () => {
  test("each entry has its own, and a global `expect` goes by the file's name", () => {
    const project = createProject({
      'jsconfig.json': strictConfig({ ...LEAN, types: ['vitest/globals'] }),
      'src/vitest.js': setupFile('toBeOnVitest'),
      'src/jest/index.js': onGlobal('toBeOnJest'),
      'src/other.js': from('@jest/globals', 'toBeImported'),
    })
    expect(namesByFile(standalone(project))).toEqual({
      'vitest.d.ts': ['toBeOnVitest'],
      'jest.d.ts': ['toBeOnJest'],
      'jest-globals.d.ts': ['toBeImported'],
    })
    const use = `expect(2).toBeOnVitest(1)
      // @ts-expect-error -- only Jest's entry registers it
      expect(2).toBeOnJest(1)`
    expect(errorsOfUser(project, use)).toEqual([])
  })

  test.each([
    ['the peers', { peerDependencies: { jest: '*' } }, ['jest.d.ts']],
    ['the runner in use', {}, ['vitest.d.ts']],
    [
      'the files that "exports" names',
      { exports: { './a': { types: './types/jest.d.ts' }, './b': { types: './types/bun.d.mts' } } },
      ['jest.d.ts', 'bun.d.ts'],
    ],
  ])('an untyped global `expect` goes by %s', (_, fields, files) => {
    const project = createProject({ 'package.json': { ...MANIFEST, ...fields }, 'src/all.js': onGlobal() })
    expect(Object.keys(namesByFile(standalone(project)))).toEqual(files)
  })

  test('an untyped global `expect` is not taken for a host that has an entry of its own', () => {
    const project = createProject({
      'package.json': { ...MANIFEST, exports: { './vitest': { types: './types/vitest.d.ts' } } },
      'src/index.js': onGlobal('toBeGlobal'),
      'src/vitest.js': setupFile(),
    })
    expect(namesByFile(standalone(project))).toEqual({
      'vitest.d.ts': ['toBeAbove'],
      'jest.d.ts': ['toBeGlobal'],
    })
  })

  test('"exports" can ask for another host of the same family, and not for one of another', () => {
    const project = createProject({
      'package.json': { ...MANIFEST, exports: { './a': './types/jest.d.ts', './b': './types/vitest.d.ts' } },
      'src/index.js': from('@jest/globals'),
    })
    expect(Object.keys(namesByFile(standalone(project)))).toEqual(['jest.d.ts', 'jest-globals.d.ts'])
  })

  test("what only the package's tests or its build register is left out", () => {
    const outcome = standalone(
      createProject({
        'package.json': { ...MANIFEST, exports: { './setup': './dist/vitest.setup.js' } },
        'src/vitest.js': setupFile(),
        'src/vitest.setup.js': setupFile('toBeExported'),
        'src/vitest.test.js': setupFile('toBeInATest'),
        'test/helpers.js': setupFile('toBeInAHelper'),
        'jest.setup.js': setupFile('toBeInTheSetup'),
        'dist/vitest.js': setupFile('toBeAbove', 'any'),
      }),
    )
    expect(namesByFile(outcome)).toEqual({ 'vitest.d.ts': ['toBeAbove', 'toBeExported'] })
    expect(outcome.warnings).toEqual([])
  })

  test('a package whose users register the set gets what its tests register, with a warning', () => {
    const outcome = standalone(createProject({ 'test/setup.js': setupFile() }))
    expect(namesByFile(outcome)).toEqual({ 'vitest.d.ts': ['toBeAbove'] })
    expect(outcome.warnings).toEqual([expect.stringMatching(/setup\.js:2: Only the package's tests/)])
  })

  test("a built-in keeps the host's type, and a name that the author has declared is written all the same", () => {
    const outcome = standalone(
      createProject({
        'src/vitest.js': setupFile(),
        'src/more.js': setupFile('toBe'),
        'src/by-hand.d.ts': `import 'vitest'
          declare module 'vitest' { interface Matchers<T> { toBeAbove(limit: number): void } }`,
      }),
    )
    expect(namesByFile(outcome)).toEqual({ 'vitest.d.ts': ['toBeAbove'] })
    expect(outcome.warnings).toEqual([expect.stringContaining('toBe replaces a built-in')])
  })

  test('an entry that exports its `expect` is declared to', () => {
    const project = createProject({
      'src/vitest.js': `import { extend } from 'matchwright'
        import { expect as base } from 'vitest'
        export const expect = extend(base, { toBeOdd: (/** @type {number} */ value) => value % 2 === 1 })`,
    })
    standalone(project)
    const use = `import { expect as extended } from './types/vitest.js'
      extended(1).toBeOdd()
      // @ts-expect-error -- text is no number
      extended('1').toBeOdd()`
    expect(errorsOfUser(project, use)).toEqual([])
  })
})

describe('the types that a matcher uses', () => {
  const library = (name, type) => ({
    [`node_modules/${name}/package.json`]: { name, types: 'index.d.ts' },
    [`node_modules/${name}/index.d.ts`]: `export declare class ${type} { private secret; size: number }`,
  })

  test("are imported from what users install, and copied from the rest, Matchwright's own included", () => {
    const project = createProject({
      'package.json': { ...MANIFEST, dependencies: { shipped: '*', matchwright: '*' } },
      'tsconfig.json': strictConfig(LEAN),
      ...library('shipped', 'Shipped'),
      ...library('for-development', 'Borrowed'),
      'src/ambient.d.ts': `declare namespace Shop { interface Order { id: number } }
        declare module 'untyped' { export interface Row { id: number } }`,
      'src/vitest.ts': `import { defineMatchers, type MatcherResult } from 'matchwright'
        import { toStartWith, toIncludeSameMembers } from 'matchwright/matchers'
        import type { Borrowed } from 'for-development'
        import type { Shipped } from 'shipped'
        import type { Row } from 'untyped'
        import { expect } from 'vitest'
        // Matchwright's declarations have a type of this name too.
        interface Box { isOpen: boolean }
        expect.extend(defineMatchers({
          toStartWith,
          toIncludeSameMembers,
          toShip: (_: unknown, value: Shipped) => true,
          toBorrow: (_: unknown, value: Borrowed) => true,
          toGive: (_: unknown, value: MatcherResult) => true,
          toHold: (box: Box, order: Shop.Order, row: Row) => true,
        }))`,
    })
    expect(standalone(project).warnings).toEqual([])
    for (const file of project.files(/^types\/./)) expect(project.read(file)).not.toMatch(/['"]matchwright/)
    const use = `import { Shipped } from 'shipped'
      expect(1).toShip(new Shipped())
      // @ts-expect-error -- it only looks like one
      expect(1).toShip({ size: 1 })
      expect(1).toBorrow({ size: 1 })
      // @ts-expect-error -- a size is a number
      expect(1).toBorrow({ size: '1' })
      expect(1).toGive({ pass: true, message: () => '' })
      // @ts-expect-error -- a result has a message
      expect(1).toGive({ pass: true })
      expect({ isOpen: true }).toHold({ id: 1 }, { id: 1 })
      // @ts-expect-error -- an order's id is a number
      expect({ isOpen: true }).toHold({ id: '1' }, { id: 1 })
      // @ts-expect-error -- a row's id is a number
      expect({ isOpen: true }).toHold({ id: 1 }, { id: '1' })
      // @ts-expect-error -- that is no box
      expect({ value: 1 }).toHold({ id: 1 }, { id: 1 })
      expect([1]).toIncludeSameMembers([1])
      // @ts-expect-error -- a number is no text
      expect(1).toStartWith('a')`
    expect(errorsOfUser(project, use)).toEqual([])
  })

  test('what cannot be copied or read is reported', () => {
    const project = createProject({
      'src/vitest.js': `import { expect } from 'vitest'
        export class Money {}
        expect.extend({ toBeMadeBy: (_, /** @type {typeof Money} */ maker) => ${RESULT} })
        expect.extend(JSON.parse('{}'))`,
    })
    expect(standalone(project).warnings).toEqual([
      expect.stringMatching(/vitest\.js:4: Cannot tell which matchers/),
      expect.stringMatching(/vitest\.js:3: .*uses Money, which cannot be copied/),
    ])
  })
})

describe('the folder', () => {
  test('--check judges what the files say, and a run mends only what differs', async () => {
    const project = createProject({
      'src/vitest.js': setupFile(),
      'src/jest.js': onGlobal(),
      'types/index.d.ts': 'export {}',
    })
    const run = (...args) => project.matchwright(['generate', '--standalone', 'types', ...args])
    expect(await run('--check')).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/vitest.d.ts is missing/),
    })
    expect(project.files(/^types\/./)).toEqual(['types/index.d.ts'])
    const { stdout } = await run()
    expect(stdout).toContain('Wrote types/vitest.d.ts (1 matcher).')
    expect(stdout).toContain('"types": "./types/jest.d.ts"')

    const options = { printWidth: 40, useTabs: true, endOfLine: 'crlf' }
    for (const filepath of project.files(/^types\/./)) {
      project.add({ [filepath]: await format(project.read(filepath), { ...options, filepath }) })
    }
    expect(await run('--check')).toMatchObject({ code: 0, stderr: '' })

    project.add({ 'src/vitest.js': setupFile('toBeAbove', 'bigint') })
    fs.rmSync(project.path('src/jest.js'))
    expect(statuses(standalone(project))).toEqual([
      'shared-matchers.d.ts is stale',
      'jest.d.cts is no longer needed',
      'jest.d.mts is no longer needed',
      'jest.d.ts is no longer needed',
    ])
    expect(project.files(/^types\/(jest|index)/)).toEqual(['types/index.d.ts'])
    const use = `expect(2).toBeAbove(1n)
      // @ts-expect-error -- the limit is now a bigint
      expect(2).toBeAbove(1)`
    expect(errorsOfUser(project, use)).toEqual([])
  })

  test('it may be that of the source', () => {
    const project = createProject({
      'package.json': { ...MANIFEST, exports: { './vitest': './vitest.mjs' } },
      'vitest.mjs': setupFile(),
    })
    expect(standalone(project, { standalone: '.' }).nextStep).toBeUndefined()
    expect(standalone(project, { standalone: '.' }).changes).toEqual([])
  })

  test.each([
    ['a file of its own in the way', { 'types/vitest.d.ts': 'export {}' }, /vitest\.d\.ts was not generated/],
    ['a file for a folder', { types: '' }, /types is a file/],
    [
      'a later format',
      { 'types/bun.d.ts': '// @generated by matchwright, standalone format 99\n' },
      /format 99.*Update Matchwright/,
    ],
    ['no matchers', { 'src/vitest.js': 'export {}' }, /Found no matchers/],
    ['a syntax error', { 'src/vitest.js': `${setupFile()}(` }, /Fix the syntax/],
    [
      'a host without a types entry',
      { 'src/vitest.js': from('storybook/test') },
      /Storybook cannot be typed/,
    ],
  ])('with %s, nothing is written', (_, files, message) => {
    const project = createProject({ 'src/vitest.js': setupFile(), ...files })
    const before = project.files(/./)
    expect(() => standalone(project)).toThrow(message)
    expect(project.files(/./)).toEqual(before)
  })
})
