import { defineMatchers, type TiedSet } from '../../index.js'
import { stepTo } from '../../values/describe.js'
import { isArray, isKey } from '../../values/recognise.js'
import { equality } from '../machinery/equality/equality.js'
import type { Relation } from '../machinery/equality/relation.js'
import type { GivenList } from '../machinery/input/argument-types.js'
import { listed, needComparable } from '../machinery/input/lists.js'
import { needArgument, type Context } from '../machinery/input/needs.js'
import { propertiesOf } from '../machinery/input/properties.js'
import type { Inclusion } from '../machinery/membership/inclusion.js'
import {
  asStored,
  compareKeys,
  isKeyPattern,
  keysInView,
  sameKey,
  type KeyPattern,
} from '../machinery/membership/own-keys.js'
import { doubtOwnProperties } from '../machinery/membership/served.js'
import { includesAll, includesAny, includesOne, includesOnly } from '../machinery/membership/verdicts.js'

/** `[key, value]`. A pair kept in a variable is inferred as a plain array, so its length is checked at run time. */
type Entry<E> = readonly [keyof E, E[keyof E]] | (unknown extends E ? readonly unknown[] : never)

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the definitions are the type
const define = <E>() =>
  defineMatchers({
    /**
     * Passes when the object has the key of `entry` as its own, with a value equal to the entry's.
     *
     * @example
     * expect({ id: 1, tags: ['new'] }).toContainEntry(['tags', ['new']])
     */
    toContainEntry(object: object, entry: Entry<E>) {
      needArgument(this, entry, isPair(entry), 'a [key, value] pair')
      return includesOne(this, ofEntries(this, object, [entry], 'have the entry'))
    },

    /**
     * Passes when the object has each of `entries`. It may have others.
     *
     * @example
     * expect({ x: 1, y: 2, z: 3 }).toContainEntries([['z', 3], ['x', 1]])
     */
    toContainEntries(object: object, entries: GivenList<Entry<E>>) {
      return includesAll(this, ofEntries(this, object, entries, 'have the entries'))
    },

    /**
     * Passes when the object has `entries` and no other enumerable ones, in any order.
     *
     * @example
     * expect({ x: 1, y: 2 }).toContainAllEntries([['y', 2], ['x', 1]])
     */
    toContainAllEntries(object: object, entries: GivenList<Entry<E>>) {
      return includesOnly(this, ofEntries(this, object, entries, 'have exactly the entries', true))
    },

    /**
     * Passes when the object has at least one of `entries`.
     *
     * @example
     * expect({ x: 1, y: 2 }).toContainAnyEntries([['x', 0], ['y', 2]])
     */
    toContainAnyEntries(object: object, entries: GivenList<Entry<E>>) {
      return includesAny(this, ofEntries(this, object, entries, 'have any of the entries'))
    },
  })

export interface Entries {
  received: unknown
  typeArgument: unknown
  matchers: ReturnType<typeof define<NoInfer<this['typeArgument']>>>
}

export const entries: TiedSet<Entries> = define()

function isPair(entry: unknown): entry is readonly [KeyPattern, unknown] {
  return isArray(entry) && entry.length === 2 && isKeyPattern(entry[0])
}

function ofEntries(
  context: Context,
  received: object,
  asked: unknown,
  claim: string,
  exact = false,
): Inclusion {
  const patterns = listed(context, asked, '[key, value] pairs', isPair).map(
    ([key, value]) => [asStored(key), value] as const,
  )
  needComparable(
    context,
    patterns.map(([, value]) => value),
  )
  const properties = propertiesOf(context, received)
  const askedKeys = patterns.map(([key]) => key)
  const { keys, candidates, others } = keysInView(properties, askedKeys, exact)
  const [ofKeys, ofValues] = [sameKey(context), equality(context)]
  const compared = {
    members: keys.map((key) => [key, properties[key]]),
    patterns,
    relation: sameEntry(ofKeys, ofValues),
  }
  return {
    received,
    claim,
    ...compared,
    candidates,
    // The verdict did not read their values, so the report does not either.
    others: () => others().map((key) => [key, undefined]),
    show: (entry) => context.print(entry),
    compare(entry, pattern) {
      if (!isPair(entry) || !isPair(pattern)) return undefined
      const [[key, value], [askedKey, expected]] = [entry, pattern]
      const comparison =
        isKey(key) && ofKeys.matches(key, askedKey)
          ? { step: stepTo(key, isArray(received)), received: value, expected }
          : compareKeys(key, askedKey)
      return comparison && { ...comparison, relation: ofValues }
    },
    doubtMismatch: doubtOwnProperties(context, received, compared, askedKeys, (entry) => entry),
  }
}

/** An entry is looked up by its key alone, since a tester may call any two values equal. */
function sameEntry(ofKeys: Relation, ofValues: Relation): Relation {
  return {
    partOf: (pattern) => (isPair(pattern) ? { 0: pattern[0] } : {}),
    matches: (entry, pattern) =>
      isPair(entry) &&
      isPair(pattern) &&
      ofKeys.matches(entry[0], pattern[0]) &&
      ofValues.matches(entry[1], pattern[1]),
  }
}
