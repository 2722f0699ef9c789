// A host compares by recursion, and its stack overflows on a long linked list.
import { differences, wayTo, type Place } from '../../../values/differences.js'
import { SLIGHT } from '../../../values/parts.js'
import { boxed } from '../../../values/recognise.js'
import { ABSENT } from '../../../values/shape.js'
import type { Context } from '../input/needs.js'
import type { Accepts } from './relation.js'

/** Every host's stack holds a comparison of this many levels. */
const SURE_DEPTH = 200

export function isOverflow(error: unknown): boolean {
  return /call stack|too much recursion/.test(String(boxed(error).message))
}

/**
 * Compares two values that overflow the host's stack. `differences` walks them without recursion, and the host compares
 * only the leaves. A differing leaf proves nothing inside an unordered collection, or if a tester is registered, so
 * those cases are refused.
 */
export function compareTooDeep(
  context: Context,
  received: unknown,
  expected: unknown,
  isEqual: Accepts,
  ignoresOrder?: boolean,
): boolean {
  const isUnordered = ({ among }: Place): boolean =>
    !!among && !among.keys && (ignoresOrder || among.open !== '[')
  const differs = (place: Place): boolean =>
    [place.received, place.expected].includes(ABSENT)
      ? place.rank !== SLIGHT
      : !isEqual(place.received, place.expected)
  try {
    let first: Place | undefined
    for (const place of differences({ received, expected })) {
      if (!differs(place)) continue
      first = place
      break
    }
    if (!first) return true
    if (context.customTesters.length === 0 && !wayTo(first).some(isUnordered)) return false
  } catch {
    // Either a leaf is itself too deep, or the value is endless.
  }
  const needs = `values that are nested within the limit of the call stack, which is ${SURE_DEPTH} levels or more`
  return context.refuse(needs, { argument: expected })
}
