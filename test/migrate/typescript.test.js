import { beforeAll, describe, expect, test } from 'vitest'
import { typeErrorsOf } from '../support/type-check.js'
import { calling, declaring, expectMigrated, inTypeScript, PASSES } from './support.js'

/** Each has a declaration, a definition, what its head becomes, calls that compile and calls that do not. */
const MEMBERS = {
  'types and optional marks': [
    'toA(low: number, high?: number): T',
    'toA(value, from, to)',
    'toA(value, from: number, to?: number)',
    ['toA(1)', 'toA(1, 2)'],
    ["toA('1')", 'toA()'],
  ],
  'a property': [
    'toB: (...words: string[]) => T',
    'toB(value, ...rest)',
    'toB(value, ...rest: string[])',
    ["toB('a', 'b')"],
    ['toB(1)'],
  ],
  'a narrower declaration': [
    "toC(unit: 'm' | 's'): void",
    'toC(value: unknown, unit?: string)',
    "toC(value: unknown, unit: 'm' | 's')",
    ["toC('m')"],
    ["toC('x')", 'toC()'],
  ],
  'a wider declaration': [
    'toD(part?: string | RegExp): void',
    'toD(value: unknown, part: string)',
    'toD(value: unknown, part?: string | RegExp)',
    ['toD(/a/)', 'toD()'],
    ['toD(1)'],
  ],
  'a declared any': [
    'toE(size: any): void',
    'toE(value: unknown, size: number)',
    'toE(value: unknown, size: number)',
    ['toE(1)'],
    ['toE()'],
  ],
  'a declared any that a call relies on': [
    'toF(size: any): void',
    'toF(value: unknown, size: number)',
    'toF(value: unknown, size: any)',
    ["toF('1')"],
    ['toF()'],
  ],
  'a declared unknown that is required': [
    'toQ(item: unknown): void',
    'toQ(value, item)',
    'toQ(value, item: unknown)',
    ['toQ(1)'],
    ['toQ()'],
  ],
  'a default': [
    'toG(digits?: number): void',
    'toG(value, digits = 2)',
    'toG(value, digits: number = 2)',
    ['toG()'],
    ["toG('2')"],
  ],
  'a generic': [
    'toH<K extends string>(key: K, again: NoInfer<K>): void',
    'toH(value, key, again)',
    'toH<K extends string>(value: any, key: K, again: NoInfer<K>)',
    ["toH<'a'>('a', 'a')"],
    ["toH('a', 'b')"],
  ],
  'the received type': [
    'toI(other: T): void',
    'toI(value, other)',
    'toI<T>(value: T, other: T)',
    ['toI(2)'],
    ["toI('2')"],
  ],
  'overloads that a union joins': [
    'toJ(id: number): void\ntoJ(name: string): void',
    'toJ(value, key)',
    'toJ(value, key: number | string)',
    ['toJ(1)', "toJ('a')"],
    ['toJ(true)'],
  ],
  'overloads that differ more': [
    'toK(name: string): void\ntoK(x: number, y: number): void',
    'toK(value, a, b)',
    'toK(value, ...[a, b]: [name: string] | [x: number, y: number])',
    ["toK('a')", 'toK(1, 2)'],
    ['toK(1)', "toK('a', 2)"],
  ],
  'named arguments for a rest parameter': [
    'toL(x: number, y?: string): void',
    'toL(value, ...args)',
    'toL(value, ...args: [x: number, y?: string])',
    ['toL(1)'],
    ['toL(1, 2)'],
  ],
  'an argument that the definition ignores': [
    'toM(hint?: string): void',
    'toM(value)',
    'toM(value, _hint?: string)',
    ["toM('why')"],
    ['toM(1)'],
  ],
  'a received type that a call breaks': [
    'toN(): void',
    'toN(value: string)',
    'toN(value: unknown)',
    ['not.toN()'],
    ['toN(1)'],
  ],
  'a pattern': [
    'toO(options: { deep: boolean }): void',
    'toO(value, { deep })',
    'toO(value, { deep }: { deep: boolean })',
    ['toO({ deep: true })'],
    ['toO({})'],
  ],
  'an arrow function with no brackets': [
    'toP(count: number): void',
    'toP: value =>',
    'toP: (value, _count: number) =>',
    ['toP(1)'],
    ['toP()'],
  ],
}

describe('a member of the set', () => {
  const rows = Object.values(MEMBERS)
  const calls = (index) => rows.flatMap((row) => row[index]).map((call) => `expect(1).${call}`)
  let project, outcome
  beforeAll(async () => {
    project = inTypeScript({
      'matchers.d.ts': declaring(rows.map(([declaration]) => declaration).join('\n')),
      'setup.ts': `import { expect } from 'vitest'\n\nexpect.extend({\n${rows.map(([, head]) => `  ${head} ${PASSES},\n`).join('')}})\n`,
      'calls.test.ts': calling(calls(3), calls(4)),
    })
    expect(typeErrorsOf(project, 'tsconfig.json')).toBe('')
    outcome = await expectMigrated(project)
  })

  test.each(Object.entries(MEMBERS))('takes %s', (_, [, , head]) => {
    expect(project.read('setup.ts')).toContain(`\n  ${head} ${PASSES},\n`)
  })

  test('leaves no declaration, and says which received type it widened', () => {
    expect(outcome.kept).toEqual({})
    expect(project.files(/\.d\.ts$/)).toEqual(['matchwright-env.d.ts'])
    expect(project.read('calls.test.ts')).toBe(calling(calls(3), calls(4)))
    expect(outcome.notes).toEqual([
      expect.stringMatching(/^setup.ts:\d+: toN now takes its received value as unknown/),
    ])
  })
})

test('functions outside the set get overloads, docs, imports and the types that only they use', async () => {
  const project = inTypeScript({
    'src/shapes.ts':
      'export interface Point { x: number }\nexport interface Size { width: number }\nexport const origin = { x: 0 }\n',
    'types/vitest.d.ts': `import type { Point as Spot, Size } from '../src/shapes.js'
import 'vitest'

/** How near is near. */
interface Tolerance {
  digits: number
}

export type Unit = 'm' | 's'

interface Own<R = unknown, Subject = string> {
  /** By name. */
  toBeAt(name: Subject): R
  /** By place. */
  toBeAt(x: number, y: number): R
  // Rounds first.
  /**
   * Passes near the spot.
   * @param spot where it should be
   * @returns nothing
   */
  toBeNear(spot: Spot, tolerance?: Tolerance): R
  toMeasure(size: Size, unit: Unit, spy?: import('vitest').Mock): R
}

declare module 'vitest' {
  interface Assertion<T = any> extends Own<T> {}
  interface AsymmetricMatchersContaining extends Own {}
}
`,
    'test/setup.ts': `import { expect } from 'vitest'
import { origin } from '../src/shapes.js'

type Matcher = (value: any, ...args: any[]) => { pass: boolean; message: () => string }
class Size {}

function toBeAt(value: unknown, a: unknown, b?: unknown) ${PASSES}

const toBeNear: Matcher = (value, target = origin, tolerance) => ${PASSES}

expect.extend({ toBeAt, toBeNear, toMeasure(value, size, unit, spy) ${PASSES} })
`,
    'test/calls.test.ts': calling(
      [
        "expect(1).toBeAt('a')",
        'expect(1).toEqual(expect.toBeAt(1, 2))',
        'expect(1).toBeNear({ x: 1 }, { digits: 2 })',
        "expect(1).toMeasure({ width: 1 }, 'm')",
      ],
      [
        'expect(1).toBeAt(1)',
        "expect(1).toBeNear({ x: 1 }, { digits: '2' })",
        "expect(1).toMeasure({}, 'm')",
        "expect(1).toMeasure({ width: 1 }, 'x')",
      ],
    ),
  })
  expect((await expectMigrated(project)).kept).toEqual({})
  expect(project.read('types/vitest.d.ts')).toBe("export type Unit = 'm' | 's'\n")
  expect(project.read('test/setup.ts')).toBe(`import { expect } from 'vitest'
import { origin, type Point as Spot } from '../src/shapes.js'
import type { Unit } from '../types/vitest.js'

/** How near is near. */
interface Tolerance {
  digits: number
}

type Matcher = (value: any, ...args: any[]) => { pass: boolean; message: () => string }
class Size {}

/** By name. */
function toBeAt(value: unknown, name: string): { pass: boolean; message: () => string }
/** By place. */
function toBeAt(value: unknown, x: number, y: number): { pass: boolean; message: () => string }
function toBeAt(value: unknown, a: unknown, b?: unknown) ${PASSES}

// Rounds first.
/**
 * Passes near the spot.
 * @param target where it should be
 */
const toBeNear = ((value, target: Spot = origin, tolerance?: Tolerance) => ${PASSES}) satisfies Matcher

expect.extend({ toBeAt, toBeNear, toMeasure(value, size: import('../src/shapes.js').Size, unit: Unit, spy?: import('vitest').Mock) ${PASSES} })
`)
})

test('a named set gets a MatchersOf line in place of its inline declaration, and no generated file', async () => {
  const set = (head) =>
    `const matchers = {\n${head} ${PASSES},\n  toBeBlank(text: string) ${PASSES},\n};\n\nexpect.extend(matchers);\n`
  const project = inTypeScript({
    'setup.ts': `import { expect } from "vitest";\n\n${set('  toRhyme(text: string, word: unknown)')}${declaring('/** Rhymes. */\ntoRhyme(word: string): T;', '\n/* eslint-disable */')}/* eslint-enable */\n`,
    'calls.test.ts': calling(
      ['// @ts-expect-error -- it has no type', "expect('').toBeBlank()"],
      ["expect('').toRhyme(1)"],
    ),
  })
  expect(await expectMigrated(project)).toMatchObject({
    moved: ['toRhyme'],
    gained: ['toBeBlank'],
    generate: undefined,
  })
  expect(project.files(/\.d\.ts/)).toEqual([])
  expect(project.read('calls.test.ts')).toBe(calling(["expect('').toBeBlank()"], ["expect('').toRhyme(1)"]))
  expect(project.read('setup.ts')).toBe(`/// <reference types="matchwright/types/vitest" />
import { expect } from "vitest";
import type { MatchersOf } from "matchwright";

${set('  /** Rhymes. */\n  toRhyme(text: string, word: string)')}
declare module "matchwright" {
  interface Assertion<T> extends MatchersOf<typeof matchers, T> {}
}
`)
})

test.each([
  ['is generic', 'const matchers = { toBeLike<V>(value: V, other: V)', 'toBeLike(other: T): void'],
  [
    'has a type that hides its members',
    'const matchers: Record<string, (...args: any[]) => any> = { toBeLike(value: unknown, other: number)',
    'toBeLike(other: number): void',
  ],
])('a named set that %s gets the companion file', async (_, head, declaration) => {
  const project = inTypeScript({
    'matchers.d.ts': declaring(declaration),
    'setup.ts': `import { expect } from 'vitest'\n${head} ${PASSES} }\nexpect.extend(matchers)\n`,
    'calls.test.ts': calling(['expect(1).toBeLike(2)'], ["expect(1).toBeLike('2')"]),
  })
  expect((await expectMigrated(project)).kept).toEqual({})
  expect(project.files(/\.d\.ts$/)).toEqual(['matchwright-env.d.ts'])
})

test('declarations that only read the definitions are deleted, with the types that did the reading', async () => {
  const project = inTypeScript({
    'matchers.ts': `export const matchers = { toBeAbove(value: number, limit: number) ${PASSES} }
export function toBeBelow(value: number, limit: number) ${PASSES}
`,
    'setup.ts':
      "import { expect } from 'vitest'\nimport { matchers, toBeBelow } from './matchers.js'\nexpect.extend({ ...matchers, toBeBelow })\n",
    'vitest.d.ts': `import type { matchers, toBeBelow } from './matchers.js'

type Tail<F> = F extends (first: never, ...rest: infer Rest) => unknown ? Rest : never
type Calls<R> = { [Name in keyof typeof matchers]: (...args: Tail<(typeof matchers)[Name]>) => R }

declare module 'vitest' {
  interface Assertion<T = any> extends Calls<T> {
    /** Under the limit. */
    toBeBelow(...args: Tail<typeof toBeBelow>): T
  }
}
`,
    'calls.test.ts': calling(
      ['expect(1).toBeAbove(0)'],
      ["expect(1).toBeAbove('0')", "expect(1).toBeBelow('2')"],
    ),
  })
  expect((await expectMigrated(project)).moved).toEqual(['toBeAbove', 'toBeBelow'])
  expect(project.files(/\.d\.ts$/)).toEqual(['matchwright-env.d.ts'])
  expect(project.read('matchers.ts')).toContain(
    '/** Under the limit. */\nexport function toBeBelow(value: number, limit: number)',
  )
})

test('a function that becomes generic keeps the types that it had from expect.extend', async () => {
  const body = "{ return { pass: this.equals(value[key.name], item), message: () => '' } }"
  const project = inTypeScript({
    'vitest.d.ts': declaring('toHold<Item>(item: Item, key: unknown): T'),
    'setup.ts': `import { expect } from 'vitest'\nexpect.extend({ toHold(value, item, key) ${body} })\n`,
    'calls.test.ts': calling(
      ['expect(1).toHold<number>(1, {})'],
      ['expect(1).toHold<string>(1, {})', 'expect(1).toHold(1)'],
    ),
  })
  await expectMigrated(project)
  expect(project.read('setup.ts')).toBe(
    `import { expect, type MatcherState } from 'vitest'\nexpect.extend({ toHold<Item>(this: MatcherState, value: any, item: Item, key: any) ${body} })\n`,
  )
})
