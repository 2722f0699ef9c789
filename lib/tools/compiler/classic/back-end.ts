// TypeScript 5 and 6, which run in this process.
import module from 'node:module'
import path from 'node:path'
import type TS from 'typescript'
import type { BackEnd, Environment, ParsedConfig, Resolver } from '../back-end.js'
import { entriesAmong, referencedConfig } from '../paths.js'
import { type Classic, createProgram, errorsAmong } from './program.js'

export function open(folder: string, { read }: Environment): BackEnd {
  // An `import` would make Node scan all 9 MB for the names of exports. The package's types are those of TS.
  const ts = module.createRequire(`${folder}/package.json`)(folder) as Classic
  return {
    ...ts,
    parse: (file, text) => ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true),
    findJsonError(file, text) {
      const { error } = ts.parseConfigFileTextToJson(file, text)
      return error && errorsAmong(ts, [error])[0]
    },
    parseConfig(file, text, disk) {
      const readDirectory = disk ? listerOf(ts, disk) : ts.sys.readDirectory.bind(ts.sys)
      return parseConfig(ts, file, text, { ...ts.sys, readFile: read, readDirectory })
    },
    createProgram: (settings) => createProgram(ts, settings, read),
    createResolver: (options) => createResolver(ts, options, { ...ts.sys, readFile: read }),
    close() {},
  }
}

function parseConfig(ts: Classic, file: string, text: string, host: TS.ParseConfigHost): ParsedConfig {
  const source = ts.readJsonConfigFile(file, () => text)
  const parsed = ts.parseJsonSourceFileConfigFileContent(source, host, path.dirname(file), {}, file)
  return {
    options: parsed.options,
    fileNames: parsed.fileNames,
    references: (parsed.projectReferences ?? []).map(referencedConfig),
    extended: source.extendedSourceFiles ?? [],
    raw: parsed.raw,
    errors: errorsAmong(ts, ts.getConfigFileParsingDiagnostics(parsed)),
  }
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
function listerOf(
  { matchFiles, sys, version }: Classic & { matchFiles?: MatchFiles },
  files: readonly string[],
): TS.ParseConfigHost['readDirectory'] {
  if (!matchFiles) throw new Error(`TypeScript ${version} has no matchFiles, which Matchwright relies on.`)
  const entriesOf = entriesAmong.bind(undefined, files)
  return (folder, extensions, excludes, includes, depth) =>
    matchFiles(
      folder,
      extensions,
      excludes,
      includes,
      sys.useCaseSensitiveFileNames,
      folder,
      depth,
      entriesOf,
      String,
    )
}

function createResolver(ts: Classic, options: TS.CompilerOptions, host: TS.ModuleResolutionHost): Resolver {
  const cache = ts.createModuleResolutionCache(ts.sys.getCurrentDirectory(), (file) => file, options)
  return {
    resolveModule(specifier, from, mode) {
      const found = ts.resolveModuleName(
        specifier,
        from,
        options,
        host,
        cache,
        undefined,
        mode,
      ).resolvedModule
      return found && { file: found.resolvedFileName, isInPackage: found.isExternalLibraryImport === true }
    },
    resolveTypes: (name, from) =>
      ts.resolveTypeReferenceDirective(name, from, options, host).resolvedTypeReferenceDirective
        ?.resolvedFileName,
  }
}
