import { ts } from '../compiler/index.js'
import { assertParses, createProgram } from '../project/program.js'
import type { Project } from '../project/project.js'
import { readText } from '../project/read-text.js'
import { formatOf } from './header.js'
import { type Candidates, findCandidates } from './attachment.js'
import { standInText } from './stand-in.js'
import type { RelevantFiles } from './relevant-files.js'

export interface Compilation {
  project: Project
  relevant: RelevantFiles
  /** Holds only the files that can matter, and no generated file's content. */
  program: ts.Program
  /** Stands in the program where the companion file will be, and so sees what that will see. */
  standIn: ts.SourceFile
  candidates: Candidates
  /** Whether the output is for a package's users, who have none of the project's own files. Its types are then copied. */
  isStandalone?: boolean
  /** Every file that the compiler read. */
  inputs: string[]
}

export function compile(project: Project, found: RelevantFiles, companionFile: string): Compilation {
  const options = analysisOptions(project.options)
  const candidates = findCandidates(project.root, found.imports)
  const read = (file: string): string | undefined => {
    if (file === companionFile) return standInText(candidates.hosts, found)
    const text = readText(file)
    // Earlier output would keep removed matchers alive, and would look like the user's own declarations.
    return text !== undefined && formatOf(text) !== undefined ? 'export {}' : text
  }
  const program = createProgram(project, {
    rootNames: [...found.roots, companionFile],
    options,
    read,
    withDocs: true,
  })
  assertParses(program, project.configFile)
  const standIn = program.getSourceFile(companionFile)
  if (!standIn) throw new Error(`The compiler did not load ${companionFile}.`)
  return {
    project,
    relevant: found,
    program,
    standIn,
    candidates,
    inputs: program.filesRead.filter((file) => file !== companionFile),
  }
}

/** The project's options, less those that would make the output depend on strictness or the compiler's version. */
export function analysisOptions(own: ts.CompilerOptions): ts.CompilerOptions {
  const hasResolution = own.moduleResolution !== undefined || usesNodeModules(own)
  return {
    ...own,
    ...(!hasResolution && {
      module: ts.ModuleKind.Preserve,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
    }),
    // A `lib` that only a newer compiler knows is dropped when the config is read.
    ...(own.lib && { lib: [...own.lib.filter(Boolean), 'lib.esnext.d.ts'] }),
    target: ts.ScriptTarget.ESNext,
    allowJs: true,
    jsx: own.jsx ?? ts.JsxEmit.Preserve,
    esModuleInterop: true,
    noImplicitAny: true,
    noImplicitThis: true,
    strictBindCallApply: true,
    strictFunctionTypes: true,
    strictNullChecks: true,
    noResolve: false,
    traceResolution: false,
  }
}

/** Whether each file is an ES module or CommonJS by Node's rules. */
export function usesNodeModules({ module }: ts.CompilerOptions): boolean {
  return module !== undefined && module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext
}
