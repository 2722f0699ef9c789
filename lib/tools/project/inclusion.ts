// What a tsconfig.json or jsconfig.json takes in, as the compiler judges it.
import path from 'node:path'
import ts from 'typescript'
import { type Config, configHost, rawList } from './config.js'
import { absolute, ancestors, relative } from './paths.js'

export interface ListChange {
  key: 'include' | 'files'
  /** The entries that the config has now, its own or inherited. */
  current: string[]
  added: string[]
}

/** Whether the config takes in `file`, which need not exist yet. */
export function wouldInclude(config: Config, file: string): boolean {
  return includedOf(config, [file]).length > 0
}

/** Those of `files` that the config would take in, with `overrides` in place of its own options. */
export function includedOf(config: Config, files: string[], overrides: object = {}): string[] {
  const written: unknown = ts.readConfigFile(config.file, (file) => configHost.readFile(file)).config
  // One extension at a time, since the compiler passes over a.tsx where there is an a.ts.
  const included = [...new Set(files.map((file) => path.extname(file)))].flatMap((extension) => {
    const host = { ...configHost, readDirectory: readerOf(files.filter((file) => file.endsWith(extension))) }
    const json = { ...(Object(written) as object), ...overrides }
    return ts.parseJsonConfigFileContent(json, host, path.dirname(config.file), {}, config.file).fileNames
  })
  return files.filter((file) => included.includes(file))
}

/** How the config comes to take in `files`, and to keep all that it has. */
export function changesToInclude(config: Config, files: string[]): ListChange[] {
  const added = files.map((file) => relative(absolute(config.file, '..'), file))
  const include = rawList(config, 'include')
  const listed = rawList(config, 'files')
  if (include && includedOf(config, files, { include: added }).length === files.length) {
    return [{ key: 'include', current: include, added }]
  }
  // "files" overrules "exclude", but it also turns off the default "include".
  const change: ListChange = { key: 'files', current: listed ?? [], added }
  return include || listed ? [change] : [change, { key: 'include', current: [], added: ['**/*'] }]
}

type MatchFiles = (
  folder: string,
  extensions: readonly string[],
  excludes: readonly string[] | undefined,
  includes: readonly string[],
  isCaseSensitive: boolean,
  cwd: string,
  depth: number | undefined,
  entriesOf: (folder: string) => { files: string[]; directories: string[] },
  realpath: (file: string) => string,
) => string[]

/** The compiler's own matching, over a disk that holds only `files`. It exports the function without a type. */
function readerOf(files: string[]): ts.ParseConfigHost['readDirectory'] {
  const { matchFiles } = ts as { matchFiles?: MatchFiles }
  if (!matchFiles) throw new Error(`TypeScript ${ts.version} has no matchFiles, which Matchwright relies on.`)
  const folders = [...new Set(files.flatMap((file) => ancestors(path.dirname(file))))]
  const namesIn = (folder: string, entries: string[]): string[] =>
    entries
      .filter((entry) => path.dirname(entry) === absolute(folder))
      .map((entry) => path.basename(entry))
      .filter(Boolean)
  const entriesOf = (folder: string): ReturnType<Parameters<MatchFiles>[7]> => ({
    files: namesIn(folder, files),
    directories: namesIn(folder, folders),
  })
  return (folder, extensions, excludes, includes, depth) =>
    matchFiles(
      folder,
      extensions,
      excludes,
      includes,
      configHost.useCaseSensitiveFileNames,
      folder,
      depth,
      entriesOf,
      (file) => file,
    )
}
