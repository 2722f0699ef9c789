import fs from 'node:fs'
import { expect, test } from 'vitest'
import { consumer } from '../support/consumer.js'
import { calling, declaring, expectMigrated, inJavaScript, MANIFEST, migrateHere, PASSES } from './support.js'

test('signatures become tags, beside the docs and the tags that are there', async () => {
  const project = inJavaScript({
    'shapes.js': '/** @typedef {{ x: number }} Point */\nexport {}\n',
    'types/matchers.d.ts': declaring(
      `/**
 * Passes near the point.
 * @param point the target
 * @example expect(a).toBeNear(b)
 */
toBeNear(point: Point, digits?: number): T
/** Passes for a word of that length. */
toHaveLetters(count: number, ...others: string[]): T
toLookLike(options: {
  // Nested values too.
  deep: boolean
  depth?: number
}): T
toPick<K extends keyof T>(key: K): T
toBeAt(name: string): T
toBeAt(x: number, y: number): T
/** By name. */
toBeIn(name: string): T
toBeIn(x: number, y: number): T
toBeTyped(flag: boolean): T`,
      "import type { Point } from '../shapes.js'\n",
    ),
    'setup.js': `import { expect } from 'vitest'

/**
 * @param {unknown} value
 * @param {unknown} a
 * @param {unknown} [b]
 */
function toBeIn(value, a, b) ${PASSES}

/** @type {(value: any, ...args: any[]) => { pass: boolean, message: () => string }} */
const toBeTyped = (value, flag) => ${PASSES}

expect.extend({
  toBeNear(value, target, digits = 2) ${PASSES},
  /**
   * Passes for a word of that length!
   *
   * @param {string} word - any word
   * @param {string | number} [count] how many
   * @returns {{ pass: boolean, message: () => string }}
   */
  toHaveLetters(word, count, ...others) ${PASSES},
  toLookLike: (value, { deep }) => ${PASSES},
  toPick(value, key) ${PASSES},
  toBeAt(value, a, b) ${PASSES},
  toBeIn,
  toBeTyped,
})
`,
    'calls.test.js': calling(
      [
        'toBeNear({ x: 1 })',
        "toHaveLetters(1, 'a')",
        'toLookLike({ deep: true, depth: 1 })',
        "toPick('length')",
        "toBeAt('a')",
        'toBeAt(1, 2)',
        'toBeIn(1, 2)',
        'toBeTyped(true)',
      ].map((call) => `expect('a').${call}`),
      [
        'toBeNear({})',
        "toHaveLetters('1')",
        'toHaveLetters()',
        'toHaveLetters(1, 2)',
        'toLookLike({})',
        "toPick('size')",
        'toBeAt(1)',
        'toBeIn(1)',
        'toBeTyped(1)',
      ].map((call) => `expect('a').${call}`),
    ),
  })
  expect((await expectMigrated(project, 'jsconfig.json')).kept).toEqual({})
  expect(project.files(/\.d\.ts$/)).toEqual(['types/matchwright-env.d.ts'])
  await expect(project.read('setup.js').replaceAll(PASSES, '{ … }')).toMatchFileSnapshot(
    '__snapshots__/tags.txt',
  )
})

test('a project with no config and no declaration gains types, and a config that checks nothing', async () => {
  const project = consumer('local').project({
    'package.json': MANIFEST,
    'test/setup.js': `import { expect } from 'vitest'\nexpect.extend({ toBeOdd(value) ${PASSES} })\n`,
  })
  expect(await migrateHere(project)).toMatchObject({ moved: [], gained: ['toBeOdd'], failure: undefined })
  expect(project.read('matchwright-env.d.ts')).toContain('toBeOdd')
  expect(JSON.parse(project.read('jsconfig.json')).compilerOptions.checkJs).toBeUndefined()
})

test('line ends, the encoding and tabs stay, and only a stand-in directive goes', async () => {
  const encoded = (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le')
  const setup = (docs) =>
    `import { expect } from "vitest"\n\nexpect.extend({\n${docs}\ttoWeigh(value, unit) ${PASSES},\n\ttoBeOdd(value) ${PASSES},\n})\n`
  const calls = (directive) =>
    calling([`${directive}expect(1).toBeOdd()`], ['expect(1).toBeOdd(1)', 'expect(1).toBeUnheardOf()'])
  const project = inJavaScript({
    'matchers.d.ts': declaring("/** Größe. */\ntoWeigh(unit: 'kg'): T"),
    'setup.js': encoded(setup('')),
    'calls.test.js': calls(
      '// eslint-disable-next-line @typescript-eslint/ban-ts-comment\n// @ts-expect-error\n',
    ),
  })
  await expectMigrated(project, 'jsconfig.json')
  const docs = '\t/**\n\t * Größe.\n\t * @param {any} value\n\t * @param {"kg"} unit\n\t */\n'
  expect(fs.readFileSync(project.path('setup.js'))).toEqual(encoded(setup(docs)))
  expect(project.read('calls.test.js')).toBe(calls(''))
})
