// What an editor gets from tsserver 6 and from TypeScript 7's language server, for each way to type a matcher.
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { consumer } from '../support/consumer.js'
import { startServer } from '../support/language-server.js'
import { strictConfig } from '../support/typescript.js'

const definition = (name) => `/**
   * Passes for a short text.
   *
   * @param {string} text
   * @param {number} most The number of letters allowed.
   */
  ${name}(text, most) {
    return { pass: text.length <= most, message: () => 'too long' }
  }`

const FORMS = [
  (name) => `expect('a').${name}(1)`,
  (name) => `expect('a').not.${name}(2)`,
  (name) => `await expect(Promise.resolve('a')).resolves.${name}(3)`,
  (name) => `expect.${name}(4)`,
  (name) => `expect.not.${name}(5)`,
]

/** A signature that a type derives has no doc comment, so only a written one `hasHelp`. Hover has the docs in both. */
const WAYS = {
  toBeInExportedSet: { file: 'sets.js' },
  toBeInDefaultExport: { file: 'sets.js' },
  // The compiler looks for the uses of an exported function only where it is imported.
  toBeAnExport: { file: 'functions.js', start: 'export function ', isExported: false },
  toBeInline: { file: 'setup.js', isExported: false },
  toBeInMatchersOf: { file: 'sets.js', hasHelp: false },
  toBeExtended: { file: 'sets.js', hasHelp: false, from: 'extended' },
}
const callsOf = (name) => FORMS.map((form) => form(name).replace('expect', WAYS[name].from ?? 'expect'))

const FILES = {
  'package.json': { type: 'module', devDependencies: { vitest: '*' } },
  'jsconfig.json': strictConfig({ checkJs: true, skipLibCheck: true, maxNodeModuleJsDepth: 0, types: [] }),
  'sets.js': `import { defineMatchers } from 'matchwright'
export const exported = defineMatchers({ \n${definition('toBeInExportedSet')} })
export default { \n${definition('toBeInDefaultExport')} }
export const declared = defineMatchers({ \n${definition('toBeInMatchersOf')} })
export const own = defineMatchers({ \n${definition('toBeExtended')} })`,
  'functions.js': definition('export function toBeAnExport'),
  'declared.d.ts': `import type { MatchersOf } from 'matchwright'
import type { declared } from './sets.js'
declare module 'matchwright' {
  interface Assertion<T> extends MatchersOf<typeof declared, T> {}
}`,
  'setup.js': `import { expect } from 'vitest'
import * as functions from './functions.js'
import first, { declared, exported } from './sets.js'
expect.extend({ ...first, ...exported, ...declared, ...functions, \n${definition('toBeInline')} })`,
  'a.test.js': `import { expect } from 'vitest'
${Object.keys(WAYS)
  .filter((name) => !WAYS[name].from)
  .flatMap(callsOf)
  .join('\n')}`,
  'b.test.js': `import { extend } from 'matchwright'
import { expect } from 'vitest'
import { own } from './sets.js'
const extended = extend(expect, own)
${callsOf('toBeExtended').join('\n')}`,
}

describe.each(['vitest4', 'vitest5'])('with the compiler of %s', (toolchain) => {
  let editor
  beforeAll(async () => {
    // The generator is not shown the registration of `extend`, so that its matcher gets no other types.
    const { 'b.test.js': last, ...files } = FILES
    const project = consumer(toolchain).project(files)
    expect(await project.matchwright(['generate'])).toMatchObject({ code: 0, stderr: '' })
    project.add({ 'b.test.js': last })
    expect((await project.tsc(['-p', 'jsconfig.json'])).output).toBe('')
    editor = await startServer(project, ['a.test.js', 'b.test.js', 'sets.js', 'functions.js'])
  })
  afterAll(() => editor?.stop())

  describe.each(Object.entries(WAYS))(
    '%s',
    (name, { file, start = '', isExported = true, hasHelp = true, from }) => {
      const tests = from ? 'b.test.js' : 'a.test.js'
      const own = `${file}: ${start}${name}(text, most) {`

      test('go-to-definition offers the function and nothing else, in every form of the call', async () => {
        for (const index of FORMS.keys())
          expect(await editor.definitions(tests, `${name}(${index + 1})`)).toEqual([own])
      })

      test.runIf(isExported).each(['references', 'renames'])(
        '%s reach every call, from either end',
        async (ask) => {
          const all = [...callsOf(name).map((call) => `${tests}: ${call}`), own].sort()
          const outsideCompanion = (places) => places.filter((place) => !place.startsWith('matchwright-env'))
          expect(outsideCompanion(await editor[ask](file, `${name}(text`))).toEqual(all)
          expect(outsideCompanion(await editor[ask](tests, `${name}(1)`))).toEqual(all)
        },
      )

      test.runIf(hasHelp)('signature help has the descriptions', async () => {
        expect(await editor.help(tests, `(1)\n${callsOf(name)[1]}`)).toEqual({
          summary: expect.stringContaining('Passes for a short text.'),
          parameter: expect.stringContaining('The number of letters allowed.'),
        })
      })
    },
  )
})
