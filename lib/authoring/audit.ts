// Reports async assertions that nobody awaited. A later hook or test may still await one, so the runner is told nothing
// until the file ends. That way no report ever has to be withdrawn.
import type { Audit, Scope } from '../hosts/host.js'
import { realTimers } from '../hosts/timers.js'
import type { Call } from './call.js'
import { moveTo, type Site } from './site.js'
import type { Watch } from './watch.js'

interface AsyncAssertion {
  call: Call
  site: Site
  watch: Watch
}

interface Suspect extends AsyncAssertion {
  scope: Scope
  /** True when the host awaits the promise for the test. Only an unhandled rejection then shows a missing `await`. */
  isHidden: boolean
}

/** How many milliseconds the end of a file waits. A hidden assertion gets less, since it may only have lost a race. */
const PATIENCE = { forgotten: 3000, hidden: 1000 }

const suspectsByFile = new WeakMap<object, Set<Suspect>>()

export function auditIfUnawaited(assertion: AsyncAssertion): void {
  const { host, state } = assertion.call
  const { watch } = assertion
  const isHidden = host.guard?.hidesAwait?.(state) === true
  const scope =
    (isHidden ? watch.isRunning : !watch.isAwaited && !watch.hasPassed) && host.guard?.scopeOf(state)
  if (!scope) return
  const suspects = suspectsIn(scope)
  const suspect = { ...assertion, scope, isHidden }
  suspects.add(suspect)
  // A suspect holds its received value, which must not stay in memory until the file ends.
  watch.onCleared = () => {
    if (isHidden && !watch.hasPassed) return
    suspects.delete(suspect)
    watch.onCleared = undefined
  }
}

function suspectsIn(scope: Scope): Set<Suspect> {
  const known = suspectsByFile.get(scope.file)
  if (known) return known
  const suspects = new Set<Suspect>()
  suspectsByFile.set(scope.file, suspects)
  const audit: Audit = {
    settle: () => settle([...suspects].filter((one) => isOverdue(one) && !one.scope.mayDependOnTeardown)),
    close(unhandled = []) {
      suspectsByFile.delete(scope.file)
      const guilty = [...suspects].filter((suspect) => isForgotten(suspect, unhandled))
      suspects.clear()
      for (const { watch } of guilty) watch.silence()
      return guilty.map(({ call, watch, site }) => moveTo(notAwaited(call, watch), site))
    },
  }
  scope.atEnd(audit)
  return suspects
}

function isOverdue({ watch, isHidden, scope }: Suspect): boolean {
  return watch.isRunning && (isHidden || !watch.isAwaited) && !scope.wasCutShort()
}

function isForgotten(suspect: Suspect, unhandled: unknown[]): boolean {
  const { failure, isAwaited } = suspect.watch
  if (suspect.isHidden) return failure !== undefined && unhandled.includes(failure.error)
  return failure ? !isAwaited : isOverdue(suspect)
}

async function settle(overdue: Suspect[]): Promise<void> {
  // Under fake timers there is no way to bound the wait.
  const timers = realTimers()
  if (!timers || overdue.length === 0) return
  const { set, clear } = timers
  const waitFor = ({ watch, isHidden }: Suspect): Promise<unknown> =>
    new Promise((resolve) => {
      const timer = set(resolve, isHidden ? PATIENCE.hidden : PATIENCE.forgotten)
      watch.silence()
      watch.onFinished = () => {
        clear(timer)
        // The host's verdict, and any unhandled rejection, follow in microtasks.
        set(resolve, 0)
      }
    })
  await Promise.all(overdue.map(waitFor))
}

function notAwaited({ name, state, args }: Call, { failure }: Watch): Error {
  const start = 'soft' in state && state.soft ? 'expect.soft' : 'expect'
  const chain = [state.promise, state.isNot && 'not', name].filter(Boolean).join('.')
  const fix = `${name} is async and was not awaited. Write: await ${start}(…).${chain}(${args.length > 0 ? '…' : ''})`
  if (!failure) return new Error(`${fix}\n\nIt was still running when the file ended.`)
  const { error } = failure
  const reason = typeof error === 'object' && error !== null && 'message' in error ? error.message : error
  return new Error(`${fix}\n\nIt failed with: ${String(reason)}`)
}
