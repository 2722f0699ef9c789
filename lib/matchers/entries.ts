import { defineMatchers } from '../index.js'
import { includesAll, includesAny, includesOne, includesOnly, type Inclusion } from './pairing/inclusion.js'
import { equality, type Relation } from './pairing/relation.js'
import { needArgument, propertiesOf, type Context } from './input/needs.js'
import { asStored, isKeyPattern, keysInView, sameKey, type KeyPattern } from './pairing/own-keys.js'
import { isArray } from './input/recognise.js'
import { section } from './reports/report.js'

/** `[key, value]`. A pair kept in a variable is inferred as a plain array, so its length is checked at run time. */
export type Entry = readonly unknown[]

export const entries = defineMatchers({
  /**
   * Passes when the object has the key of `entry` as its own, with a value equal to the entry's.
   *
   * @example
   * expect({ id: 1, tags: ['new'] }).toContainEntry(['tags', ['new']])
   */
  toContainEntry(object: object, entry: Entry) {
    needArgument(this, entry, isPair(entry), 'a [key, value] pair')
    const inclusion = ofEntries(this, object, [entry], 'have the entry')
    const result = includesOne(this, inclusion)
    const found = (): string => (result.pass ? '' : section('It has', inclusion.members, this.print))
    return { ...result, message: () => result.message() + found() }
  },

  /**
   * Passes when the object has each of `entries`. It may have others.
   *
   * @example
   * expect({ x: 1, y: 2, z: 3 }).toContainEntries([['z', 3], ['x', 1]])
   */
  toContainEntries(object: object, entries: readonly Entry[]) {
    return includesAll(this, ofEntries(this, object, entries, 'have the entries'))
  },

  /**
   * Passes when the object has `entries` and no other enumerable ones, in any order.
   *
   * @example
   * expect({ x: 1, y: 2 }).toContainAllEntries([['y', 2], ['x', 1]])
   */
  toContainAllEntries(object: object, entries: readonly Entry[]) {
    return includesOnly(this, ofEntries(this, object, entries, 'have exactly the entries', true))
  },

  /**
   * Passes when the object has at least one of `entries`.
   *
   * @example
   * expect({ x: 1, y: 2 }).toContainAnyEntries([['x', 0], ['y', 2]])
   */
  toContainAnyEntries(object: object, entries: readonly Entry[]) {
    return includesAny(this, ofEntries(this, object, entries, 'have any of the entries'))
  },
})

function isPair(entry: unknown): entry is readonly [KeyPattern, unknown] {
  return isArray(entry) && entry.length === 2 && isKeyPattern(entry[0])
}

function ofEntries(
  context: Context,
  received: object,
  asked: readonly Entry[],
  claim: string,
  exact = false,
): Inclusion {
  const pairs = isArray(asked) ? [...asked] : undefined
  if (!pairs?.every(isPair)) return context.refuse('an array of [key, value] pairs', { argument: asked })
  const patterns = pairs.map(([key, value]) => [asStored(key), value] as const)
  const properties = propertiesOf(context, received)
  const askedKeys = patterns.map(([key]) => key)
  const { keys, candidates } = keysInView(properties, askedKeys, exact)
  const members = keys.map((key) => [key, properties[key]])
  const show = (position: number): string => context.print(members[position])
  return { received, members, patterns, claim, relation: sameEntry(context), candidates, show }
}

/** The key alone finds an entry, whatever a tester makes of its value. */
function sameEntry(context: Context): Relation {
  const [key, value] = [sameKey(context), equality(context)]
  return {
    ...key,
    outline: (pattern) => ({ value: isPair(pattern) ? { 0: pattern[0] } : {}, partial: true }),
    matches: (entry, pattern) =>
      isPair(entry) &&
      isPair(pattern) &&
      key.matches(entry[0], pattern[0]) &&
      value.matches(entry[1], pattern[1]),
  }
}
