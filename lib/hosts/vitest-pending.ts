import type { PendingAssertion, State, VitestTask } from './host.js'
import { fileProvisionally, remove } from './provisional-failure.js'
import { hostGlobal } from './registry.js'

/** With neither a test nor a file, as under the Chai plugin, a dropped failure is an unhandled rejection. */
export function holdRunOpen(assertion: PendingAssertion, state: State): void {
  const current = hostGlobal<{ current?: VitestTask }>('__vitest_worker__')?.current
  // Vitest 3 gives a matcher no task. The worker's is right unless tests are running side by side.
  const task = state.task ?? (current?.concurrent ? undefined : current)
  if (task && waitAtEndOf(task, assertion, state)) return
  if (current?.file) failFile(current.file, assertion)
}

function waitAtEndOf(task: VitestTask, assertion: PendingAssertion, state: State): boolean {
  if (!task.context || task.result?.duration !== undefined) return false
  try {
    task.context.onTestFinished(() => reportOn(task, assertion, state))
  } catch {
    // Vitest refuses this hook inside another of its kind.
    return false
  }
  assertion.claimed = true
  return true
}

function failFile(file: VitestTask, assertion: PendingAssertion): void {
  fileProvisionally(assertion, ({ name, message, stack }) => {
    const result = (file.result ??= { state: 'run' })
    const errors = (result.errors ??= [])
    const error = { name, message, stack }
    errors.push(error)
    result.state = 'fail'
    return () => {
      if (result.duration !== undefined) return
      remove(errors, error)
      if (errors.length === 0) result.state = 'run'
    }
  })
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
