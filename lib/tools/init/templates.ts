import path from 'node:path'
import type { Dialect } from './dialect.js'
import type { Layout } from './layout.js'
import type { Situation } from './situation.js'

export interface NewFile {
  file: string
  text: string
  purpose: string
}

/** The setup file comes last: it is what marks a project as set up. */
export function starterFiles(
  situation: Situation,
  dialect: Dialect,
  layout: Layout,
  isChecked: boolean,
): NewFile[] {
  const { language, host } = situation
  const { syntax, importEnding } = dialect
  const directive = language === 'js' && !isChecked ? ['// @ts-check'] : []
  const text = (imports: string[], ...sections: string[]): string =>
    `${[[...directive, ...imports].join('\n'), ...sections].filter(Boolean).join('\n\n')}\n`
  const fromHost = (...names: string[]): string[] =>
    host === 'jest' ? [] : importLines(syntax, names, host === 'vitest' ? 'vitest' : '@jest/globals')

  // In JavaScript, the companion file brings in the host's entry.
  const attach = language === 'js' ? [] : [`import 'matchwright/types/${host}'`]
  const ours = importLines(
    syntax,
    ['defineMatchers', ...(language === 'ts' && syntax === 'import' ? ['type MatchersOf'] : [])],
    'matchwright',
  )
  const definitions =
    language === 'js' ? inJavaScript(syntax) : inTypeScript(syntax, layout.matchers !== undefined)
  const register = 'expect.extend(matchers)'
  const test = {
    file: layout.test,
    text: text(fromHost('expect', 'test'), TEST),
    purpose: 'a test of the matcher',
  }

  if (!layout.matchers) {
    const setup = text([...attach, ...fromHost('expect'), ...ours], ...definitions, register)
    return [test, { file: layout.setup, text: setup, purpose: 'a first matcher, and its registration' }]
  }
  const own = importLines(syntax, ['matchers'], `./${path.posix.parse(layout.matchers).name}${importEnding}`)
  return [
    { file: layout.matchers, text: text(ours, ...definitions), purpose: 'a first matcher' },
    test,
    {
      file: layout.setup,
      text: text([...attach, ...fromHost('expect'), ...own], register),
      purpose: 'registers the matchers',
    },
  ]
}

function importLines(syntax: Dialect['syntax'], names: string[], from: string): string[] {
  const list = `{ ${names.join(', ')} }`
  if (syntax === 'import') return [`import ${list} from '${from}'`]
  if (syntax === 'require') return [`const ${list} = require('${from}')`]
  const holder = from === 'matchwright' ? from : 'globals'
  return [`import ${holder} = require('${from}')`, `const ${list} = ${holder}`]
}

function inTypeScript(syntax: Dialect['syntax'], isExported: boolean): string[] {
  return [
    `${isExported ? 'export ' : ''}const matchers = defineMatchers({
  /** Passes when the year has a 29 February. */
  toBeLeapYear(year: number) {
    return new Date(year, 1, 29).getMonth() === 1
  },
})`,
    `declare module 'matchwright' {
  interface Assertion<T> extends ${syntax === 'import' ? '' : 'matchwright.'}MatchersOf<typeof matchers, T> {}
}`,
  ]
}

function inJavaScript(syntax: Dialect['syntax']): string[] {
  const definitions = `// After changing a matcher's name or parameters, run \`npx matchwright generate\` to update its type.
${syntax === 'import' ? 'export ' : ''}const matchers = defineMatchers({
  /**
   * Passes when the year has a 29 February.
   *
   * @param {number} year
   */
  toBeLeapYear(year) {
    return new Date(year, 1, 29).getMonth() === 1
  },
})`
  return syntax === 'import' ? [definitions] : [definitions, 'module.exports = { matchers }']
}

const TEST = `test('toBeLeapYear', () => {
  expect(2024).toBeLeapYear()
  expect(1900).not.toBeLeapYear()
  expect({ year: 2000 }).toEqual({ year: expect.toBeLeapYear() })
})`
