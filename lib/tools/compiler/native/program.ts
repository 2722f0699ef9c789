import type TS from 'typescript'
import type { Diagnostic, Program, ProgramSettings } from '../back-end.js'
import type { TypeChecker } from '../checker.js'
import { isInPackage, statOf } from '../paths.js'
import type * as Native from './api.js'
import type { Disk } from './disk.js'
import { modernised } from './options.js'

const ERROR = 1
const STANDARD_LIBRARY = /\/@typescript\/typescript-[^/]+\/lib\/lib\.[^/]*$/

export function createProgram(
  api: Native.Api,
  disk: Disk,
  { rootNames, options, references = [], read = disk.read }: ProgramSettings,
  wrapChecker: (program: Native.Program) => TypeChecker,
): Program {
  const projectReferences = references.map((path) => ({ path }))
  // Sending the roots saves a call back for each, and makes those that `read` makes up exist. A package's file is left
  // on the disk, where the process can see through any link to it.
  const sent = rootNames.filter((file) => !isInPackage(file) || !statOf(file))
  const texts = sent.map((file) => [file, read(file)] as const)
  const files = Object.fromEntries(texts.filter((root): root is [string, string] => root[1] !== undefined))
  const { result, filesRead } = disk.during({ read, roots: rootNames }, () =>
    api.createSnapshot({
      createPrograms: [
        { rootFiles: rootNames, compilerOptions: modernised(options), options: { projectReferences } },
      ],
      fileSystem: { kind: 'layer', files },
    }),
  )
  const [program] = result.operation.createdPrograms
  const checker = wrapChecker(program)
  const fileNames = new Set(program.getSourceFileNames().filter((file) => !STANDARD_LIBRARY.test(file)))
  let own: TS.SourceFile[] | undefined

  const findOwn = (): TS.SourceFile[] => {
    const roots = new Set(rootNames)
    const imported = [...fileNames].filter((file) => !roots.has(file) && !isInPackage(file))
    const facts = api.batch(...imported.map((file) => program.getSourceFileMetadata.gen(file)))
    const local = new Set(
      imported.filter((_, index) => !facts[index]?.isFromExternalLibrary && !facts[index]?.isDefaultLibrary),
    )
    const files = [...fileNames].filter((file) => roots.has(file) || local.has(file))
    return api
      .batch(...files.map((file) => program.getSourceFile.gen(file)))
      .flatMap((source) => source ?? [])
  }
  const namesOf = (sources: readonly TS.SourceFile[]): string[] => [
    ...new Set(sources.map(({ fileName }) => fileName)),
  ]
  // The API takes an empty list for every file.
  const getTypeErrors = (sources: readonly TS.SourceFile[]): Diagnostic[] =>
    sources.length > 0 ? errorsAmong(program.getSemanticDiagnostics(namesOf(sources))) : []

  return {
    filesRead: [...new Set([...rootNames, ...filesRead])],
    getCompilerOptions: () => options,
    getRootFileNames: () => rootNames,
    getTypeChecker: () => checker,
    getFileNames: () => [...fileNames],
    hasFile: (file) => fileNames.has(file),
    getSourceFile: (file) => (fileNames.has(file) ? program.getSourceFile(file) : undefined),
    getOwnSourceFiles: () => (own ??= findOwn()),
    // The API says 0 for no mode.
    getImportMode: ({ fileName }) => program.getModeForResolutionAtIndex(fileName, 0) || undefined,
    getModuleFormat: ({ fileName }) =>
      program.getSourceFileMetadata(fileName)?.impliedNodeFormat || undefined,
    getSyntaxErrors: (sources) =>
      sources.length > 0 ? errorsAmong(program.getSyntacticDiagnostics(namesOf(sources))) : [],
    getTypeErrors,
    getTypeErrorsIn: (statements) => getTypeErrors(statements.map((node) => node.getSourceFile())),
    getErrors(sources) {
      if (sources?.length === 0) return []
      const files = sources && namesOf(sources)
      return errorsAmong([
        ...program.getProgramDiagnostics(),
        ...program.getSyntacticDiagnostics(files),
        ...program.getSemanticDiagnostics(files),
        ...program.getGlobalDiagnostics(),
        ...(options.declaration || options.composite ? program.getDeclarationDiagnostics(files) : []),
      ])
    },
  }
}

export function errorsAmong(diagnostics: readonly Native.Diagnostic[]): Diagnostic[] {
  return diagnostics
    .filter(({ category }) => category === ERROR)
    .map((diagnostic) => {
      const { code, fileName: file, pos: start, startPosition: at, reportsUnnecessary = false } = diagnostic
      const place = file && at ? { file, start, line: at.line + 1, column: at.character + 1 } : undefined
      return { code, message: messageOf(diagnostic), place, isUnused: reportsUnnecessary }
    })
}

function messageOf({ text, messageChain = [] }: Native.Diagnostic): string {
  return [text, ...messageChain.map(messageOf)].join(' ')
}
