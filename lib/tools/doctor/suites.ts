// What the runner loads, according to the runner itself.
import { familyOf, type Host, type Import, ImportGraph, type Loaded } from '../analysis/index.js'
import { ts } from '../compiler/index.js'
import {
  dependsOn,
  foldersInRepository,
  loadPackage,
  type Package,
  packageRootOf,
} from '../project/package.js'
import { absolute, isInside, shown } from '../project/paths.js'
import { placeOf } from '../project/place.js'
import type { Project } from '../project/project.js'
import type { Runner } from '../project/runner.js'
import type { Probe, Run, RunnerProject } from '../runner/answers.js'
import { placeOfSetupEntry } from '../runner/edit/locate.js'
import { listOf } from './wording/lists.js'

/** Test files that run with the same set-up: one project of one runner config. */
export interface Suite extends RunnerProject {
  run: Run
  runner: Runner
  graph: ImportGraph
  /** What the setup files may load. */
  setUp: Loaded
  /** The setup files as the runner lists them, which may be without an extension. */
  listedSetupFiles: string[]
  /** What `--probe` saw. It is empty without that flag, or if the probe could not run. */
  probes: Probe[]
}

export function suitesOf(project: Project, runs: Run[], options: ts.CompilerOptions): Suite[] {
  const listed = new Set(project.fileNames)
  return runs.flatMap((run) => {
    const isMeant = isConfigured(run) ? () => true : meantFor(project, run, runs)
    return run.projects.flatMap((own) => {
      const testFiles = own.testFiles.filter(
        (file) => (listed.has(file) || isInside(project.root, file)) && isMeant(file),
      )
      if (testFiles.length === 0 && (own.testFiles.length > 0 || !isInside(own.root, project.root))) return []
      const graph = new ImportGraph(options, own.aliases, own.root)
      // Vitest leaves it to Vite to complete a path such as ./setup.
      const setupFiles = own.setupFiles.map((file) => graph.resolve(file, file) ?? file)
      const { runner } = run.invocation
      return {
        ...own,
        run,
        runner,
        testFiles,
        setupFiles,
        graph,
        setUp: graph.loadedBy(setupFiles),
        listedSetupFiles: own.setupFiles,
        probes: [],
      }
    })
  })
}

function isConfigured({ invocation, configFile }: Run): boolean {
  return invocation.script !== undefined || configFile !== undefined
}

/** A runner with no script and no config collects everything that looks like a test, even another runner's. */
function meantFor({ root }: Project, run: Run, runs: Run[]): (file: string) => boolean {
  const isWanted = foldersInRepository(root).some((folder) =>
    dependsOn(loadPackage(folder), run.invocation.runner),
  )
  const others = new Set(
    runs.filter(isConfigured).flatMap(({ projects }) => projects.flatMap(({ testFiles }) => testFiles)),
  )
  const home = packageRootOf(root)
  return (file) => isWanted && !others.has(file) && packageRootOf(absolute(file, '..')) === home
}

const everything = new WeakMap<Suite, Loaded>()

/** The set-up, and whatever any test imports. This reads every test, so call it only once a fault is suspected. */
export function allLoadedBy(suite: Suite): Loaded {
  const loaded = everything.get(suite) ?? suite.graph.loadedBy([...suite.setupFiles, ...suite.testFiles])
  everything.set(suite, loaded)
  return loaded
}

/** The host whose entry of a package the suite can load. */
export function hostOfSuite({ runner, globals }: Suite): Host {
  return runner === 'jest' && !globals ? 'jest-globals' : runner
}

/** The suites whose set-up affects a host's `expect` in `file`. Vitest's set-up does nothing for a Playwright test. */
export function suitesFor(suites: Suite[], host: Host, file: string): Suite[] {
  return suites.filter(({ runner, testFiles }) => runner === familyOf(host) || testFiles.includes(file))
}

/** The import, or else the line of the config that names the entry, or else the config. */
export function placeOfEntry(
  suite: Suite,
  { specifier, node }: Pick<Import, 'specifier' | 'node'>,
  pkg: Package,
): { file: string; line?: number } {
  if (node) return placeOf(node)
  return placeOfSetupEntry(suite, specifier) ?? { file: suite.configFile ?? `${pkg.root}/package.json` }
}

/** Such as "`npm run test:e2e`", or "the project unit of Vitest". `tests` narrows it to those in one environment. */
export function describeSuite({ name, run }: Suite, tests: string[] = []): string {
  const whole =
    name && run.projects.length > 1 ? `the project ${name} of ${run.invocation.label}` : run.invocation.label
  return tests.length > 0 ? `${whole} for ${listOf(tests.map(shown))}` : whole
}
