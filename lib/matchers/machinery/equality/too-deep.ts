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
 * The verdict on two values that the host cannot get to the bottom of. The difference finder can, and the host is asked
 * only about the leaves. One that differs settles nothing if its holder could pair up otherwise, or be a tester's to judge.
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
    // It is a leaf that is too deep, or the value has no end.
  }
  const needs = `values that are nested within the limit of the call stack, which is ${SURE_DEPTH} levels or more`
  return context.refuse(needs, { argument: expected })
}
