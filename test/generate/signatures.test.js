import fs from 'node:fs'
import ts from 'typescript'
import { beforeAll, describe, expect, test } from 'vitest'
import { strictConfig } from '../support/typescript.js'
import { COMPANION, createProject, generate, RESULT, THOROUGH, typeErrors } from './support.js'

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

  test('accepts each right use and rejects each wrong one, with skipLibCheck off', async () => {
    expect(outcome.warnings).toEqual([])
    expect(await typeErrors(project)).toEqual([])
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

test('names, comments and string types stay text', async () => {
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
  expect(await typeErrors(project)).toEqual([])
})

test("a function typed by the host's or the user's own function type keeps its arguments", async () => {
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

test('a CommonJS companion reaches the types of an ES module', async () => {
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
  expect(await typeErrors(project)).toEqual([])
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
