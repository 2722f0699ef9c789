import ts from 'typescript'
import { readConfigText } from './config.js'
import { syntaxError } from './place.js'

/** The syntax of a config, in code or JSON. Throws for a syntax error: what a parser recovers is a guess. */
export function parseFile(file: string, text = readConfigText(file)): ts.SourceFile {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true)
  const error = file.endsWith('.json')
    ? ts.parseConfigFileTextToJson(file, text).error
    : syntaxErrorOf(source)
  if (error) throw syntaxError(error, file)
  return source
}

/** The compiler gives out a file's syntax errors only through a program. */
function syntaxErrorOf(source: ts.SourceFile): ts.Diagnostic | undefined {
  const options = { allowJs: true, noLib: true, noResolve: true, types: [] }
  const host = { ...ts.createCompilerHost(options), getSourceFile: () => source }
  return ts.createProgram([source.fileName], options, host).getSyntacticDiagnostics(source)[0]
}
