// What the runner loads, from what it says of itself.
import type ts from 'typescript'
import { ImportGraph, type Loaded } from '../analysis/index.js'
import { packageRootOf } from '../project/package.js'
import { absolute, isInside } from '../project/paths.js'
import type { Project } from '../project/project.js'
import type { Runner } from '../project/runner.js'
import type { Run, RunnerProject } from '../runner/answers.js'

/** Test files that run with the same set-up: one project of one runner config. */
export interface Suite extends RunnerProject {
  run: Run
  runner: Runner
  graph: ImportGraph
  /** What every test has loaded before it starts. */
  setUp: Loaded
}

export function suitesOf(project: Project, runs: Run[], options: ts.CompilerOptions): Suite[] {
  const listed = new Set(project.fileNames)
  const home = packageRootOf(project.root)
  return runs.flatMap((run) => {
    const { runner, script } = run.invocation
    // With no script and no config, nobody starts the runner here on the tests of the packages below.
    const isMeant = (file: string): boolean =>
      script !== undefined || run.configFile !== undefined || packageRootOf(absolute(file, '..')) === home
    return run.projects.flatMap((own) => {
      const testFiles = own.testFiles.filter(
        (file) => listed.has(file) || (isInside(project.root, file) && isMeant(file)),
      )
      if (testFiles.length === 0 && (own.testFiles.length > 0 || !isInside(own.root, project.root))) return []
      const graph = new ImportGraph(options, own.aliases, own.root)
      return { ...own, run, runner, testFiles, graph, setUp: graph.loadedBy(own.setupFiles) }
    })
  })
}

const everything = new WeakMap<Suite, Loaded>()

/** The set-up, and whatever any test imports. This reads every test, so it is for when something is amiss. */
export function allLoadedBy(suite: Suite): Loaded {
  const loaded = everything.get(suite) ?? suite.graph.loadedBy([...suite.setupFiles, ...suite.testFiles])
  everything.set(suite, loaded)
  return loaded
}

/** Such as "`npm run test:e2e`", or "the project unit of Vitest". */
export function describeSuite({ name, run }: Suite): string {
  return name && run.projects.length > 1
    ? `the project ${name} of ${run.invocation.label}`
    : run.invocation.label
}
