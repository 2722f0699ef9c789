// Tries a set of changes with the compiler and the runner.
import { shown } from '../project/paths.js'
import { describeDiagnostic } from '../project/place.js'
import type { Progress } from '../project/progress.js'
import type { Run } from '../runner/answers.js'
import { RUNNER_TITLES } from '../runner/invocations.js'
import { runTest } from '../runner/run-test.js'
import type { NewErrors } from './new-errors.js'
import { compareRuns } from './prove-runs.js'
import { compile, findNewErrors, type TypeTrial } from './prove-types.js'

export interface Trial extends TypeTrial {
  /** What the runner said before the changes. It is asked again, and must load and run the same files. */
  runs: Run[]
  /** The setup files and tests that it may gain. */
  newFiles?: string[] | undefined
  /**
   * A test file that must pass in one of `runs`, which are tried in turn. It may fail if it failed before the changes.
   */
  test?: { file: string; runs: Run[] } | undefined
}

export interface Proof extends NewErrors {
  /** A sentence that says why the changes must be undone. */
  problem: string | undefined
  /** The runs as they are now. */
  runs: Run[]
  /** The run in which the test passed. */
  passedIn: Run | undefined
}

/** Checks the changes. It restores nothing, since the caller may fix the problem and try again. */
export async function prove(trial: Trial, progress: Progress): Promise<Proof> {
  const { changes, configFiles, runs, newFiles = [], test } = trial
  // The children work while this process compiles.
  const testing = test && tryTest(test)
  const comparing = compareRuns(runs, newFiles)
  progress.step('Checking the types')
  const compiled = configFiles.length > 0 ? compile(trial) : []
  if (runs[0]) progress.step(`Waiting for ${RUNNER_TITLES[runs[0].invocation.runner]}`)
  const [tested, comparison] = await Promise.all([testing, comparing])

  progress.step('Comparing with the project as it was')
  const errors = await findNewErrors(compiled, changes)
  const isOldFailure =
    test &&
    tested?.failure &&
    !changes.created().includes(test.file) &&
    (await changes.whileUndone(() => tryTest(test))).failure
  const [error] = errors.added
  const problem =
    comparison.problem ??
    (isOldFailure ? undefined : tested?.failure) ??
    (error && `The changes would add a compiler error. ${describeDiagnostic(error, configFiles[0] ?? '')}`)
  return { ...errors, problem, runs: comparison.runs, passedIn: tested?.passedIn }
}

async function tryTest({
  file,
  runs,
}: NonNullable<Trial['test']>): Promise<{ passedIn?: Run; failure?: string }> {
  let result = {}
  for (const run of runs) {
    const reason = await runTest(run, file)
    if (reason === undefined) return { passedIn: run }
    result = { failure: `${RUNNER_TITLES[run.invocation.runner]} does not pass ${shown(file)}: ${reason}.` }
  }
  return result
}

const MOST_LISTED = 10

/** Describes the new errors that do not make the command fail. Each item is a heading with its lines. */
export function describeLeftErrors({ uncovered, unusedDirectives }: NewErrors): string[] {
  const lists = [
    ['With more types loaded, the compiler now sees these older mistakes:', uncovered],
    ['These @ts-expect-error comments are no longer needed. Delete them:', unusedDirectives],
  ] as const
  return lists.flatMap(([heading, errors]) => {
    const lines = errors.slice(0, MOST_LISTED).map((error) => describeDiagnostic(error, ''))
    if (errors.length > MOST_LISTED) lines.push(`and ${errors.length - MOST_LISTED} more`)
    return errors.length > 0 ? [[heading, ...lines].join('\n    ')] : []
  })
}
