import { readIterable } from '../input/iterables.js'
import type { Context } from '../input/needs.js'
import {
  boxed,
  containedIn,
  hasProperties,
  isArray,
  isAsymmetric,
  isIterable,
  isLiteral,
  isMap,
  isSet,
  isTypedArray,
  keysOf,
  tagOf,
  type Properties,
} from '../input/recognise.js'
import { LargestPairing } from '../pairing/largest-pairing.js'
import type { Pairs } from '../pairing/leftovers.js'
import { hasProperty, type Reach } from '../pairing/path.js'
import type { Relation } from '../pairing/relation.js'
import { nearMisses } from './nearest.js'

/** Stands for the side that has nothing at a place. */
export const ABSENT = Symbol('absent')
/** The step to a key itself, and not to its value. */
export const A_KEY = '.(a key)'

const LONG_KEY = 60

/** One step into two values, and what each has there. */
export interface Part {
  step: string
  received: unknown
  expected: unknown
}

export function stepTo({ print }: Context, key: PropertyKey, inList = false): string {
  if (typeof key !== 'string') return `[${print(key)}]`
  if (inList && /^\d+$/.test(key)) return `[${key}]`
  if (key.length > LONG_KEY) return `[${print(`${key.slice(0, LONG_KEY / 2)}…${key.slice(-LONG_KEY / 2)}`)}]`
  return /^[\w$]+$/.test(key) ? `.${key}` : `[${print(key)}]`
}

/** The parts of two values that correspond. There are none when the two are best shown whole. */
export function partsOf(context: Context, received: unknown, expected: unknown, relation: Relation): Part[] {
  if (!hasProperties(received) || !hasProperties(expected) || isAsymmetric(received)) return []
  const sample = containedIn(expected)
  if (sample) return askedParts(context, received, sample, 'inherited')
  if (isAsymmetric(expected) || typeof received === 'function' || tagOf(received) !== tagOf(expected))
    return []
  if (isMap(received) && isMap(expected)) return mapParts(context, received, expected, relation)
  if (isSet(received) && isSet(expected)) return unorderedParts([...received], [...expected], relation)
  if (isArray(received) && isArray(expected) && relation.ignoresOrder) {
    const members = unorderedParts(
      [...received],
      [...expected],
      relation,
      relation.failedPairing?.(received, expected),
    )
    return members.length > 0
      ? members
      : propertyParts(context, received, expected).filter(({ step }) => !/^\[\d/.test(step))
  }
  if (tagOf(received) === 'Error') {
    const fieldsOf = (error: Properties): Properties => ({
      name: error.name,
      message: error.message,
      ...error,
    })
    const causes =
      expected.cause === undefined
        ? []
        : [{ step: '.cause', received: received.cause, expected: expected.cause }]
    return [...propertyParts(context, fieldsOf(received), fieldsOf(expected)), ...causes]
  }
  if (isArray(received) || isTypedArray(received)) return propertyParts(context, received, expected)
  if (isIterable(received) && isIterable(expected) && tagOf(received) !== 'String') {
    return propertyParts(context, readIterable(received) ?? [], readIterable(expected) ?? [])
  }
  return isKnownByText(context, received, expected) ? [] : propertyParts(context, received, expected)
}

/** The parts of `received` that `wanted` names. */
export function askedParts(context: Context, received: Properties, wanted: Properties, reach: Reach): Part[] {
  return keysOf(wanted).map((key) => ({
    step: stepTo(context, key),
    received: hasProperty(received, key, reach) ? received[key] : ABSENT,
    expected: wanted[key],
  }))
}

/** A decimal or a URL, whose fields mean less to its user than its text does. */
function isKnownByText({ print }: Context, received: Properties, expected: Properties): boolean {
  if (isLiteral(received)) return false
  if ('isEqualNode' in received || /^(URL|String)$/.test(tagOf(received))) return true
  const hasText = 'toJSON' in received || Object.hasOwn(boxed(Object.getPrototypeOf(received)), 'toString')
  return hasText && print(received) !== print(expected) && print(received).length < LONG_KEY
}

function propertyParts(context: Context, received: object, expected: object): Part[] {
  const inList = isArray(received) || isTypedArray(received)
  const valueAt = (object: object, key: PropertyKey): unknown =>
    hasProperty(object, key, 'enumerable') ? boxed(object)[key] : ABSENT
  const parts: Part[] = []
  const [held, wanted]: [string[], string[]] = [[], []]
  for (const key of new Set([...keysOf(received), ...keysOf(expected)])) {
    const [left, right] = [valueAt(received, key), valueAt(expected, key)]
    const isLone = left === ABSENT || right === ABSENT
    // `toEqual` overlooks a property that is undefined.
    if (isLone && !inList && (left === undefined || right === undefined)) continue
    if (isLone && typeof key === 'string' && key.length > LONG_KEY)
      (left === ABSENT ? wanted : held).push(key)
    else if (!Object.is(left, right))
      parts.push({ step: stepTo(context, key, inList), received: left, expected: right })
  }
  // In a path, which is cut, two long keys could look the same.
  for (let at = 0; at < Math.max(held.length, wanted.length); at++) {
    parts.push({ step: A_KEY, received: held[at] ?? ABSENT, expected: wanted[at] ?? ABSENT })
  }
  return parts
}

type AnyMap = ReadonlyMap<unknown, unknown>

function mapParts(context: Context, received: AnyMap, expected: AnyMap, relation: Relation): Part[] {
  const keys = [...new Set([...received.keys(), ...expected.keys()])]
  if (keys.some((key) => hasProperties(key) || String(key).length > LONG_KEY)) {
    const entriesOf = (map: AnyMap): unknown[] => Array.from(map, ([key, value]) => ({ key, value }))
    return unorderedParts(entriesOf(received), entriesOf(expected), relation)
  }
  const valueAt = (map: AnyMap, key: unknown): unknown => (map.has(key) ? map.get(key) : ABSENT)
  return keys.map((key) => ({
    step: `.get(${context.print(key)})`,
    received: valueAt(received, key),
    expected: valueAt(expected, key),
  }))
}

/** Only what is left once the equal members are paired. A step is the position in the received list. */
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
    ...missing
      .filter((at) => !memberOf.has(at))
      .map((at) => ({ step: '', received: ABSENT, expected: patterns[at] })),
    ...extra
      .filter((at) => !taken.has(at))
      .map((at) => ({ step: `[${at}]`, received: members[at], expected: ABSENT })),
  ]
}
