import { type Expect, findExpects } from '../analysis/index.js'
import { ts } from '../compiler/index.js'
import { type Config, readConfig } from '../project/config.js'
import { findFiles } from '../project/find-files.js'
import { majorVersion } from '../project/packages.js'
import { absolute, ancestors, isInside } from '../project/paths.js'
import { assertParses, createProgram } from '../project/program.js'
import type { Project } from '../project/project.js'
import { isNamedForTests } from '../runner/test-configs.js'

/** What the user's compiler sees under one config. */
export interface TsProject {
  config: Config | undefined
  program: ts.Program
  expects: Expect[]
}

/** Each config costs the memory of a compiler run. A repository with more must be checked package by package. */
const MAX_OTHER_CONFIGS = 8

/** A `TsProject` for each config that includes a use of `expect`. */
export function loadTsProjects(project: Project, all: Config[]): TsProject[] {
  const configs = all.filter(({ parsed }) => parsed.fileNames.length > 0)
  return (all.length > 0 ? configs : [undefined]).flatMap((config) => load(project, config))
}

/**
 * Projects for the `tests` that `tsProjects` leave out, from configs beside or above each, such as tsconfig.spec.json.
 */
export function loadOtherTsProjects(project: Project, tsProjects: TsProject[], tests: string[]): TsProject[] {
  const left = new Set(tests.filter((file) => !tsProjects.some((tsProject) => includesFile(tsProject, file))))
  const folders = [...new Set([...left].flatMap((file) => ancestors(absolute(file, '..'))))]
    .filter((folder) => isInside(project.root, folder))
    .sort((a, b) => b.length - a.length)
  const others: TsProject[] = []
  for (const file of folders.flatMap(configsIn)) {
    if (left.size === 0 || others.length === MAX_OTHER_CONFIGS) break
    const config = project.configs.some((own) => own.file === file) ? undefined : readConfig(file)
    if (!config?.parsed.fileNames.some((name) => left.has(name))) continue
    others.push(...load(project, config))
    for (const name of config.parsed.fileNames) left.delete(name)
  }
  return others
}

function configsIn(folder: string): string[] {
  const files = findFiles(folder, ['{ts,js}config*.json'])
  return [...files.filter(isNamedForTests), ...files.filter((file) => /\/[jt]sconfig\.json$/.test(file))]
}

function load(project: Project, config: Config | undefined): TsProject[] {
  const { fileNames, options } = config?.parsed ?? project
  // A config's references are its own: one that refers to its parent must not be read through the parent.
  const program = createProgram(
    { ...project, configs: config ? [config] : [] },
    { rootNames: fileNames, options: usersOptions(project, options) },
  )
  const sources = program.getOwnSourceFiles()
  if (!sources.some(({ text, isDeclarationFile }) => !isDeclarationFile && text.includes('expect'))) return []
  assertParses(program, config?.file)
  // Whether a type is circular depends on where the compiler starts. So we check these files first, as `tsc` would.
  program.getTypeErrors(sources.filter(({ text }) => text.includes('MatchersOf')))
  const expects = findExpects(program, sources)
  return expects.length > 0 ? [{ config, program, expects }] : []
}

/** False for JavaScript that the compiler does not check, where only an editor misses a type. */
export function isChecked({ program }: TsProject, file: string): boolean {
  const directive = /^\s*\/\/\/?\s*@ts-(check|nocheck)\b/m.exec(program.getSourceFile(file)?.text ?? '')?.[1]
  return directive
    ? directive === 'check'
    : /\.[cm]?tsx?$/.test(file) || program.getCompilerOptions().checkJs === true
}

function isBeforeVersion6({ root }: Project): boolean {
  return (majorVersion(root, 'typescript') ?? 5) < 6
}

/** Before version 6, a compiler with no `types` list loads every @types package. */
export function loadsAllTypes(project: Project, { types }: ts.CompilerOptions): boolean {
  return types === undefined && isBeforeVersion6(project)
}

/** The options under which our compiler loads and reports what the user's would. */
export function usersOptions(project: Project, options: ts.CompilerOptions): ts.CompilerOptions {
  const all = parseInt(ts.version) < 6 ? undefined : ['*']
  const types = loadsAllTypes(project, options) ? all : (options.types ?? [])
  return { strict: !isBeforeVersion6(project), ...options, ...(types && { types }), traceResolution: false }
}

export function includesFile({ program }: TsProject, file: string): boolean {
  return program.hasFile(file)
}
