import type { Relation } from '../pairing/relation.js'
import type { Context } from './needs.js'
import { isAsymmetric, isKey, keysOf, type AsymmetricMatcher } from './recognise.js'

/** A key, or an asymmetric matcher for one. */
export type KeyPattern = PropertyKey | AsymmetricMatcher

export function isKeyPattern(value: unknown): value is KeyPattern {
  return isKey(value) || isAsymmetric(value)
}

/** An object keeps a numeric key as a string. */
export function asStored(key: KeyPattern): KeyPattern {
  return typeof key === 'number' ? String(key) : key
}

/** As in `toEqual`, a tester has no say over keys. */
export function sameKey(context: Context): Relation {
  return {
    matches: (key, pattern) => (isKey(pattern) ? key === pattern : context.isEqual(key, pattern)),
    hasTesters: false,
  }
}

/**
 * The keys to pair with `asked`. An own key that is asked for by name counts even if it is not enumerable, as an
 * error's `message` is not. Unless the match is `exact`, it also serves every pattern that names it.
 */
export function keysInView(object: object, asked: readonly KeyPattern[], exact: boolean): PropertyKey[] {
  const isOwn = (key: KeyPattern): key is PropertyKey => isKey(key) && Object.hasOwn(object, key)
  if (exact) {
    const hidden = asked.filter(
      (key) => isKey(key) && !Object.prototype.propertyIsEnumerable.call(object, key),
    )
    return [...keysOf(object), ...new Set(hidden.filter(isOwn))]
  }
  const named = asked.filter(isOwn)
  if (asked.every(isKey)) return named
  const taken = new Set(named)
  return [...named, ...keysOf(object).filter((key) => !taken.has(key))]
}
