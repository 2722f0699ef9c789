import { declares } from '../../../values/classes.js'
import type { Difference } from '../../../values/describe.js'
import { kindOf } from '../../../values/kind.js'
import { isLiteral, isNode, keysOf, tagOf } from '../../../values/recognise.js'
import { hidesState, unlistedNamesOf } from '../../../values/shown.js'
import { equality } from '../equality/equality.js'
import { actionOf, type Action } from '../input/action.js'
import { hasBehaviour, publicKeysOf } from '../input/emptiness.js'
import { needFunction, synchronous, type Context } from '../input/needs.js'
import { shownBy } from './state.js'
import { watch } from './watch.js'

export interface Change {
  before: unknown
  after: unknown
  changed: boolean
  /** `before` itself was altered, and no longer shows what it was. */
  inPlace: boolean
  /** Where the snapshots differ. It is empty if equality alone showed the change. */
  places: Difference[]
}

/** Reads the value before and after the action. */
export function observe(context: Context, action: Action, read: () => unknown): Change {
  needFunction(context, read, 'a function that reads the value')
  const act = actionOf(context, action)
  const before = synchronous(context, read, read())
  const changesIn = watch(before)
  const returned = act()
  const after = synchronous(context, read, read())
  const altered = changesIn(before)
  const inPlace = altered.length > 0
  const isSame = Object.is(after, before)
  const places = isSame ? altered : changesIn(after)
  const { equals, customTesters } = context
  // If the old value was replaced but not altered, the host and its testers can still compare it with the new one.
  const canCompare = !isSame && !inPlace && (places.length > 0 || customTesters.length > 0)
  const isUnequal = canCompare && !equality(context).matches(after, before)
  const changed = canCompare
    ? isUnequal || (places.length > 0 && !equality(context, { judge: byWhatTheyShow }).matches(after, before))
    : places.length > 0
  // An async action may not have made its change yet, and a hidden value may not show it. Both are refused.
  if (!changed) synchronous(context, action, returned)
  const isJudged = (): boolean =>
    !isSame &&
    customTesters.some((tester) => tester.call({ equals }, after, before, customTesters) !== undefined)
  if (!changed && isOutOfSight(after) && !isJudged()) {
    const needs = `a function that returns a value whose content it can see (it returned ${context.print(after)})`
    context.refuse(needs, { argument: read })
  }
  return { before, after, changed, inPlace, places: changed && !isUnequal ? places : [] }
}

/** The host compares fields, and so misses what two instances show through their getters. */
function byWhatTheyShow(a: object, b: object): false | undefined {
  const isGuarded = (object: object): boolean =>
    kindOf(object) !== 'collection' &&
    !isLiteral(object) &&
    (isNode(object) || hidesState(object) || unlistedNamesOf(object).length > 0)
  return a.constructor === b.constructor && isGuarded(a) && watch(b)(a).length > 0 ? false : undefined
}

/** Whether nothing at all of the value can be seen, so that it could change without its snapshot showing it. */
function isOutOfSight(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || kindOf(value) !== 'instance') return false
  if (declares(value, 'toJSON') || shownBy(value, 'instance').length > 0) return false
  return tagOf(value) === 'Object'
    ? hasBehaviour(value) && keysOf(value).length === 0
    : publicKeysOf(value).length === 0
}

/**
 * Whether `after` equals `expected`. It overlooks caches that we filled by running getters, which the host would see.
 */
export function hasBecome(context: Context, after: unknown, expected: unknown): boolean {
  if (equality(context).matches(after, expected)) return true
  const looksAlike = (a: object, b: object): boolean | undefined =>
    (kindOf(a) === 'instance' && unlistedNamesOf(a).length > 0 && watch(b)(a).length === 0) || undefined
  return equality(context, { judge: looksAlike }).matches(after, expected)
}
