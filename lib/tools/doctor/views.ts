import ts from 'typescript'
import type { Config } from '../project/config.js'
import { majorVersion } from '../project/packages.js'
import { assertParses, createProgram, ownFiles } from '../project/program.js'
import type { Project } from '../project/project.js'
import { unreferencedTestConfigs } from '../runner/test-configs.js'
import { isTestFile } from '../runner/test-files.js'
import { type Expect, findExpects } from '../analysis/index.js'

/** What the user's compiler sees under one config. */
export interface View {
  config: Config | undefined
  program: ts.Program
  /** Each `expect` in its tests. */
  expects: Expect[]
  /** False when the tests are JavaScript that the compiler does not check, so only an editor misses a type. */
  isChecked: boolean
}

/** A view for each config that has tests or, where none has, for each that has any `expect`. */
export function loadViews(project: Project, isNamed: boolean): View[] {
  const configs = project.configs.filter(({ parsed }) => parsed.fileNames.length > 0)
  const programs = (project.configFile ? configs : [undefined]).map((config) => load(project, config))
  const viewsOf = (loaded: Loaded[], accepts: (source: ts.SourceFile) => boolean): View[] =>
    loaded.map((entry) => viewOf(entry, accepts)).filter(({ expects }) => expects.length > 0)
  const isTest = ({ fileName, text }: ts.SourceFile): boolean => isTestFile(fileName, text)

  const withTests = viewsOf(programs, isTest)
  if (withTests.length > 0) return withTests
  const others = isNamed ? [] : unreferencedTestConfigs(project).map((config) => load(project, config))
  const beside = viewsOf(others, isTest)
  return beside.length > 0 ? beside : viewsOf(programs, () => true)
}

type Loaded = Pick<View, 'config' | 'program'>

function load(project: Project, config: Config | undefined): Loaded {
  const { fileNames, options } = config?.parsed ?? project
  // A config's references are its own: one that refers to its parent must not be read through the parent.
  const program = createProgram(
    { ...project, configs: config ? [config] : [] },
    { rootNames: fileNames, options: usersOptions(project, options) },
  )
  assertParses(program)
  return { config, program }
}

function viewOf(loaded: Loaded, accepts: (source: ts.SourceFile) => boolean): View {
  const { program } = loaded
  const sources = ownFiles(program).filter(accepts)
  const checked = findExpects(
    program,
    sources.filter((source) => isChecked(source, program.getCompilerOptions())),
  )
  const expects = checked.length > 0 ? checked : findExpects(program, sources)
  return { ...loaded, expects, isChecked: checked.length > 0 }
}

function isChecked({ fileName, text }: ts.SourceFile, { checkJs }: ts.CompilerOptions): boolean {
  const directive = /^\s*\/\/\/?\s*@ts-(check|nocheck)\b/m.exec(text)?.[1]
  return directive ? directive === 'check' : /\.[cm]?tsx?$/.test(fileName) || checkJs === true
}

/** Before version 6, a compiler with no `types` list loads every @types package. */
export function loadsAllTypes({ root }: Project, { types }: ts.CompilerOptions): boolean {
  return types === undefined && (majorVersion(root, 'typescript') ?? 5) < 6
}

/** The options under which our compiler loads what the user's would. */
export function usersOptions(project: Project, options: ts.CompilerOptions): ts.CompilerOptions {
  const all = parseInt(ts.version) < 6 ? undefined : ['*']
  const types = loadsAllTypes(project, options) ? all : (options.types ?? [])
  return { ...options, ...(types && { types }), traceResolution: false }
}

export function sees({ program }: View, file: string): boolean {
  return program.getSourceFile(file) !== undefined
}
