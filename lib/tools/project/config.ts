import path from 'node:path'
import { ts } from '../compiler/index.js'
import { absolute, isInside, shown } from './paths.js'
import { describeDiagnostic } from './place.js'
import { describeLostCharacters, hasLostCharacters, readText } from './read-text.js'
import { UserError } from './user-error.js'

export interface Config {
  /** The absolute path of the tsconfig.json or jsconfig.json. */
  file: string
  /** The folders in which a new file may match its `include`. */
  folders: string[]
  /** Its `errors` are those that do not stop us, such as an option that only another compiler version has. */
  parsed: ts.ParsedConfig
}

const CANNOT_READ_FILE = 5083
const WRONG_VALUE_TYPE = 5024
const FILE_NOT_FOUND = 6053
const CIRCULAR_EXTENDS = 18000
const ROOT_IS_NO_OBJECT = 5092
const FATAL = [CANNOT_READ_FILE, FILE_NOT_FOUND, CIRCULAR_EXTENDS, ROOT_IS_NO_OBJECT]

export function readConfigText(file: string): string {
  const text = readText(file)
  if (text === undefined) throw new UserError(`There is no config file at ${shown(file)}. Check the path.`)
  return text
}

export function readConfig(file: string): Config {
  const parsed = ts.parseConfig(file, readConfigText(file))
  const fatal = parsed.errors.find(isFatal)
  if (fatal) throw new UserError(`${describeDiagnostic(fatal, file)} Fix the config and run again.`)
  // In a comment they do no harm, but in a path they would silently match nothing.
  if (hasLostCharacters(JSON.stringify(parsed.raw) ?? '')) {
    const culprit = [file, ...parsed.extended].find((each) => hasLostCharacters(readText(each) ?? ''))
    if (culprit) throw new UserError(describeLostCharacters(culprit, readText(culprit) ?? ''))
  }
  return { file, folders: foldersOf({ file, parsed }), parsed }
}

/** Each entry of `include` up to its first wildcard. An entry whose last part has an extension names one file. */
function foldersOf(config: Pick<Config, 'file' | 'parsed'>): string[] {
  const root = absolute(config.file, '..')
  const entries = rawList(config, 'include') ?? (rawList(config, 'files') ? [] : ['**/*'])
  const folders = entries
    .filter((entry) => /[*?]|(?:^|\/)(?:\.{0,2}|[^./]+)$/.test(entry))
    .map((entry) => absolute(root, entry.replace('${configDir}', root).replace(/[^/]*[*?].*/, '')))
  return [...new Set(folders)].filter(
    (folder) => !folders.some((outer) => outer !== folder && isInside(outer, folder)),
  )
}

/** What leaves the list of files in doubt. The user's own compiler is the judge of compiler options. */
function isFatal({ code, message }: ts.Diagnostic): boolean {
  const isSyntaxError = code < 2000
  const isBadFileList =
    code === WRONG_VALUE_TYPE && /'(?:files|include|exclude|extends|references)'/.test(message)
  return isSyntaxError || isBadFileList || FATAL.includes(code)
}

/** A list at the top level of a config, after `extends`. */
export function rawList({ parsed }: Pick<Config, 'parsed'>, key: string): string[] | undefined {
  const list: unknown = Reflect.get(Object(parsed.raw) as object, key) // The compiler leaves `raw` untyped.
  if (!Array.isArray(list)) return undefined
  // An inherited entry comes as the base's folder joined to what the base says.
  return list.map(String).map((entry) => (entry.includes('/../') ? path.posix.normalize(entry) : entry))
}
