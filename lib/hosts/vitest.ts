import { findChaiMatcher, isExtendError } from './chai-matcher.js'
import type { Host, PendingAssertion, State, VitestTask } from './host.js'
import { hostGlobal } from './registry.js'
import { findSnapshotMatcher } from './vitest-snapshots.js'

interface Worker {
  current?: VitestTask
  onCleanup?(listener: () => Promise<void>): void
}

/** Vitest, and `@vitest/expect` as a Chai plugin. */
export const vitest: Host = {
  findMatcher: (name, state) => findChaiMatcher(name, state) ?? findSnapshotMatcher(name, state),
  label({ assertion }) {
    const label = assertion?.__flags.message
    return typeof label === 'string' ? label : undefined
  },
  drawsDiff: ({ actual, expected }) => actual !== undefined && expected !== undefined,
  diff: ({ actual, expected }, state) => state.utils.printDiffOrStringify(actual, expected),
  rememberSite({ assertion }) {
    if (assertion) assertion.__flags.error ??= new Error()
  },
  isStacklessFailure: isExtendError,
  holdRunOpen,
}

function holdRunOpen(assertion: PendingAssertion, state: State): void {
  const worker = hostGlobal<Worker>('__vitest_worker__')
  // Vitest 3 gives a matcher no task. The worker's is right unless tests are running side by side.
  const task = state.task ?? (worker?.current?.concurrent ? undefined : worker?.current)

  if (task?.context && task.result?.state === 'run') {
    assertion.claimed = true
    task.context.onTestFinished(() => reportOn(task, assertion, state))
  } else {
    // A dropped failure is an unhandled rejection, as long as the worker is still there to see it.
    worker?.onCleanup?.(() => assertion.settled)
  }
}

async function reportOn(task: VitestTask, assertion: PendingAssertion, state: State): Promise<void> {
  const outlivedTest = assertion.running
  // A test that timed out in the matcher has failed already, and would only time out again here.
  if (outlivedTest && task.result?.state === 'fail') return
  await assertion.settled
  const problem = assertion.problem()
  if (problem) throw problem
  // expect.soft handles the failure itself, so only its lateness shows that the await is missing.
  if (state.soft && outlivedTest && !task.concurrent && assertion.lastFailure) {
    throw assertion.explain(assertion.lastFailure)
  }
}
