import { A_KEY } from '../../../values/describe.js'
import { isAsymmetric, isKey, keysOf, type AsymmetricMatcher } from '../../../values/recognise.js'
import type { Relation } from '../equality/relation.js'
import type { Context } from '../input/needs.js'
import { textDistance } from '../messages/distance.js'
import { NONE } from '../pairing/leftovers.js'
import type { Candidates } from '../pairing/pair-by-name.js'
import type { Comparison } from './inclusion.js'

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
  }
}

/**
 * The keys to pair with `asked`. An own key that is asked for by name counts even if it is not enumerable, such as an
 * error's `message`. Unless the match is `exact`, one key can match every pattern that names it.
 */
export function keysInView(object: object, asked: readonly KeyPattern[], exact: boolean): View {
  const named = asked.filter((key): key is PropertyKey => isKey(key) && Object.hasOwn(object, key))
  const areNames = asked.every(isKey)
  if (areNames && !exact)
    return {
      keys: named,
      candidates: positionsIn(named, asked),
      others: () => keysBut(object, new Set(named)),
    }

  const taken = new Set(named)
  const hasRepeats = taken.size < named.length
  return {
    keys: (exact && hasRepeats ? [...taken] : named).concat(keysBut(object, taken)),
    candidates: areNames && !hasRepeats ? positionsIn(named, asked) : undefined,
    others: () => [],
  }
}

interface View {
  keys: PropertyKey[]
  candidates: Candidates | undefined
  /** The object's remaining keys, which only a report needs. */
  others: () => PropertyKey[]
}

function keysBut(object: object, taken: ReadonlySet<PropertyKey>): PropertyKey[] {
  return keysOf(object).filter((key) => !taken.has(key))
}

/** A key is a near miss only if it could be a misspelling of the one that was asked for. */
export function compareKeys(key: unknown, asked: unknown): Comparison | undefined {
  const isNear =
    isKey(key) &&
    isKey(asked) &&
    key !== asked &&
    textDistance(String(key).toLowerCase(), String(asked).toLowerCase()) < 0.5
  return isNear ? { step: A_KEY, received: key, expected: asked } : undefined
}

/** `named` is what a filter left of `asked`. */
function positionsIn(named: readonly PropertyKey[], asked: readonly KeyPattern[]): Candidates {
  let next = 0
  return asked.map((key) => (key === named[next] ? next++ : NONE))
}
