// What a file's text says about whether it can matter. No parser: this runs on every file of a project.
import { DECLARATION_FILE } from '../project/paths.js'

export interface Skimmed {
  /** The file may register matchers, or declare names that other files use without an import. */
  matters: boolean
  /** Every module that it names. */
  imports: string[]
  /** The packages that it loads only for their effects, which may be to declare matchers. */
  effects: string[]
  /** Whether it uses `expect`, and if so whether as a global or under a name of its own. */
  expect: 'global' | 'local' | undefined
}

const EXTEND = /\bextend\b/
const EXPECT = /expect|matchwright/i
const AMBIENT = /\bdeclare\s+(?:module|global|namespace)\b|^\/\/\/\s*<reference\b/m
const MODULE_SYNTAX = /^[ \t]*(?:import|export)\b|\brequire\s*\(|\bexports\b/m
const TYPE_DECLARATION = /@(?:typedef|callback|enum)\b|^(?:declare|interface|type|class|enum|namespace)\s/m
const IMPORT = /\b(?:from|import|require)\s*(?:\(\s*)?['"`]([^'"`\r\n]+)['"`]/g
const EFFECT =
  /^[ \t]*(?:import|require\s*\(|(?:await|void)\s+import\s*\(|import\s*\()\s*['"]([^.'"][^'"\r\n]*)['"]/gm
const USES_EXPECT = /(?<![.\w$])expect(?:\(|\.\w+\()/
const BINDS_EXPECT = /[{,(]\s*expect\s*[,})]|\b(?:as|const|let|var|import|function)\s+expect\b|\bexpect\s*=>/

export function skim(file: string, text: string): Skimmed {
  const specifiers = (pattern: RegExp): string[] =>
    Array.from(text.matchAll(pattern), ([, name = '']) => name)
  return {
    matters:
      DECLARATION_FILE.test(file) ||
      (EXTEND.test(text) && EXPECT.test(text)) ||
      AMBIENT.test(text) ||
      (TYPE_DECLARATION.test(text) && !MODULE_SYNTAX.test(text)),
    imports: specifiers(IMPORT),
    effects: specifiers(EFFECT),
    expect: USES_EXPECT.test(text) ? (BINDS_EXPECT.test(text) ? 'local' : 'global') : undefined,
  }
}
