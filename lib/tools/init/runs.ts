// Which runner init sets up, and what is known of the ways in which it is started.
import fs from 'node:fs'
import { addCommand } from '../project/commands.js'
import { dependsOn, loadPackage, type Package } from '../project/package.js'
import { findPackage } from '../project/packages.js'
import { parseFile } from '../project/parse.js'
import { absolute, shown } from '../project/paths.js'
import { detectRunners } from '../project/runner.js'
import { UserError } from '../project/user-error.js'
import type { Run, Unchecked } from '../runner/answers.js'
import { askEach } from '../runner/ask.js'
import { defaultConfigIn, jestConfigFor } from '../runner/config-files.js'
import { optionObjectsIn } from '../runner/edit/option-objects.js'
import { textOf, writtenAt } from '../runner/edit/syntax.js'
import { valuesOfFlag } from '../runner/flags.js'
import {
  bare,
  declaredAbove,
  declaredIn,
  findInvocations,
  type Planned,
  RUNNER_TITLES,
} from '../runner/invocations.js'
import { isStarted, type OtherHost } from './other-hosts.js'

export interface Runs {
  /** Those of one runner, the likeliest to be the package's main one first. */
  runs: [Run, ...Run[]]
  /** Why the runner was not asked, which makes the one run a guess from the config's text. */
  notAsked?: string
  /** Why the main run could not be asked about. It is then a guess too. */
  failure?: string
  unchecked: Unchecked[]
}

type Plans = [Planned, ...Planned[]]

/** Whether the package runs tests on Vitest or Jest, beside the `others`. */
export function usesOwnRunner(pkg: Package, others: OtherHost[]): boolean {
  const runners = detectRunners(pkg.root)
  if (declaredIn(pkg, runners).some(({ script }) => script !== undefined)) return true
  // Bun answers for Vitest's modules, so a project that has moved to it may keep Vitest for the types.
  const isReplaced = others.some(
    (host) => !['playwright', 'storybook'].includes(host.name) && isStarted(pkg, host),
  )
  return !isReplaced && runners.some((runner) => dependsOn(pkg, runner))
}

/** The ways in which one runner is started on this package, from inside it and from above. */
export function planRuns(pkg: Package): Plans {
  const runners = detectRunners(pkg.root)
  const own = declaredIn(pkg, runners)
  const named = runners.filter((runner) => dependsOn(pkg, runner))
  const above = declaredAbove(pkg, runners) ?? []
  const runner = own[0]?.runner ?? named[0] ?? above[0]?.runner ?? runners[0]
  if (!runner) {
    throw new UserError(
      `${shown(`${pkg.root}/package.json`)} names neither Vitest nor Jest. Run \`${addCommand(pkg, ['vitest'])}\`, or jest, and then init again.`,
    )
  }
  const isWorkspace = 'workspaces' in pkg.manifest || fs.existsSync(`${pkg.root}/pnpm-workspace.yaml`)
  if (own.length === 0 && isWorkspace && pkg.scripts.test !== undefined) {
    throw new UserError(
      `This is the root of a workspace, and none of its scripts starts ${RUNNER_TITLES[runner]}. Run init in the package that needs the matchers.`,
    )
  }
  const [first = bare(runner, pkg.root), ...rest] = [...own, ...above].filter(
    (plan) => plan.runner === runner,
  )
  return [first, ...rest, ...(own.length === 0 && first.cwd !== pkg.root ? [bare(runner, pkg.root)] : [])]
}

export async function askAbout(plans: Plans, mayRun: boolean): Promise<Runs> {
  const [main] = plans
  // It also stops at a syntax error in the config, with a better message than a loader's.
  const guess = guessedRun(main)
  if (!mayRun) return { runs: [guess], notAsked: '--no-run was given', unchecked: [] }
  if (!findPackage(main.cwd, main.runner) && !main.obstacle) {
    return { runs: [guess], notAsked: `${RUNNER_TITLES[main.runner]} is not installed`, unchecked: [] }
  }
  const results = await askEach(plans)
  const answered = results.filter((result) => 'projects' in result)
  // A workspace's config may load only from its own folder, and list this package as a project there.
  const [first = guess] = [
    ...answered.filter(({ invocation }) => invocation === main),
    ...answered.filter(
      ({ invocation, projects }) =>
        invocation.cwd !== main.cwd && projects.some(({ root }) => root === main.cwd),
    ),
    ...results,
  ]
  if ('reason' in first) {
    return {
      runs: [guess],
      failure: `Init cannot tell what ${first.label} loads: ${first.reason}.`,
      unchecked: [],
    }
  }
  const sharers = await askEach(sharersOf(first, plans))
  return {
    runs: [
      first,
      ...[...answered, ...sharers].filter((result) => 'projects' in result).filter((run) => run !== first),
    ],
    unchecked: results.filter((result) => 'reason' in result),
  }
}

/** A few of the packages that have no config, and so may take this run's: an edit to it must not break them. */
function sharersOf({ invocation, projects }: Run, known: Planned[]): Planned[] {
  const folders = projects.flatMap(({ testFiles }) => testFiles.map((file) => absolute(file, '..')))
  return findInvocations(loadPackage(invocation.cwd), [...new Set(folders)])
    .filter(({ runner, cwd }) => runner === 'vitest' && !defaultConfigIn(cwd, runner))
    .filter(({ cwd }) => invocation.runner === 'vitest' && !known.some((plan) => plan.cwd === cwd))
    .slice(0, 2)
}

/** Just enough to edit the config: which file it is, and where its paths start. */
function guessedRun(invocation: Planned): Run {
  const { runner, cwd, args } = invocation
  const [flagged] = valuesOfFlag(args, ...(runner === 'jest' ? ['--rootDir'] : ['--root', '-r']))
  const start = absolute(cwd, flagged ?? '.')
  const [named] = valuesOfFlag(args, '--config', '-c')
  const configFile =
    runner === 'jest'
      ? jestConfigFor(cwd, args)
      : named
        ? absolute(start, named)
        : defaultConfigIn(start, runner)
  if (configFile) parseFile(configFile)
  const [options] = configFile ? optionObjectsIn(configFile) : []
  const written = textOf(
    writtenAt(options, 'test', 'root') ?? writtenAt(options, runner === 'jest' ? 'rootDir' : 'root'),
  )
  const base = runner === 'jest' && configFile ? absolute(configFile, '..') : cwd
  const root = flagged === undefined ? absolute(base, written?.replace('<rootDir>', '.') ?? '.') : start
  const unknown = {
    setupFiles: [],
    earlyFiles: [],
    testFiles: [],
    aliases: [],
    wouldCollect: [],
    transforms: [],
    moduleExtensions: [],
  }
  const search = { folders: [root], globs: [], regexes: [] }
  const project = {
    ...unknown,
    name: '',
    root,
    configFile,
    globals: runner === 'jest',
    isBrowser: false,
    search,
  }
  return { invocation, configFile, filters: [], projects: [project] }
}
