// Makes all of init's changes.
import { planCompanion } from '../generate/companion.js'
import { rawList } from '../project/config.js'
import { wouldInclude } from '../project/inclusion.js'
import { packageRootOf } from '../project/package.js'
import { absolute, isInside } from '../project/paths.js'
import { loadProject } from '../project/project.js'
import type { Run, RunnerProject } from '../runner/answers.js'
import type { Work } from './by-hand.js'
import type { Layout } from './candidates.js'
import { dialectOf } from './dialect.js'
import { canLoad } from './jest-transform.js'
import { starterFiles } from './templates.js'
import {
  checksJavaScript,
  createCompilerConfig,
  createTestConfig,
  excludeFiles,
  includeFiles,
} from './wire-compiler.js'
import { wireProject, type Wiring } from './wire-runner.js'
import type { Situation } from './situation.js'

export interface Plan extends Omit<Wiring, keyof Work> {
  /** Undefined where the setup file exists already. */
  layout: Layout | undefined
  /** The main one, and then the others that collect the starter test. */
  runs: [Run, ...Run[]]
}

export interface Written {
  /** The config that checks the new files. */
  configFile: string
  warnings: string[]
}

export function write(plan: Plan, work: Work): Written {
  const { changes } = work
  const { situation, layout, setup, runs } = plan
  const { config, isConfigBuild, language } = situation
  const targets = runs.flatMap((run) => projectsToWire(plan, run).map((project) => ({ run, project })))
  // What another package's config loads is not ours to decide, unless that is the only way to run these tests.
  const wired = targets.filter(
    ({ run, project }) =>
      run === runs[0] ||
      isInside(situation.pkg.root, project.root) ||
      isInside(situation.pkg.root, project.configFile ?? '/'),
  )
  if (layout) {
    const settings = {
      isChecked: checksJavaScript(situation),
      importsSetup: isConfigBuild || wired.length < targets.length,
    }
    for (const { file, text, purpose } of starterFiles(situation, dialectOf(situation), layout, settings))
      changes.create(file, text, purpose)
  }
  for (const { run, project } of wired) wireProject({ ...plan, ...work }, run, project)

  for (const build of situation.builds) excludeFiles(build.file, changes.created(), work)
  const files = layout
    ? [layout.matchers ?? [], setup, skipsTests(situation, layout.test) ? [] : layout.test].flat()
    : [setup]
  const hasGlobals = runs[0].projects.some(({ globals }) => globals)
  const configFile = !config
    ? createCompilerConfig(situation, hasGlobals, changes)
    : isConfigBuild && layout
      ? createTestConfig(situation, config, files, changes)
      : config.file
  if (layout || !isConfigBuild) includeFiles(configFile, files, work)
  return { configFile, warnings: language === 'js' ? writeCompanion(situation, configFile, work) : [] }
}

/** Those that collect the starter test and, in the main run, all that have tests of this package. */
function projectsToWire({ situation, layout, runs, setup, extra }: Plan, run: Run): RunnerProject[] {
  const needsOptions = Object.keys(extra).length > 0
  // The user has chosen which projects load it.
  if (!layout && !needsOptions && run.projects.some(({ setupFiles }) => setupFiles.includes(setup))) return []
  const tests = new Set(situation.tests)
  return run.projects.filter((project) => {
    if (layout ? project.wouldCollect.includes(layout.test) : run.projects.length === 1) return true
    const hasOwnTests = project.testFiles.some(
      (file) => tests.has(file) && packageRootOf(absolute(file, '..')) === situation.pkg.root,
    )
    return run === runs[0] && hasOwnTests && (needsOptions || canLoad(situation, project))
  })
}

/** A config that leaves tests out on purpose goes on doing so. */
function skipsTests({ config, isConfigBuild }: Situation, test: string): boolean {
  if (!config || isConfigBuild || wouldInclude(config, test)) return false
  return rawList(config, 'exclude')?.some((pattern) => /test|spec/.test(pattern)) ?? false
}

function writeCompanion({ project }: Situation, configFile: string, work: Work): string[] {
  const isReferenced = project.configs.some(({ file }) => file === configFile)
  const { file, text, status, warnings } = planCompanion(
    loadProject({ project: isReferenced ? project.configFile : configFile }),
  )
  const isWritten = status === 'missing' || status === 'stale'
  if (isWritten) work.changes.write(file, text, "the matchers' types")
  if (status !== 'not-needed') includeFiles(configFile, [file], work)
  return isWritten ? warnings : []
}
