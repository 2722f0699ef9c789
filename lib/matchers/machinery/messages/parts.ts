import { stepTo } from '../../../values/describe.js'
import { isBuiltInValue } from '../../../values/kind.js'
import type { Part } from '../../../values/parts.js'
import {
  containedIn,
  hasProperties,
  isArray,
  isAsymmetric,
  isIterable,
  isMap,
  isTypedArray,
  keysOf,
  tagOf,
  type Properties,
} from '../../../values/recognise.js'
import { shapeOf } from '../../../values/shape-of.js'
import { ABSENT } from '../../../values/shape.js'
import { contentsOf, namedProperties } from '../equality/equality.js'
import type { Relation } from '../equality/relation.js'
import { LargestPairing } from '../pairing/largest-pairing.js'
import type { Pairs } from '../pairing/leftovers.js'
import { nearMisses } from './nearest.js'

/** The parts of two values that correspond under the relation, where that is not by key or position. */
export function partsByRelation({ received, expected }: Part, relation: Relation): Part[] | undefined {
  if (!hasProperties(received) || !hasProperties(expected) || isAsymmetric(received)) return undefined
  const sample = containedIn(expected)
  if (sample) return askedParts(received, sample)
  if (tagOf(received) !== tagOf(expected) || isAsymmetric(expected)) return []
  if (tagOf(received) === 'Error') {
    // Hosts compare a cause only when one is expected.
    const comparedIn = (error: Properties): Properties => ({
      name: error.name,
      message: error.message,
      ...error,
      cause: expected.cause === undefined ? undefined : error.cause,
    })
    return [{ received: comparedIn(received), expected: comparedIn(expected) }]
  }
  if (isArray(received) && isArray(expected)) {
    if (!relation.ignoresOrder) return undefined
    const parts = unorderedParts(
      contentsOf(received),
      contentsOf(expected),
      relation,
      relation.failedPairing?.(received, expected),
    )
    return parts.length > 0
      ? parts
      : [{ received: namedProperties(received), expected: namedProperties(expected) }]
  }
  if (!isIterable(received) || !isIterable(expected) || isTypedArray(received) || isBuiltInValue(received))
    return undefined
  const [a, b] = [received, expected].map((value) => shapeOf(value).members?.style)
  if (a === 'map' && b === 'map') return undefined
  const [left, right] = [contentsOf(received), contentsOf(expected)]
  if (a === 'set' || isMap(received)) return unorderedParts(left, right, relation)
  return relation.matches(left, right) ? undefined : [{ received: left, expected: right }]
}

/** The parts of `received` that `wanted` names. */
export function askedParts(received: Properties, wanted: Properties): Part[] {
  return keysOf(wanted).map((key) => ({
    step: stepTo(key),
    received: key in received ? received[key] : ABSENT,
    expected: wanted[key],
  }))
}

/** The parts that are left once equal members are paired. Each step is a position in the received list. */
function unorderedParts(
  members: unknown[],
  patterns: unknown[],
  relation: Relation,
  pairing: Pairs = new LargestPairing(members, patterns, relation),
): Part[] {
  const { missing, extra } = pairing.leftovers()
  const isLonePair = missing.length === 1 && extra.length === 1
  const memberOf = isLonePair
    ? new Map(missing.map((at) => [at, extra[0] ?? 0]))
    : nearMisses(members, patterns, { missing, extra }, relation).memberOf
  const taken = new Set(memberOf.values())
  return [
    ...Array.from(memberOf, ([pattern, at]) => ({
      step: `[${at}]`,
      received: members[at],
      expected: patterns[pattern],
    })),
    ...missing.filter((at) => !memberOf.has(at)).map((at) => ({ received: ABSENT, expected: patterns[at] })),
    ...extra
      .filter((at) => !taken.has(at))
      .map((at) => ({ step: `[${at}]`, received: members[at], expected: ABSENT })),
  ]
}
