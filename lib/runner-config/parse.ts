import ts from 'typescript'
import { shown } from '../project/paths.js'
import { describeDiagnostic } from '../project/place.js'
import { readText } from '../project/read-text.js'
import { UserError } from '../project/user-error.js'

/** The syntax of a config, in code or JSON. Throws for a syntax error: what a parser recovers is a guess. */
export function parseFile(file: string, text = readText(file)): ts.SourceFile {
  if (text === undefined) throw new UserError(`There is no config file at ${shown(file)}. Check the path.`)
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true)
  const error = file.endsWith('.json')
    ? ts.parseConfigFileTextToJson(file, text).error
    : syntaxErrorOf(source)
  if (error) throw new UserError(`${describeDiagnostic(error, file)} Fix the syntax and run again.`)
  return source
}

/** The compiler gives out a file's syntax errors only through a program. */
function syntaxErrorOf(source: ts.SourceFile): ts.Diagnostic | undefined {
  const options = { allowJs: true, noLib: true, noResolve: true, types: [] }
  const host = { ...ts.createCompilerHost(options), getSourceFile: () => source }
  return ts.createProgram([source.fileName], options, host).getSyntacticDiagnostics(source)[0]
}
