import { isOutOfDate, type Outcome } from '../outcome.js'
import { renewSnapshot, type Snapshot, takeSnapshot } from './snapshot.js'

/** An outcome, and the state of the files that it holds for. Without a snapshot it cannot be used again. */
export interface Result {
  outcome: Outcome
  snapshot: Snapshot | undefined
}

/** `last` if it still holds, or else the result of calling `run`. */
export async function refresh(
  last: Result | undefined,
  run: () => Outcome | Promise<Outcome>,
): Promise<Result> {
  const renewed = last?.snapshot && renewSnapshot(last.outcome, last.snapshot)
  if (last && renewed) {
    const { outcome } = last
    return {
      outcome: outcome.status === 'written' ? { ...outcome, status: 'current' } : outcome,
      snapshot: renewed,
    }
  }
  const startedAt = Date.now()
  const outcome = await run()
  return { outcome, snapshot: isOutOfDate(outcome) ? undefined : takeSnapshot(outcome, startedAt) }
}
