// Records what each asymmetric matcher has been compared with. A host does not say which value it prints a matcher
// beside, so a reason is shown only if the current assertion compared the matcher with exactly one value.
import type { Host } from '../hosts/host.js'
import type { MatcherResult } from '../types/definition.js'
import type { Call } from './call.js'

/** The comparisons of one matcher object in one assertion. */
export interface Trace {
  matcher: object
  host: Host
  /** These three say when the latest comparison was made. */
  test: string | undefined
  assertions: number
  snapshots: number
  value: unknown
  hasOtherValues: boolean
  mismatch: { call: Call; result: MatcherResult } | undefined
}

/** Counts printed snapshots. A change hides the reasons of earlier traces, since a snapshot must not contain one. */
let snapshots = 0
const watchedForSnapshots = new WeakSet<object>()

export function traceOf(
  matcher: object,
  call: Call,
  result: MatcherResult,
  earlier: Trace | undefined,
): Trace {
  const { host, received, state } = call
  const mismatch = result.pass === state.isNot ? { call, result } : undefined
  if (mismatch) watchSnapshots(host)
  const progress = host.progress?.()
  return {
    matcher,
    host,
    test: progress?.currentTestName,
    assertions: progress?.assertionCalls ?? 0,
    snapshots,
    value: received,
    hasOtherValues: earlier !== undefined && (earlier.hasOtherValues || !Object.is(earlier.value, received)),
    mismatch,
  }
}

/** Whether a comparison that starts now belongs to the same assertion as `trace`. */
export function isOngoing(trace: Trace): boolean {
  return assertionsSince(trace) === 0
}

/** The mismatch to show, if the matcher is printed now. */
export function shownMismatch(trace: Trace): Trace['mismatch'] {
  const since = assertionsSince(trace)
  const isCurrent = since === 0 || (since === 1 && trace.host.countsAfterVerdict === true)
  return isCurrent && !trace.hasOtherValues && trace.snapshots === snapshots ? trace.mismatch : undefined
}

function assertionsSince({ host, test, assertions }: Trace): number | undefined {
  const progress = host.progress?.()
  return test === progress?.currentTestName ? (progress?.assertionCalls ?? 0) - assertions : undefined
}

/** Counts snapshots with a serializer that accepts nothing. The host still asks it about each value that it prints. */
function watchSnapshots(host: Host): void {
  const expect = host.globalExpect?.()
  if (!expect || watchedForSnapshots.has(expect)) return
  watchedForSnapshots.add(expect)
  expect.addSnapshotSerializer?.({ test: () => (snapshots++, false), serialize: () => '' })
}
