// A companion file that has fallen behind its sources must not let a wrong call through.
import fs from 'node:fs'
import { expect, test } from 'vitest'
import { summarise } from '../../lib/tools/generate/outcome.ts'
import { strictConfig } from '../support/typescript.js'
import { COMPANION, createProject, generate, LEAN, RESULT, setupFile, typeErrors } from './support.js'

const set = (params = '@param {string} _ @param {Size} _size', list = '_, _size') => `{
  /** ${params} */
  toFit: (${list}) => ${RESULT},
}`
const IMPORT = "/** @import { Size } from './sizes.js' */\n"
const SIZES = '/** @typedef {{ most: number }} Size */\nexport {}'
const EXPORTED = {
  'matchers.js': `${IMPORT}export const matchers = ${set()}`,
  'setup.js':
    "import { expect } from 'vitest'\nimport { matchers } from './matchers.js'\nexpect.extend(matchers)",
}
const INLINE = { 'setup.js': `import { expect } from 'vitest'\n${IMPORT}expect.extend(${set()})` }
const use = (call) => ({ 'use.js': `import { expect } from 'vitest'\nexpect('a').${call}` })
const RIGHT = 'toFit({ most: 1 })'

test.each([
  ['the file of a type has moved', INLINE, { 'sizes.js': undefined }, 'toFit(1)'],
  ['a type has another name', INLINE, { 'sizes.js': SIZES.replace('Size', 'Limit') }, 'toFit(1)'],
  ['the file of the set has moved', EXPORTED, { 'matchers.js': undefined }, 'toFti(1)'],
  ['a matcher is gone', EXPORTED, { 'matchers.js': 'export const matchers = {}' }, RIGHT],
  ...[
    ['a parameter has another type', '@param {string} _ @param {number} _size'],
    ['the received value has another type', '@param {number} _ @param {Size} _size'],
    ['a parameter is gone', '@param {string} _', '_'],
    ['a parameter is new', '@param {string} _ @param {Size} _size @param {number} _more', '_, _size, _more'],
  ].map(([title, ...change]) => [
    title,
    EXPORTED,
    { 'matchers.js': `${IMPORT}export const matchers = ${set(...change)}` },
    RIGHT,
  ]),
])('%s', (_, files, changes, call) => {
  const project = createProject({ 'sizes.js': SIZES, ...files, ...use(RIGHT) })
  generate(project)
  expect(typeErrors(project)).toEqual([])
  for (const [file, text] of Object.entries({ ...changes, ...use(call) })) {
    if (text === undefined) fs.rmSync(project.path(file))
    else project.add({ [file]: text })
  }
  expect(typeErrors(project).filter((line) => line.includes('use.js(2'))).toHaveLength(1)
})

test('a set may use expect, in a definition or to make one', () => {
  const project = createProject({
    'matchers.js': `import { defineMatchers } from 'matchwright'
      import { expect } from 'vitest'
      export const inner = defineMatchers({
        /** @param {object} value @param {string} id */
        toHaveId(value, id) { return this.matchers.toEqual(value, expect.objectContaining({ id })) },
      })
      /** @template V @param {V} _shape */
      const like = (_shape) => /** @param {string} _ */ (_) => ${RESULT}
      export const outer = { toBeLike: like(expect.any(String)) }
      expect.extend({ ...inner, ...outer })
      expect({}).toHaveId('a')
      expect('a').toBeLike()
      // @ts-expect-error -- no text
      expect({}).toHaveId(1)`,
  })
  generate(project)
  expect(typeErrors(project)).toEqual([])
  expect(project.read(COMPANION).match(/(?<=typeof import\S+\)\.)\w+/g)).toEqual(['inner'])
})

test.each([
  ['a build', { ...LEAN, noEmit: false, outDir: 'dist' }],
  ['a check without allowJs', { types: [] }],
])('a set is not imported into %s that leaves it out', (_, options) => {
  const build = strictConfig(options)
  const project = createProject({
    'sizes.js': SIZES,
    ...EXPORTED,
    'tsconfig.build.json': { ...build, exclude: ['matchers.js', 'setup.js'] },
  })
  generate(project)
  expect(project.read(COMPANION)).not.toContain('./matchers.js')
  fs.rmSync(project.path('tsconfig.build.json'))
  generate(project)
  expect(project.read(COMPANION)).toContain('./matchers.js')
  expect(project.files(/\.map$/)).toEqual([])
})

test('an argument may be wider than what is tied to the received value, as in a call of the definition', () => {
  const project = createProject({
    'setup.ts': `import { expect } from 'vitest'
      expect.extend({ toEndIn: <E>(_: E[], _last: E) => ${RESULT}, toGive: <V>(_: () => V, _value: V) => ${RESULT} })
      declare const animal: { name: string }
      expect([{ name: 'Rex', barks: true }]).toEndIn(animal)
      expect([1]).not.toEndIn(null)
      expect(['a'] as 'a'[]).not.toEndIn('b')
      expect(() => 'red' as const).not.toGive('green')
      // @ts-expect-error -- no type has both
      expect([1]).toEndIn('1')
      // @ts-expect-error -- nor here
      expect(() => 'red').toGive(5)
      // @ts-expect-error -- no list
      expect(1).toEndIn(1)`,
  })
  generate(project)
  expect(typeErrors(project)).toEqual([])
})

test('a @ts-expect-error that stood in for the type is named, and one that still holds is not', () => {
  const project = createProject({
    'setup.js': setupFile(),
    'a.test.js': `import { expect } from 'vitest'
      // @ts-expect-error -- no type yet
      expect(2).toBeAbove(1)
      // @ts-expect-error -- no number
      expect(2).toBeAbove('1')`,
  })
  expect(summarise(generate(project)).match(/a\.test\.js:\d+/g)).toEqual(['a.test.js:2'])
})
