import { actionOf, type Action } from '../input/action.js'
import { needFunction, synchronous, type Context } from '../input/needs.js'
import { isRecord, keysOf } from '../input/recognise.js'
import { isOutOfSight, isSameSnapshot, snapshotOf } from './snapshot.js'

export interface Change {
  before: unknown
  after: unknown
  changed: boolean
  /** `before` itself was altered, and no longer shows what it was. */
  inPlace: boolean
}

/** Reads the value on either side of the action. */
export function observe(context: Context, action: Action, read: () => unknown): Change {
  needFunction(context, read, 'a function that reads the value')
  const act = actionOf(context, action)
  const before = synchronous(context, read, read())
  const snapshot = snapshotOf(before)
  const returned = act()
  const after = synchronous(context, read, read())
  const inPlace = !isSameSnapshot(snapshot, snapshotOf(before))
  const differs = (): boolean => !isSameSnapshot(snapshot, snapshotOf(after))
  // The host calls any two instances equal whose fields are all private, unless a tester knows better.
  const { equals, customTesters } = context
  const isJudged = customTesters.some(
    (tester) => tester.call({ equals }, after, before, customTesters) !== undefined,
  )
  const isHostBlind =
    !isJudged && [before, after].every((value) => isRecord(value) && keysOf(value).length === 0)
  const changed = inPlace ? differs() : !context.isEqual(after, before) || (isHostBlind && differs())
  // The change may be yet to come, or out of sight, so "no change" would be a guess.
  if (!changed) synchronous(context, action, returned)
  if (!changed && isOutOfSight(after) && (after === before || !isJudged)) {
    const needs = `a function that returns a value whose content it can see (it returned ${context.print(after)})`
    context.refuse(needs, { argument: read })
  }
  return { before, after, changed, inPlace }
}
