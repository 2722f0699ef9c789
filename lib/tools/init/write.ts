// Makes all of init's changes.
import { planCompanion } from '../generate/companion.js'
import { rawList } from '../project/config.js'
import { wouldInclude } from '../project/inclusion.js'
import { packageRootOf } from '../project/package.js'
import { absolute, isInside, relative, shown } from '../project/paths.js'
import { loadProject } from '../project/project.js'
import { readText } from '../project/read-text.js'
import { quoted } from '../project/source-text.js'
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
import { getsPlugin, wireProject, type Wiring } from './wire-runner.js'
import type { Situation } from './situation.js'

export interface Plan extends Omit<Wiring, keyof Work> {
  /** Undefined where the setup file exists already. */
  layout: Layout | undefined
  /** The main run, and then the others that collect the starter test. */
  runs: [Run, ...Run[]]
}

export interface Written {
  /** The config that checks the new files. */
  configFile: string
  /** The files that `generate` owns, which no formatter may touch. */
  generated: string[]
  notes: string[]
}

export function write(plan: Plan, work: Work): Written {
  const { changes } = work
  const { situation, layout, setup, runs } = plan
  const { config, isConfigBuild, language } = situation
  const targets = runs.flatMap((run) => projectsToWire(plan, run).map((project) => ({ run, project })))
  // Another package's config is left alone, unless it is the only way to run these tests.
  const wired = targets.filter(
    ({ run, project }) =>
      run === runs[0] ||
      isInside(situation.pkg.root, project.root) ||
      isInside(situation.pkg.root, project.configFile ?? '/'),
  )
  const hasPlugin = wired.some(({ run, project }) => getsPlugin(situation, run, project))
  if (layout) {
    const settings = {
      isChecked: checksJavaScript(situation),
      importsSetup: isConfigBuild || wired.length < targets.length,
      hasPlugin,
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
  if (language === 'ts') return { configFile, generated: [], notes: [] }
  const { generated, notes } = writeCompanion(situation, configFile, work)
  const advice = layout && !hasPlugin ? noteOnPlugin(situation, runs[0], configFile) : []
  return { configFile, generated, notes: [...notes, ...advice] }
}

/** The projects that collect the starter test and, in the main run, all that have tests of this package. */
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

function writeCompanion({ project }: Situation, configFile: string, work: Work): Omit<Written, 'configFile'> {
  const isReferenced = project.configs.some(({ file }) => file === configFile)
  const { file, text, map, status, warnings } = planCompanion(
    loadProject({ project: isReferenced ? project.configFile : configFile }),
  )
  const isWritten = status === 'missing' || status === 'stale'
  if (isWritten) work.changes.write(file, text, "the matchers' types")
  if (isWritten && map.text !== undefined)
    work.changes.write(map.file, map.text, 'leads an editor to their source')
  if (status !== 'not-needed') includeFiles(configFile, [file], work)
  // The companion file imports JavaScript, which a config for TypeScript alone would report as untyped.
  for (const { file: other, parsed } of isWritten && !isReferenced ? project.configs : []) {
    if (!(parsed.options.allowJs ?? parsed.options.checkJs)) excludeFiles(other, [file], work)
  }
  return { generated: [file, map.file], notes: isWritten ? warnings : [] }
}

/** Init adds a plugin only to a config of its own making, since a `plugins` list is often shared with the build. */
function noteOnPlugin({ runner, project, config }: Situation, run: Run, compilerConfig: string): string[] {
  const { configFile, projects } = run
  if (runner !== 'vitest' || (configFile && readText(configFile)?.includes('matchwright/plugin'))) return []
  const isNearest = !config || project.configs.some(({ file }) => file === compilerConfig)
  const root = configFile ? absolute(configFile, '..') : (projects[0]?.root ?? project.root)
  const options = isNearest ? '' : `{ project: ${quoted(relative(root, compilerConfig))} }`
  return [
    `To have each test run keep the matchers' types current, add \`matchwright(${options})\` from 'matchwright/plugin' to the plugins of ${configFile ? shown(configFile) : "Vitest's config"}.`,
  ]
}
