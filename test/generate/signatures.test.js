import fs from 'node:fs'
import ts from 'typescript'
import { beforeAll, describe, expect, test } from 'vitest'
import { strictConfig } from '../support/typescript.js'
import { COMPANION, createProject, generate, LEAN, RESULT, THOROUGH, typeErrors } from './support.js'

function signaturesProject(files) {
  const shared = {
    'exactly.ts': fs.readFileSync('test/consumers/typed/exactly.ts'),
    'host.js': "export { expect } from 'vitest'\n",
    'jsconfig.json': strictConfig(THOROUGH),
  }
  return createProject({ ...shared, ...files }, 'test/generate/fixtures/signatures')
}

describe('every form of signature', () => {
  let project
  let outcome
  beforeAll(() => {
    project = signaturesProject()
    outcome = generate(project)
  })

  test('accepts each right use and rejects each wrong one, with skipLibCheck off', () => {
    expect(outcome.warnings).toEqual([])
    expect(typeErrors(project)).toEqual([])
  })

  test('is written as expected, with no path of this machine', async () => {
    await expect(project.read(COMPANION)).toMatchFileSnapshot('__snapshots__/signatures.txt')
  })

  test('comes out the same in another folder, under loose options', () => {
    const other = signaturesProject({ 'jsconfig.json': strictConfig({ ...THOROUGH, strict: false }) })
    generate(other)
    expect(other.read(COMPANION)).toBe(project.read(COMPANION))
  })

  test('gives an editor the docs, the parameter names and the deprecation', () => {
    const text = "import { expect } from 'vitest'\nexpect(6).toBeDivisibleBy(3)\nexpect(6).toBeEven()\n"
    const file = project.add({ 'editor/open.ts': text }).path('editor/open.ts')
    const service = ts.createLanguageService({
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getCompilationSettings: () => ({ module: ts.ModuleKind.NodeNext, strict: true, allowJs: true }),
      getScriptFileNames: () => [file, project.path(COMPANION)],
      getScriptVersion: () => '0',
      getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ''),
      getDefaultLibFileName: ts.getDefaultLibFilePath,
    })
    const hover = (name) => service.getQuickInfoAtPosition(file, text.indexOf(name))
    const { documentation, displayParts, tags } = hover('toBeDivisibleBy')
    expect(ts.displayPartsToString(documentation)).toBe('Passes when `divisor` leaves no remainder.')
    expect(ts.displayPartsToString(displayParts)).toContain('(divisor: number) => void')
    expect(tags.map(({ name }) => name)).toEqual(['param', 'example'])
    expect(hover('toBeEven').tags.map(({ name }) => name)).toEqual(['deprecated'])
  })
})

test('names, comments and string types stay text', () => {
  const project = createProject({
    'setup.js': String.raw`import { expect } from 'vitest'
/** @typedef {"it's" | 'a "b"' | 'back\\slash' | 'größe' | '\u2028'} Odd */
expect.extend({
  /**
   * Ends a comment: *\/ and *${'\u2028'}/ declare const leaked: 1
   * @ts-expect-error
   * @param {unknown} _
   * @param {Odd | '*\u002f'} _text
   */
  'to be \'odd\' "*/"': (_, _text) => ${RESULT},
  'line\nbreak\u2028\\': () => ${RESULT},
  toGrößerSein: () => ${RESULT},
  /**
   * @template E
   * @param {E[]} _
   * @param {E} _item
   */
  'to-hold': (_, _item) => ${RESULT},
  new: () => ${RESULT},
  404: () => ${RESULT},
})`,
    'use.js': String.raw`import { expect } from 'vitest'
expect(1)['to be \'odd\' "*/"']('*/')
expect(1)['to be \'odd\' "*/"']('back\\slash')
expect(1)['line\nbreak\u2028\\']()
expect(1).toGrößerSein()
expect([1])['to-hold'](1)
expect(1).new()
expect(1)[404]()
// @ts-expect-error -- not one of the strings
expect(1)['to be \'odd\' "*/"']('its')
// @ts-expect-error -- not an element
expect([1])['to-hold']('1')`,
    'jsconfig.json': strictConfig(THOROUGH),
  })
  expect(generate(project).warnings).toEqual([])
  expect(typeErrors(project)).toEqual([])
})

test("a function typed by the host's or the user's own function type keeps its arguments", () => {
  const project = createProject({
    'setup.js': `import { expect } from 'vitest'
      /** @typedef {{ pass: boolean, message: () => string }} Result */
      /** @typedef {(received: string, ...args: [floor: number]) => Result | Promise<Result>} Check */
      /** @type {Check} */
      const toBeSync = (_, _floor) => ${RESULT}
      /** @type {Check} */
      const toBeAsync = async (_, _floor) => ${RESULT}
      expect.extend({ toBeSync, toBeAsync })`,
  })
  generate(project)
  expect(project.read(COMPANION)).toContain(
    'toBeSync: Receives<T, string, (...args: [floor: number]) => void>',
  )
  expect(project.read(COMPANION)).toContain(
    'toBeAsync: Receives<T, string, (...args: [floor: number]) => Promise<void>>',
  )
})

test('a rest parameter in an @overload is a list', () => {
  const project = createProject({
    'setup.js': `import { expect } from 'vitest'
      /**
       * @overload
       * @param {string} _
       * @param {...number} sizes
       * @returns {boolean}
       */
      /** @param {unknown[]} all */
      function toFit(...all) { return all.length > 0 }
      expect.extend({ toFit })`,
  })
  generate(project)
  expect(project.read(COMPANION)).toContain('(...sizes: number[])')
})

test('a CommonJS companion reaches the types of an ES module', () => {
  const project = createProject({
    'package.json': { devDependencies: { vitest: '*' } },
    'jsconfig.json': strictConfig({ ...THOROUGH, module: 'node16' }),
    'setup.mjs': `import { expect } from 'vitest'
      /** @typedef {'a' | 'b'} Grade */
      expect.extend({
        /** @param {import('vitest').Mock} _ @param {Grade} _grade */
        toEarn: (_, _grade) => ${RESULT},
      })
      expect(JSON.parse('')).toEarn('a')
      // @ts-expect-error -- no such grade
      expect(JSON.parse('')).toEarn('c')
      // @ts-expect-error -- not a mock
      expect(1).toEarn('a')`,
  })
  generate(project)
  expect(typeErrors(project)).toEqual([])
})

test('what cannot be checked is reported with its place', () => {
  const project = createProject({
    'setup.js': `import { expect } from 'vitest'
      import { toComeFromNowhere } from './missing.js'
      expect.extend({
        /** @param {Array<Pont>} _ */
        toBeMisspelt: (_) => ${RESULT},
        /** @param {import('./missing.js').Point} _ */
        toBeMissing: (_) => ${RESULT},
        /** @param {Array<number} _ */
        toBeMalformed: (_) => ${RESULT},
        toComeFromNowhere,
        toBeNoFunction: 5,
      })`,
    'brand.ts': `import { expect } from 'vitest'
      declare const brand: unique symbol
      expect.extend({ toBeBranded: (_: unknown, _id: string & { [brand]: true }) => ${RESULT} })`,
  })
  expect(generate(project).warnings).toEqual([
    'brand.ts:3: The type of toBeBranded uses brand, which is not exported and so goes unchecked. Export it.',
    "setup.js:8:33: '>' expected. Fix the doc comment of toBeMalformed.",
    "setup.js:6: Cannot find the type import('./missing.js').Point, so toBeMissing takes anything in its place. Import or define it.",
    'setup.js:4: Cannot find the type Pont, so toBeMisspelt takes anything in its place. Import or define it.',
    'setup.js:11: toBeNoFunction is not a function, so it is not declared.',
    'setup.js:10: toComeFromNowhere has no type, so it is declared as taking anything. Give its function a type.',
  ])
})

test('an imported type is reached wherever a type can stand', () => {
  const POSITIONS = {
    named: '<R extends Row>(_: unknown, _x: R)',
    renamed: '<R extends Line>(_: unknown, _x: R)',
    byDefault: '<R extends First>(_: unknown, _x: R)',
    inNamespace: '<R extends rows.Row>(_: unknown, _x: R)',
    throughBarrel: '<R extends Entry>(_: unknown, _x: R)',
    inline: "<R extends import('../rows.js').Row>(_: unknown, _x: R)",
    ofValue: '<R extends typeof sample>(_: unknown, _x: R)',
    ofInlineValue: "<R extends typeof import('../rows.js').sample>(_: unknown, _x: R)",
    asArgument: '<R extends Readonly<Row>>(_: unknown, _x: R)',
    asDefault: '<R extends Row = Row>(_: unknown, _x: R)',
    indexed: "<R extends { id: Row['id'] }>(_: unknown, _x: R)",
    ofKeys: '<K extends keyof Row>(_: unknown, _x: Record<K, number> & { id: number })',
    ofEnum: '<R extends { id: number; kind?: Kind.Plain }>(_: unknown, _x: R)',
    ofSymbol: '<R extends { id: number; [mark]?: true }>(_: unknown, _x: R)',
    inCopy: '(_: unknown, _x: Private<Row>)',
    inCallback: '(_: unknown, _x: Row, _f?: <R extends Row>(row: R) => R)',
    inMapped: '<R>(_: unknown, _x: { [K in keyof Row]: Row[K] | R[] })',
    inInfer: '<R>(_: unknown, _x: Row | ([R] extends [(infer E extends Row)[]] ? E : never))',
    ofReceived: '<R extends Row>(_: R, _x: R)',
    ofElement: '<R extends Row>(_: R[], _x: R)',
  }
  const received = (name) => (name === 'ofElement' ? '[{ id: 1 }]' : '{ id: 1 }')
  const project = createProject({
    'rows.ts': `export interface Row { id: number }
      export default interface First { id: number }
      export const sample = { id: 1 }
      export enum Kind { Plain }
      export const mark: unique symbol = Symbol()`,
    'barrel.ts': "export type { Row as Entry } from './rows.js'",
    'test/setup.ts': `import { expect } from 'vitest'
      import First, { Kind, mark, type Row, type Row as Line, sample } from '../rows.js'
      import type * as rows from '../rows.js'
      import type { Entry } from '../barrel.js'
      type Private<R extends Row> = { id: R['id'] }
      expect.extend({ ${Object.entries(POSITIONS)
        .map(([name, head]) => `${name}: ${head} => ${RESULT},`)
        .join('\n')} })`,
    'test/tagged.js': `import { expect } from 'vitest'
      /** @import { Row } from '../rows.js' */
      expect.extend({
        /** @template {Row} R @param {unknown} _ @param {R} _x */
        byTag: (_, _x) => ${RESULT},
        /** @template {import('../rows.js').Row} R @param {unknown} _ @param {R} _x */
        byInlineTag: (_, _x) => ${RESULT},
      })`,
    'use.ts': `import { expect } from 'vitest'\n${[...Object.keys(POSITIONS), 'byTag', 'byInlineTag']
      .map(
        (name) =>
          `expect(${received(name)}).${name}({ id: 1 })\n// @ts-expect-error\nexpect(${received(name)}).${name}({ id: 'a' })`,
      )
      .join('\n')}`,
    'jsconfig.json': strictConfig({ ...LEAN, ...THOROUGH, skipLibCheck: false }),
  })
  expect(generate(project).warnings).toEqual([])
  expect(project.read(COMPANION).replace(/^type Subject[^]*?\n\n|^type \w+_R[^]*?\n\n/gm, '')).not.toMatch(
    /extends any|<any>/,
  )
  expect(typeErrors(project)).toEqual([])
})

test('in TypeScript, a parameter that the host made any may be left out, and one written as any may not', () => {
  const project = createProject({
    'setup.ts': `import { expect } from 'vitest'
      expect.extend({
        toBeNear: (_value, _target, _slack) => ${RESULT},
        toBeFar: (_value, _target: any, { least }) => ({ pass: least, message: () => '' }),
        toBeAmid: (_value, _from, _to: number) => ${RESULT},
      })
      expect(1).toBeNear()
      expect(1).toBeNear(1, 2)
      expect(1).toBeFar(1)
      expect(1).toBeAmid('a', 2)
      // @ts-expect-error -- too many
      expect(1).toBeNear(1, 2, 3)
      // @ts-expect-error -- its author gave it a type
      expect(1).toBeFar()
      // @ts-expect-error -- one that is needed follows
      expect(1).toBeAmid('a')`,
  })
  expect(generate(project).warnings).toEqual([])
  expect(typeErrors(project)).toEqual([])
})

test('a call takes the type argument of its TiedSet, and a definition that is declared to fail never returns', () => {
  const project = createProject({
    'setup.ts': `import { defineMatchers, type TiedSet } from 'matchwright'
      import { expect } from 'vitest'
      const define = <Item>() => defineMatchers({ toStock: (_list: unknown[], _items: Item[]) => true })
      interface Family {
        received: unknown
        typeArgument: unknown
        matchers: ReturnType<typeof define<NoInfer<this['typeArgument']>>>
      }
      const set: TiedSet<Family> = define()
      expect.extend(set)
      expect.extend({
        toGiveUp: (): { pass: false; message: () => string } => ({ pass: false, message: () => '' }),
        toBeUnwritten: () => ({ pass: false, message: () => '' }),
      })`,
    'use.ts': `import { expect } from 'vitest'
      expect([1]).toStock([1, 'a'])
      expect([1]).not.toStock<number>([1])
      expect.toStock<number>([1])
      export const stop = (): never => expect(1).toGiveUp()
      // @ts-expect-error -- not of the type that the call names
      expect([1]).toStock<number>(['a'])
      // @ts-expect-error -- nothing says that it always fails
      export const goOn = (): never => expect(1).toBeUnwritten()`,
  })
  expect(generate(project).warnings).toEqual([])
  expect(typeErrors(project)).toEqual([])
})

test('what the compilers write differently, or cannot name, means the same on each', () => {
  const project = createProject({
    'shop.ts': `export namespace Shop { export interface Order { id: number } }
      export const Mixed = (() => class { size = 1 })()`,
    'setup.ts': `import { expect } from 'vitest'
      import { Mixed, type Shop } from './shop.js'
      expect.extend({
        toBeMade: (_: unknown, _made: InstanceType<typeof Mixed>) => ${RESULT},
        toBeOrder: (_: unknown, _order: Shop.Order, _key?: \`é-\${number}\`) => ${RESULT},
      })
      expect(1).toBeMade({ size: 2 })
      // @ts-expect-error -- a size is a number
      expect(1).toBeMade({ size: '2' })`,
    'tags.js': `import { expect } from 'vitest'
      expect.extend({
        /** @param {unknown} _ @param {Object.<string, number>} _sizes */
        toCount(_, _sizes) { return { pass: arguments.length > 2, message: () => '' } },
      })
      expect(1).toCount({}, 'more')`,
  })
  expect(generate(project).warnings).toEqual([])
  expect(typeErrors(project)).toEqual([])
  const text = project.read(COMPANION)
  expect(text).toContain("Needing<[import('./shop.js').Shop.Order]")
  expect(text).toContain('`é-${number}`')
  for (const form of ['Record<string, number>', '{ [x: string]: number; }']) {
    project.add({ [COMPANION]: text.replace(/(?<=_sizes: ).*(?=, \.\.\.args: any\[\])/, form) })
    expect(project.read(COMPANION)).toContain(form)
    expect(generate(project, { check: true }).status).toBe('current')
  }
})
