import { readIterable } from '../input/iterables.js'
import type { Context } from '../input/needs.js'
import {
  hasProperties,
  isArray,
  isIterator,
  isMap,
  isNamedInArray,
  isSet,
  keysOf,
  listsEntries,
  boxed,
  type Properties,
} from '../input/recognise.js'
import { LargestPairing } from './largest-pairing.js'
import type { Pairs } from './leftovers.js'
import { equalityBy, type Accepts, type Relation } from './relation.js'
import { remembered } from './remembered.js'

/** Up to this length, taking the first fit is tried before an index is built. */
const SHORT = 8

type Members = readonly unknown[]

/** The host's `toEqual`, with one more tester, which pairs the members of two arrays in any order. */
export function unorderedEquality(context: Context): Relation {
  const failures = new Map<object, { expected: Members; pairing: Pairs }>()
  const pairsUp = (a: Members, b: Members): boolean => {
    if (a.length !== b.length) return false
    // In a copy, a hole is undefined.
    if (a.length <= SHORT && firstFitsPair([...a], [...b], relation.matches)) return true
    if (a.length === 1) return false
    const pairing = new LargestPairing([...a], [...b], relation)
    if (pairing.pairsEveryPattern()) return true
    if (a.length > SHORT) failures.set(a, { expected: b, pairing })
    return false
  }
  const areSameArrays = remembered((a, b) => {
    if (!pairsUp(a, b)) return false
    const [left, right] = [namedProperties(a), namedProperties(b)]
    // Whether these count at all is for the host to say.
    return (
      left === right ||
      relation.matches(left, right) ||
      context.isEqual(Object.assign([], left), Object.assign([], right))
    )
  })

  const tester = (a: unknown, b: unknown): boolean | undefined => {
    if (!hasProperties(a) || !hasProperties(b)) return undefined
    if (isArray(a) && isArray(b)) return a === b || areSameArrays(a, b)
    // A host looks for each member of one in the other, so {[1, 2], [2, 1]} would be found in {[1, 2], [3]}.
    // And Jest 29.0 takes no tester inside. Whether two classes can be equal is left to the host.
    if (isCollection(a) && isCollection(b))
      return areSameArrays(contentsOf(a), contentsOf(b)) && (a.constructor === b.constructor || undefined)
    // The pairs that these yield are not the user's arrays: a=b is not b=a.
    if (listsEntries(a) && listsEntries(b)) return context.isEqual(a, b)
    return isIterator(a) && isIterator(b) ? areSameSequence(a, b) : undefined
  }

  const contents = new Map<object, Members>()
  /** The same array each time, so that a cycle through a Set is seen as one. */
  const contentsOf = (collection: ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>): Members => {
    const members =
      contents.get(collection) ??
      (isMap(collection) ? Array.from(collection, ([key, value]) => ({ key, value })) : [...collection])
    contents.set(collection, members)
    return members
  }

  /** The host would use both up, and any two that are used up are equal. */
  const areSameSequence = (a: Iterable<unknown>, b: Iterable<unknown>): boolean => {
    const [left, right] = [readIterable(a), readIterable(b)]
    if (!left || !right) return context.refuse('iterators that end', { argument: left ? b : a })
    return left.length === right.length && left.every((member, at) => isEqual(member, right[at]))
  }

  const testers = [...context.customTesters, tester, context.utils.iterableEquality]
  const isEqual: Accepts = (a, b) => context.equals(a, b, testers)
  const relation: Relation = {
    ...equalityBy(context, isEqual, [tester], true),
    failedPairing: (a, b) => (failures.get(a)?.expected === b ? failures.get(a)?.pairing : undefined),
  }
  return relation
}

function isCollection(value: unknown): value is ReadonlySet<unknown> | ReadonlyMap<unknown, unknown> {
  return isSet(value) || isMap(value)
}

function firstFitsPair(free: unknown[], patterns: Members, matches: Accepts): boolean {
  return patterns.every((pattern) => {
    const at = free.findIndex((member) => matches(member, pattern))
    if (at >= 0) free.splice(at, 1)
    return at >= 0
  })
}

const NO_PROPERTIES = {}

/** What `toEqual` sees of an array beside its members, such as the `index` of a match. Those keys come last. */
function namedProperties(array: Members): Properties {
  const keys = keysOf(array)
  const named = keys.slice(keys.findLastIndex((key) => !isNamedInArray(array, key)) + 1)
  return named.length === 0 ? NO_PROPERTIES : Object.fromEntries(named.map((key) => [key, boxed(array)[key]]))
}
