import type TS from 'typescript'
import type { Diagnostic, Program, ProgramSettings, Reader } from '../back-end.js'
import { isInPackage } from '../paths.js'
import { checkerOf } from './checker.js'

export type Classic = typeof TS

/** Packages that define no matchers of the user's. Skipping their comments saves much of the parsing time. */
const DOCS_NEVER_READ =
  /\/node_modules\/(?:typescript|@types\/(?:node|chai|jest)|undici-types|vite(?:st)?|@(?:vitest|jest)\/[^/]+|expect-type|tiny\w+|postcss|rolldown|rollup)\//

export function createProgram(ts: Classic, settings: ProgramSettings, readDisk: Reader): Program {
  const { rootNames, options, references = [], read = readDisk, withDocs } = settings
  const roots = new Set(rootNames)
  const filesRead = new Set<string>()
  const readFile: Reader = (file) => {
    filesRead.add(file)
    return isInPackage(file) && !roots.has(file) ? readDisk(file) : read(file)
  }
  const host: TS.CompilerHost & Pick<TS.WatchCompilerHost<never>, 'useSourceOfProjectReferenceRedirect'> = {
    ...ts.createCompilerHost(options),
    readFile,
    getSourceFile(file, version) {
      const text = readFile(file)
      if (text === undefined) return undefined
      const parsing = typeof version === 'object' ? version : { languageVersion: version }
      const { ParseAll, ParseForTypeErrors, ParseNone } = ts.JSDocParsingMode
      const jsDocParsingMode = DOCS_NEVER_READ.test(file)
        ? ParseNone
        : withDocs
          ? ParseAll
          : ParseForTypeErrors
      return parse(ts, file, text, { ...parsing, jsDocParsingMode })
    },
    useSourceOfProjectReferenceRedirect: () => true,
  }
  const projectReferences = references.map((path) => ({ path }))
  const program = ts.createProgram({ rootNames, options, host, projectReferences })
  const sources = program.getSourceFiles().filter((source) => !program.isSourceFileDefaultLibrary(source))
  const isOwn = (source: TS.SourceFile): boolean =>
    roots.has(source.fileName) ||
    !(isInPackage(source.fileName) || program.isSourceFileFromExternalLibrary(source))
  const collect = <Item>(
    items: readonly Item[],
    ask: (item: Item) => readonly TS.Diagnostic[],
  ): Diagnostic[] => errorsAmong(ts, ts.sortAndDeduplicateDiagnostics(items.flatMap(ask)))
  let checker: ReturnType<typeof checkerOf> | undefined

  return {
    filesRead: [...filesRead],
    getCompilerOptions: () => options,
    getRootFileNames: () => rootNames,
    getTypeChecker: () => (checker ??= checkerOf(ts, program.getTypeChecker())),
    getFileNames: () => sources.map(({ fileName }) => fileName),
    hasFile: (file) => program.getSourceFile(file) !== undefined,
    getSourceFile: (file) => program.getSourceFile(file),
    getOwnSourceFiles: () => sources.filter(isOwn),
    getImportMode: (source) => program.getModeForResolutionAtIndex(source, 0),
    getModuleFormat: (source) => source.impliedNodeFormat,
    getSyntaxErrors: (files) => collect(files, (source) => program.getSyntacticDiagnostics(source)),
    getTypeErrors: (files) => collect(files, (source) => program.getSemanticDiagnostics(source)),
    getTypeErrorsIn: (statements) => collect(byFile(statements), (group) => checkRegion(program, ...group)),
    getErrors: (files) =>
      collect(files ?? [undefined], (source) => ts.getPreEmitDiagnostics(program, source)),
  }
}

/** The standard library and the runner's types are most of a small program, and one command makes several. */
const parsedPackages = new Map<string, TS.SourceFile>()

function parse(ts: Classic, file: string, text: string, options: TS.CreateSourceFileOptions): TS.SourceFile {
  // No other option changes how a declaration file is parsed or bound.
  const key = `${ts.version} ${options.impliedNodeFormat} ${options.jsDocParsingMode} ${file}`
  const known = parsedPackages.get(key)
  if (known?.text === text) return known
  const source = ts.createSourceFile(file, text, options)
  if (isInPackage(file) && source.isDeclarationFile) parsedPackages.set(key, source)
  return source
}

function byFile(nodes: readonly TS.Node[]): [TS.SourceFile, TS.Node[]][] {
  const groups = new Map<TS.SourceFile, TS.Node[]>()
  for (const node of nodes)
    groups.set(node.getSourceFile(), [...(groups.get(node.getSourceFile()) ?? []), node])
  return [...groups]
}

/**
 * The third argument is the editor's way to check a region, and is not in the public types. A compiler without it
 * checks the whole file, which only takes longer.
 */
function checkRegion(program: TS.Program, source: TS.SourceFile, nodes: TS.Node[]): readonly TS.Diagnostic[] {
  const regional: {
    getSemanticDiagnostics(
      source: TS.SourceFile,
      token: undefined,
      nodes: TS.Node[],
    ): readonly TS.Diagnostic[]
  } = program
  return regional.getSemanticDiagnostics(source, undefined, nodes)
}

export function errorsAmong(ts: Classic, diagnostics: readonly TS.Diagnostic[]): Diagnostic[] {
  return diagnostics
    .filter(({ category }) => category === ts.DiagnosticCategory.Error)
    .map(({ code, messageText, file, start, reportsUnnecessary }) => ({
      code,
      message: ts.flattenDiagnosticMessageText(messageText, '\n').replace(/\s*\n\s*/g, ' '),
      place: file && start !== undefined ? placeIn(file, start) : undefined,
      isUnused: Boolean(reportsUnnecessary),
    }))
}

function placeIn(source: TS.SourceFile, start: number): Diagnostic['place'] {
  const { line, character } = source.getLineAndCharacterOfPosition(start)
  return { file: source.fileName, start, line: line + 1, column: character + 1 }
}
