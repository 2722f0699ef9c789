import path from 'node:path'
import { execCommand } from '../project/commands.js'
import { quoted } from '../project/source-text.js'
import type { Layout } from './candidates.js'
import { type Dialect, specifierOf } from './dialect.js'
import type { Situation } from './situation.js'

export interface NewFile {
  file: string
  text: string
  purpose: string
}

interface Settings {
  /** Whether the compiler checks JavaScript that does not ask for it. */
  isChecked: boolean
  /** Whether the test imports the setup file, for an editor or a runner whose config does not lead there. */
  importsSetup: boolean
  /** Whether the Vitest plugin keeps the types of JavaScript matchers current. */
  hasPlugin: boolean
}

export function starterFiles(
  situation: Situation,
  dialect: Dialect,
  layout: Layout,
  { isChecked, importsSetup, hasPlugin }: Settings,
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
  const isAnnotated = situation.options.isolatedDeclarations === true
  const types = ['type MatchersOf', ...(isAnnotated ? ['type MatcherSet'] : [])]
  const ours = importLines(
    syntax,
    ['defineMatchers', ...(language === 'ts' && syntax === 'import' ? types : [])],
    'matchwright',
  )
  const definitions =
    language === 'js'
      ? inJavaScript(
          syntax,
          hasPlugin ? 'the tests' : `\`${execCommand(situation.pkg, 'matchwright generate')}\``,
        )
      : inTypeScript(syntax, layout.matchers !== undefined, isAnnotated)
  const register = 'expect.extend(matchers)'
  const setupPath = importsSetup && specifierOf(dialect, path.dirname(layout.test), layout.setup)
  const loadSetup = setupPath
    ? [syntax === 'require' ? `require(${quoted(setupPath)})` : `import ${quoted(setupPath)}`]
    : []
  const test = {
    file: layout.test,
    text: text([...fromHost('expect', 'test'), ...loadSetup], TEST),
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

function inTypeScript(syntax: Dialect['syntax'], isExported: boolean, isAnnotated: boolean): string[] {
  const holder = syntax === 'import' ? '' : 'matchwright.'
  const declaration = `${isExported ? 'export ' : ''}const matchers`
  const object = `{
  /** Passes when the year has a 29 February. */
  toBeLeapYear(year: number)${isAnnotated ? ': boolean' : ''} {
    return new Date(year, 1, 29).getMonth() === 1
  },
}`
  // isolatedDeclarations can tell the type of an object of annotated methods, and not that of a call.
  const definitions = isAnnotated
    ? [
        `const definitions = ${object}`,
        `${declaration}: ${holder}MatcherSet<typeof definitions> = defineMatchers(definitions)`,
      ]
    : [`${declaration} = defineMatchers(${object})`]
  return [
    ...definitions,
    `declare module 'matchwright' {
  // The second base adds nothing. It keeps linters from taking the interface for a needless alias.
  interface Assertion<T> extends ${holder}MatchersOf<typeof matchers, T>, Record<never, never> {}
}`,
  ]
}

function inJavaScript(syntax: Dialect['syntax'], updater: string): string[] {
  const definitions = `// After changing a matcher's name or parameters, run ${updater} to update its type.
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
