import { ask, declares } from '../../../values/classes.js'
import { areEntries, readIterable } from '../../../values/iterables.js'
import { givesAccount, isCollection } from '../../../values/kind.js'
import {
  boxed,
  isArray,
  isIterable,
  isIterator,
  isLiteral,
  isMap,
  isNamedInArray,
  isNode,
  isSet,
  isTypedArray,
  keysOf,
  listsEntries,
  tagOf,
  type Properties,
} from '../../../values/recognise.js'
import { wholeList } from '../input/lists.js'
import type { Context } from '../input/needs.js'
import { lazily } from '../messages/report.js'
import { LargestPairing } from '../pairing/largest-pairing.js'
import type { Pairs } from '../pairing/leftovers.js'
import { comparePlainData } from './compare-plain-data.js'
import type { Accepts, Relation } from './relation.js'
import { remembered } from './remembered.js'
import { compareTooDeep, isOverflow } from './too-deep.js'
import { couldBeSwapped, differUnseen, mustBeTakenWhole } from './value-objects.js'

/** Up to this length, taking the first fit is tried before an index is built. */
const SHORT = 8
/** A host lists the keys of a typed array, which for a long one takes more memory than a worker has. */
const LONG_BYTES = 10_000

type Members = readonly unknown[]

/** How a comparison departs from `toEqual`. */
interface Leniency {
  /** The order of arrays does not count, at any depth. */
  ignoresOrder?: boolean
  /** Numbers that are less than this apart are equal. */
  tolerance?: number
  /** Decides first on two objects that are not arrays. It returns undefined to leave them to the usual rules. */
  judge?: (a: object, b: object) => boolean | undefined
}

/**
 * The host's `toEqual`, with a tester of ours added. The tester applies the leniency, and corrects two faults of hosts.
 * It pairs the members of a Set or a Map one to one, and it tells apart value objects that have no public fields.
 */
export function equality(context: Context, { ignoresOrder, tolerance, judge }: Leniency = {}): Relation {
  const { customTesters, utils } = context
  const isLenient = ignoresOrder || tolerance !== undefined
  const strict = lazily(() => equality(context))
  const areClose = (a: unknown, b: unknown): boolean =>
    typeof a === 'number' && typeof b === 'number' && (a > b ? a - b : b - a) < (tolerance ?? 0)

  const failures = new Map<object, { expected: Members; pairing: Pairs }>()
  const pairsUp = (a: Members, b: Members): boolean => {
    if (a.length !== b.length) return false
    // In a copy, a hole is undefined.
    if (a.length <= SHORT && firstFitsPair([...a], [...b], relation.matches)) return true
    if (a.length === 1) return false
    const pairing = new LargestPairing(wholeList(context, a), wholeList(context, b), relation)
    if (pairing.pairsEveryPattern()) return true
    if (a.length > SHORT) failures.set(a, { expected: b, pairing })
    return false
  }
  const areSameArrays = remembered((a, b) => {
    if (!pairsUp(a, b)) return false
    const [left, right] = [namedProperties(a), namedProperties(b)]
    // Hosts differ on whether an array's named properties count, so the host decides.
    return (
      left === right ||
      relation.matches(left, right) ||
      context.isEqual(Object.assign([], left), Object.assign([], right))
    )
  })

  const contents = new Map<object, Members>()
  /** Returns the same array for the same collection, so that a cycle through a Set is detected. */
  const contentsIn = (collection: Iterable<unknown>): Members => {
    const members = contents.get(collection) ?? contentsOf(collection)
    contents.set(collection, members)
    return members
  }

  const compareIterables = (a: Iterable<unknown>, b: Iterable<unknown>): boolean | undefined => {
    // A host goes through the controls of a form or a select, and overlooks the rest.
    if (isNode(a)) return ask(a, 'isEqualNode', b) === false ? false : undefined
    if (isTypedArray(a) && isTypedArray(b)) {
      // Jest 29 compares the elements of a typed array a second time, without testers.
      const isOurs =
        tolerance === undefined
          ? a.length > LONG_BYTES && a.constructor === b.constructor
          : tagOf(a) === tagOf(b)
      return isOurs ? areSameSequence(a, b) : undefined
    }
    // The host would use both iterators up, and it treats any two used-up iterators as equal.
    if (isIterator(a) && isIterator(b)) return areSameSequence(wholeList(context, a), wholeList(context, b))
    const isBuiltIn = (isSet(a) && isSet(b)) || (isMap(a) && isMap(b))
    // These yield `[key, value]` pairs, whose order must still count: a=b is not b=a.
    if (!isBuiltIn && ignoresOrder && (listsEntries(a) || couldBeSwapped(a, b))) return strict().matches(a, b)
    if (!isBuiltIn && !(isCollection(a) && isCollection(b) && declares(a, 'has'))) return undefined
    // A host only looks for each member of one collection in the other, so it finds {1.001, 1.002} in {1, 50}. Jest
    // 29.0 also ignores testers there. The host still decides whether the class matters, and the order of a library's
    // collection.
    return (
      areSameArrays(contentsIn(a), contentsIn(b)) &&
      ((isBuiltIn && a.constructor === b.constructor) || undefined)
    )
  }

  const areSameSequence = (a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean =>
    a.length === b.length &&
    Array.prototype.every.call(a, (member, at) => Object.is(member, b[at]) || isEqual(member, b[at]))

  const tester = (a: unknown, b: unknown): boolean | undefined => {
    if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return areClose(a, b) || undefined
    if (a === b) return true
    if (isArray(a) || isArray(b))
      return ignoresOrder && isArray(a) && isArray(b) ? areSameArrays(a, b) : undefined
    const verdict = judge?.(a, b)
    if (verdict !== undefined) return verdict
    if (isIterable(a) && isIterable(b)) return compareIterables(a, b)
    if (isLenient ? !givesAccount(a) && !givesAccount(b) : isLiteral(a)) return undefined
    if (differUnseen(a, b)) return false
    return isLenient && mustBeTakenWhole(a, b, !ignoresOrder) ? strict().matches(a, b) : undefined
  }

  const testers = [...customTesters, tester, utils.iterableEquality]
  let isComparing = false
  const isEqual: Accepts = (a, b) => {
    if (isComparing) return context.equals(a, b, testers)
    isComparing = true
    try {
      return context.equals(a, b, testers)
    } catch (error) {
      if (!isOverflow(error)) throw error
      return compareTooDeep(context, a, b, isEqual, ignoresOrder)
    } finally {
      isComparing = false
    }
  }

  const self = { equals: context.equals }
  // This runs for every pair of members. It is a chain of closures because the engine inlines those, but not a loop.
  const acceptors = customTesters.map(
    (each): Accepts =>
      (a, b) =>
        !!each.call(self, a, b, testers),
  )
  if (tolerance !== undefined) acceptors.push(areClose)
  const testerAccepts =
    acceptors.length > 0
      ? acceptors.reduce((earlier, next) => (a, b) => earlier(a, b) || next(a, b))
      : undefined
  const relation: Relation = {
    matches: testerAccepts ? isEqual : (a, b) => comparePlainData(a, b, ignoresOrder) ?? isEqual(a, b),
    testerAccepts,
    ignoresOrder,
    failedPairing: (a, b) => (failures.get(a)?.expected === b ? failures.get(a)?.pairing : undefined),
  }
  return relation
}

/** The members of a collection. An entry becomes a record, so that its key is never paired with a value. */
export function contentsOf(collection: Iterable<unknown>): unknown[] {
  const members = readIterable(collection) ?? []
  return !isArray(collection) && areEntries(collection, members)
    ? members.map(([key, value]) => ({ key, value }))
    : members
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
export function namedProperties(array: Members): Properties {
  const keys = keysOf(array)
  const named = keys.slice(keys.findLastIndex((key) => !isNamedInArray(array, key)) + 1)
  return named.length === 0 ? NO_PROPERTIES : Object.fromEntries(named.map((key) => [key, boxed(array)[key]]))
}
