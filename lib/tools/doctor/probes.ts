// What `--probe` saw in a suite. This overrides what doctor inferred from the source.
import { builtInsOf } from '../analysis/index.js'
import { SOURCE_FILE } from '../project/paths.js'
import { readText } from '../project/read-text.js'
import type { Probe } from '../runner/answers.js'
import { gistOf } from '../runner/gist.js'
import type { ProbedRun } from '../runner/probe.js'
import type { Inventory } from './inventory.js'
import { describeSuite, type Suite } from './suites.js'
import { REASONS, UNCHECKED } from './wording/unchecked.js'

/** Gives each suite its probes, and returns a sentence for each one that could not be probed. */
export function attachProbes(suites: Suite[], probed: ProbedRun[]): string[] {
  return suites.flatMap((suite) => {
    const { probes = [], failure } = probed.find(({ run }) => run === suite.run) ?? {}
    const tests = new Set(suite.testFiles)
    const own = probes.filter(
      ({ name, setupFiles, testFiles }) =>
        name === suite.name &&
        setupFiles.join() === suite.listedSetupFiles.join() &&
        (testFiles.some((file) => tests.has(file)) || testFiles.length + tests.size === 0),
    )
    // An error that our own probe test may have caused is not blamed on the project.
    const said = own
      .flatMap((probe) => errorOf(suite, probe) ?? [])
      .find((gist) => gist.includes('matchwright-probe') || readsTestPath(suite))
    suite.probes = own.filter((probe) => probe.seen ?? (probe.error && !said))
    if (own.length > 0 && suite.probes.length === own.length) return []
    const reason = suite.isBrowser ? REASONS.browser() : (failure ?? said ?? REASONS.noProbeResult())
    return UNCHECKED.probe(describeSuite(suite), reason)
  })
}

/** A set-up that looks at which test is running may do something else for the probe's test. */
export function readsTestPath({ setUp }: Suite): boolean {
  return [...setUp.files].some(
    (file) => SOURCE_FILE.test(file) && /\b(?:testPath|filepath)\b/.test(readText(file) ?? ''),
  )
}

/** The error that kept the probe's test from running, on one line. */
export function errorOf({ run }: Suite, { seen, error }: Probe): string | undefined {
  // Jest follows an error with the lines of code around it.
  const text = error?.replace(/^\s*>?\s*\d*\s\|.*$/gm, '')
  return seen || text === undefined ? undefined : gistOf(text, run.invocation.cwd)
}

/** Whether the probe saw the setup files run to their end. */
export function isSeenToLoad({ probes }: Suite): boolean {
  return probes.length > 0 && probes.every(({ seen }) => seen)
}

export interface ProbedMatchers {
  label: string
  names: string[]
}

/** The custom matchers of each suite, once for each environment in which they differ. */
export function probedMatchers({ suites, program }: Inventory): ProbedMatchers[] {
  return suites.flatMap((suite) => {
    const builtIns = builtInsOf(program, suite.runner)
    const lists = suite.probes.flatMap(({ seen, testFiles }) => {
      // `expect.extend` gives a matcher both forms. Few other names have both.
      const names = seen?.asymmetric.filter(
        (name) => seen.direct.includes(name) && !builtIns.has(name) && !NO_MATCHERS.includes(name),
      )
      return names ? { names: names.toSorted(), testFiles } : []
    })
    const areAlike = new Set(lists.map(({ names }) => names.join())).size === 1
    return lists
      .slice(0, areAlike ? 1 : undefined)
      .map(({ names, testFiles }) => ({ names, label: describeSuite(suite, areAlike ? [] : testFiles) }))
  })
}

const NO_MATCHERS = ['any', 'assert', 'closeTo']
