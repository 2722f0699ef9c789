import ts from 'typescript'
import { DECLARATION_FILE, isInPackage } from './paths.js'
import { syntaxError } from './place.js'
import type { Project } from './project.js'
import { readText } from './read-text.js'

export interface ProgramSettings {
  /** The default is every file of the project. */
  rootNames?: readonly string[]
  /** The default is the project's own. */
  options?: ts.CompilerOptions
  /** Supplies each file's text, in place of `readText`. */
  read?: (file: string) => string | undefined
  /** Whether comments are parsed that only an editor would read. Without them, this is as quick as `tsc`. */
  withDocs?: boolean
}

/** Packages that define no matchers of the user's. Skipping their comments saves much of the parsing time. */
const DOCS_NEVER_READ =
  /\/node_modules\/(?:typescript|@types\/(?:node|chai|jest)|undici-types|vite(?:st)?|@(?:vitest|jest)\/[^/]+|expect-type|tiny\w+|postcss|rolldown|rollup)\//

export function createProgram(project: Project, settings: ProgramSettings = {}): ts.Program {
  const { rootNames = project.fileNames, options = project.options, read = readText, withDocs } = settings
  const host: ts.CompilerHost & Pick<ts.WatchCompilerHost<never>, 'useSourceOfProjectReferenceRedirect'> = {
    ...ts.createCompilerHost(options),
    getCurrentDirectory: () => project.root,
    readFile: read,
    getSourceFile(file, version) {
      const text = read(file)
      if (text === undefined) return undefined
      const parsing = typeof version === 'object' ? version : { languageVersion: version }
      const { ParseAll, ParseForTypeErrors, ParseNone } = ts.JSDocParsingMode
      const jsDocParsingMode = DOCS_NEVER_READ.test(file)
        ? ParseNone
        : withDocs
          ? ParseAll
          : ParseForTypeErrors
      return parse(file, text, { ...parsing, jsDocParsingMode })
    },
    // As in an editor, a referenced project is read from its source, and need not have been built.
    useSourceOfProjectReferenceRedirect: () => true,
  }
  const references = project.configs.flatMap(({ parsed }) => parsed.projectReferences ?? [])
  const projectReferences = references.filter(
    (reference) => ts.resolveProjectReferencePath(reference) !== options.configFilePath,
  )
  return ts.createProgram({ rootNames, options, host, projectReferences })
}

/** The standard library and the runner's types are most of a small program, and one command makes several. */
const parsedPackages = new Map<string, ts.SourceFile>()

function parse(file: string, text: string, options: ts.CreateSourceFileOptions): ts.SourceFile {
  // No other option changes how a declaration file is parsed or bound.
  const key = `${options.impliedNodeFormat} ${options.jsDocParsingMode} ${file}`
  const known = parsedPackages.get(key)
  if (known?.text === text) return known
  const source = ts.createSourceFile(file, text, options)
  if (isInPackage(file) && DECLARATION_FILE.test(file)) parsedPackages.set(key, source)
  return source
}

/** The user's own files in the program: nothing from a package or the standard library. */
export function ownFiles(program: ts.Program): ts.SourceFile[] {
  const roots = new Set(program.getRootFileNames())
  const isInstalled = (source: ts.SourceFile): boolean =>
    isInPackage(source.fileName) ||
    program.isSourceFileFromExternalLibrary(source) ||
    program.isSourceFileDefaultLibrary(source)
  return program.getSourceFiles().filter((source) => roots.has(source.fileName) || !isInstalled(source))
}

/** Throws for the first syntax error in the user's files: what the parser recovers is not to be trusted. */
export function assertParses(program: ts.Program): void {
  for (const source of ownFiles(program)) {
    const [error] = program.getSyntacticDiagnostics(source)
    if (error) throw syntaxError(error, source.fileName)
  }
}
