import path from 'node:path'
import ts from 'typescript'
import { absolute, shown } from './paths.js'
import { describeDiagnostic } from './place.js'
import { describeLostCharacters, hasLostCharacters, readText } from './read-text.js'
import { UserError } from './user-error.js'

export interface Config {
  /** The absolute path of the tsconfig.json or jsconfig.json. */
  file: string
  /** The configs that it extends, directly or not. */
  extended: string[]
  /** Its `errors` are those that do not stop us, such as an option that only another compiler version has. */
  parsed: ts.ParsedCommandLine
}

const CANNOT_READ_FILE = 5083
const WRONG_VALUE_TYPE = 5024
const FILE_NOT_FOUND = 6053
const CIRCULAR_EXTENDS = 18000
const ROOT_IS_NO_OBJECT = 5092
const FATAL = [CANNOT_READ_FILE, FILE_NOT_FOUND, CIRCULAR_EXTENDS, ROOT_IS_NO_OBJECT]

export const configHost: ts.ParseConfigHost = {
  useCaseSensitiveFileNames: ts.sys.useCaseSensitiveFileNames,
  readDirectory: (...args) => ts.sys.readDirectory(...args),
  fileExists: (file) => ts.sys.fileExists(file),
  readFile: readText,
}

export function readConfigText(file: string): string {
  const text = readText(file)
  if (text === undefined) throw new UserError(`There is no config file at ${shown(file)}. Check the path.`)
  return text
}

export function readConfig(file: string): Config {
  const text = readConfigText(file)
  const source = ts.readJsonConfigFile(file, () => text)
  const parsed = ts.parseJsonSourceFileConfigFileContent(source, configHost, path.dirname(file), {}, file)
  const fatal = ts.getConfigFileParsingDiagnostics(parsed).find(isFatal)
  if (fatal) throw new UserError(`${describeDiagnostic(fatal, file)} Fix the config and run again.`)
  const extended = (source.extendedSourceFiles ?? []).map((base) => absolute(base))
  // In a comment they do no harm, but in a path they would silently match nothing.
  if (hasLostCharacters(JSON.stringify(parsed.raw) ?? '')) {
    const culprit = [file, ...extended].find((each) => hasLostCharacters(readText(each) ?? ''))
    if (culprit) throw new UserError(describeLostCharacters(culprit, readText(culprit) ?? ''))
  }
  return { file, extended, parsed }
}

/** What leaves the list of files in doubt. The user's own compiler is the judge of compiler options. */
function isFatal({ code, messageText }: ts.Diagnostic): boolean {
  const isSyntaxError = code < 2000
  const isBadFileList =
    code === WRONG_VALUE_TYPE &&
    /'(?:files|include|exclude|extends|references)'/.test(ts.flattenDiagnosticMessageText(messageText, ''))
  return isSyntaxError || isBadFileList || FATAL.includes(code)
}

/** A list at the top level of a config, after `extends`. */
export function rawList({ parsed }: Config, key: string): string[] | undefined {
  const list: unknown = Reflect.get(Object(parsed.raw) as object, key) // The compiler leaves `raw` untyped.
  if (!Array.isArray(list)) return undefined
  // An inherited entry comes as the base's folder joined to what the base says.
  return list.map(String).map((entry) => (entry.includes('/../') ? path.posix.normalize(entry) : entry))
}
