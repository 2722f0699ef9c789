// Lists what a project registers, declares, calls and loads, before anything is judged.
import {
  type Declaration,
  type Expect,
  findDeclarations,
  findExpects,
  findRegistrations,
  isTestFile,
  MAY_DECLARE,
  type Registration,
} from '../analysis/index.js'
import { ts } from '../compiler/index.js'
import { formatOf } from '../generate/header.js'
import type { Package } from '../project/package.js'
import { parseFile } from '../project/parse.js'
import { DECLARATION_FILE, isFile, SOURCE_FILE } from '../project/paths.js'
import type { Project } from '../project/project.js'
import { readText } from '../project/read-text.js'
import type { Runner } from '../project/runner.js'
import type { RunnerAnswers } from '../runner/answers.js'
import { filesOnDisk } from './files-on-disk.js'
import { type Suite, suitesOf } from './suites.js'
import { includesFile, loadOtherTsProjects, type TsProject, usersOptions } from './ts-projects.js'
import { programWith } from './whole-program.js'

export interface Inventory {
  project: Project
  pkg: Package
  /** Whether the user chose the config. */
  isNamed: boolean
  /** Whether the user asked for the probe. */
  isProbed: boolean
  answers: RunnerAnswers
  tsProjects: TsProject[]
  suites: Suite[]
  /** A program with every file that affects matchers, including those that the user's configs leave out. */
  program: ts.Program
  registrations: Registration[]
  declarations: Declaration[]
  /** The project's own source files. */
  local: ReadonlySet<string>
  /** The files that the runner takes for tests, and those that look like tests. */
  testFiles: ReadonlySet<string>
  /** The runner of each test and setup file that has one. */
  runnerOf: ReadonlyMap<string, Runner>
  /** Each `expect`, whether or not a config takes its file in. */
  expects: Expect[]
  /** The companion files. */
  generated: string[]
}

const MAY_REGISTER = /\bextend\s*[(<]/
const END_TO_END = /(?:^|\/)(?:cypress|e2e|playwright)\/|\.(?:cy|e2e)\./

export function takeInventory(
  request: Pick<Inventory, 'project' | 'pkg' | 'isNamed' | 'isProbed'>,
  own: TsProject[],
  answers: RunnerAnswers,
): Inventory {
  const { project, isNamed } = request
  const options = own[0]?.program.getCompilerOptions() ?? usersOptions(project, project.options)
  const suites = suitesOf(project, answers.runs, options)
  const collected = suites.flatMap((suite) => suite.testFiles).filter((file) => SOURCE_FILE.test(file))

  const texts = new Map<string, string>()
  const take = (tsProjects: TsProject[], files: string[]): void => {
    for (const { fileName, text } of tsProjects.flatMap(({ program }) => program.getOwnSourceFiles()))
      texts.set(fileName, text)
    for (const file of files) if (!texts.has(file)) texts.set(file, readText(file) ?? '')
  }
  const filesWhere = (test: (text: string, file: string) => boolean): string[] =>
    [...texts].filter(([file, text]) => SOURCE_FILE.test(file) && test(text, file)).map(([file]) => file)

  take(own, [...project.fileNames, ...filesOnDisk(project), ...collected])
  const testFiles = new Set([
    ...collected,
    ...filesWhere((text, file) => !DECLARATION_FILE.test(file) && isTestFile(file, text)),
  ])
  const others = isNamed ? [] : loadOtherTsProjects(project, own, [...testFiles])
  take(others, [])
  const tsProjects = [...own, ...others]
  const isSeen = (file: string): boolean => tsProjects.some((tsProject) => includesFile(tsProject, file))

  const setUp = suites
    .flatMap((suite) => [...suite.setUp.files])
    .filter((file) => SOURCE_FILE.test(file) && isFile(file))
  // Parsing the file reports any syntax error in it.
  for (const file of setUp) if (!isSeen(file)) parseFile(file)
  const relevant = filesWhere(
    (text) => MAY_DECLARE.test(text) || (MAY_REGISTER.test(text) && /expect/.test(text)),
  )
  const program = programWith(
    project,
    tsProjects,
    [...relevant, ...testFiles, ...setUp],
    options,
    answers.runners,
  )

  const wanted = new Set([...testFiles, ...setUp])
  const unseen = program
    .getOwnSourceFiles()
    .filter(({ fileName, text }) => !isSeen(fileName) && (wanted.has(fileName) || text.includes('expect')))
  return {
    ...request,
    answers,
    tsProjects,
    suites,
    program,
    registrations: findRegistrations(program),
    declarations: findDeclarations(program),
    local: new Set(texts.keys()),
    testFiles,
    runnerOf: runnersOf(project, answers, suites, testFiles),
    expects: [...tsProjects.flatMap((tsProject) => tsProject.expects), ...findExpects(program, unseen)],
    generated: filesWhere((text) => formatOf(text) !== undefined),
  }
}

/** If the runner could not be asked, it is assumed to run every test that does not look like an end-to-end one. */
function runnersOf(
  { root }: Project,
  { unchecked }: RunnerAnswers,
  suites: Suite[],
  tests: Set<string>,
): Map<string, Runner> {
  const guessed = unchecked
    .toReversed()
    .flatMap(({ runner }) =>
      [...tests]
        .filter((file) => !END_TO_END.test(file.slice(root.length)))
        .map((file) => [file, runner] as const),
    )
  const known = suites.flatMap(({ runner, testFiles, setUp }) =>
    [...testFiles, ...setUp.files].map((file) => [file, runner] as const),
  )
  return new Map([...guessed, ...known])
}
