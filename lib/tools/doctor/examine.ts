// Gathers the facts that the checks judge.
import type ts from 'typescript'
import { formatOf } from '../generate/header.js'
import {
  type Declaration,
  type Expect,
  findDeclarations,
  findExpects,
  findRegistrations,
  MAY_DECLARE,
  type Registration,
} from '../analysis/index.js'
import { DECLARATION_FILE, SOURCE_FILE } from '../project/paths.js'
import { createProgram, ownFiles } from '../project/program.js'
import type { Project } from '../project/project.js'
import { readText } from '../project/read-text.js'
import { ImportGraph } from '../runner/imports.js'
import { parseFile } from '../runner/parse.js'
import { isTestFile } from '../runner/test-files.js'
import { findGaps, type Gap } from './gaps.js'
import { readRunTime, type RunTime } from './run-time.js'
import { loadViews, usersOptions, type View } from './views.js'
import { filesOnDisk } from './files-on-disk.js'

export interface Examination {
  project: Project
  /** Whether the user chose the config. */
  isNamed: boolean
  views: View[]
  runTime: RunTime
  graph: ImportGraph
  /** Holds the files that bear on matchers, with those that the user's compiler is never shown. */
  program: ts.Program
  registrations: Registration[]
  declarations: Declaration[]
  /** Each `expect` in a test file, whether or not a config takes the file in. */
  expects: Expect[]
  /** The companion files. */
  generated: string[]
  gaps: Gap[]
}

const MAY_REGISTER = /\bextend\s*\(/

export function examine(project: Project, isNamed: boolean): Examination {
  const views = loadViews(project, isNamed)
  const seen = views.flatMap(({ program }) => ownFiles(program).map(({ fileName }) => fileName))
  const local = new Set(
    [...seen, ...project.fileNames, ...filesOnDisk(project)].filter((file) => SOURCE_FILE.test(file)),
  )
  const texts = [...local].map((file) => ({ file, text: readText(file) ?? '' }))
  const filesWhere = (test: (text: string, file: string) => boolean): string[] =>
    texts.filter(({ file, text }) => test(text, file)).map(({ file }) => file)

  const options = views[0]?.program.getCompilerOptions() ?? usersOptions(project, project.options)
  const graph = new ImportGraph(options)
  const testFiles = filesWhere((text, file) => !DECLARATION_FILE.test(file) && isTestFile(file, text))
  const runTime = readRunTime(project, testFiles, graph)
  const setUp = [...runTime.setUp.files].filter((file) => SOURCE_FILE.test(file))
  // For its check of the syntax.
  for (const file of setUp) if (!seen.includes(file)) parseFile(file)

  const relevant = filesWhere(
    (text) => MAY_DECLARE.test(text) || (MAY_REGISTER.test(text) && /expect/.test(text)),
  )
  const program = programWith(project, views, [...relevant, ...testFiles, ...setUp], options)
  const tests = new Set(testFiles)
  const facts = {
    views,
    registrations: findRegistrations(program),
    declarations: findDeclarations(program),
  }
  return {
    ...facts,
    project,
    isNamed,
    runTime,
    graph,
    program,
    expects: findExpects(
      program,
      ownFiles(program).filter(({ fileName }) => tests.has(fileName)),
    ),
    generated: filesWhere((text) => formatOf(text) !== undefined),
    gaps: findGaps(facts, local),
  }
}

function programWith(
  project: Project,
  views: View[],
  files: string[],
  options: ts.CompilerOptions,
): ts.Program {
  const [first, ...others] = views
  if (first && others.length === 0 && files.every((file) => first.program.getSourceFile(file)))
    return first.program
  const rootNames = [...new Set([...views.flatMap(({ program }) => program.getRootFileNames()), ...files])]
  const lists = views.map(({ program }) => program.getCompilerOptions().types)
  const types = options.types && { types: [...options.types, ...lists.flatMap((list) => list ?? [])] }
  return createProgram(
    { ...project, configs: [] },
    { rootNames, options: { ...options, ...types, allowJs: true } },
  )
}
