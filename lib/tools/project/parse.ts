import { ts } from '../compiler/index.js'
import { readConfigText } from './config.js'
import { syntaxError } from './place.js'

/** The syntax of a config, in code or JSON. Throws for a syntax error: what a parser recovers is a guess. */
export function parseFile(file: string, text = readConfigText(file)): ts.SourceFile {
  const error = file.endsWith('.json') ? ts.findJsonError(file, text) : findSyntaxError(file, text)
  if (error) throw syntaxError(error, file)
  return ts.parse(file, text)
}

/** The compiler gives out a file's syntax errors only through a program. */
function findSyntaxError(file: string, text: string): ts.Diagnostic | undefined {
  const program = programOfOne(file, text)
  return program.getSyntaxErrors(program.getOwnSourceFiles())[0]
}

/** A program that loads nothing else, not even the standard library. */
export function programOfOne(file: string, text: string): ts.Program {
  const options = { allowJs: true, checkJs: true, noLib: true, noResolve: true, types: [] }
  return ts.createProgram({ rootNames: [file], options, read: (name) => (name === file ? text : undefined) })
}
