// Each function here summarises one kind of object as a primitive. Equal objects get the same one on every host.
import {
  hasProperties,
  isAsymmetric,
  isDate,
  isMap,
  isNamedInArray,
  isSet,
  isTypedArray,
  tagOf,
  textOf,
} from '../../../values/recognise.js'
import { UNKNOWN } from './path.js'

/** A hash of the keys, in any order. `toEqual` overlooks a key whose value is undefined. */
export function shape(value: unknown): unknown {
  return hashKeys(value, false)
}

/** On Jest a tester is asked about a key whose value is undefined, and may call that equal to anything. */
export function shapeDespiteTesters(value: unknown): unknown {
  return hashKeys(value, true)
}

function hashKeys(value: unknown, doubtsUndefined: boolean): unknown {
  if (!hasProperties(value)) return undefined
  let sum = 0
  for (const key of Object.keys(value)) {
    if (isNamedInArray(value, key)) continue
    const property = value[key]
    // Jest lets an asymmetric matcher stand for a key that is missing.
    if (isAsymmetric(property) || (doubtsUndefined && property === undefined)) return UNKNOWN
    if (property !== undefined) sum = (sum + hash(key)) & 0x3fffffff
  }
  return sum
}

/** FNV-1a, with a last mix so that sums of similar keys differ. */
export function hash(text: string): number {
  let state = 0x811c9dc5
  for (let index = 0; index < text.length; index++)
    state = Math.imul(state ^ text.charCodeAt(index), 0x01000193)
  return Math.imul(state ^ (state >>> 15), 0x85ebca6b) >>> 2
}

export function time(value: unknown): unknown {
  return isDate(value) ? value.getTime() : undefined
}

export function source(value: unknown): unknown {
  return hasProperties(value) && tagOf(value) === 'RegExp' ? value.source : undefined
}

/** Tells apart URLs, boxed primitives and Temporal values. The text of anything else is the user's code. */
export function text(value: unknown): unknown {
  return /^(URL|Number|String|Boolean|BigInt|Temporal\..*)$/.test(tagOf(value)) ? textOf(value) : undefined
}

export function elements(value: unknown): unknown {
  return isTypedArray(value) ? Array.prototype.join.call(value) : undefined
}

/** Some hosts overlook the message of an error from another realm. */
export function message(value: unknown): unknown {
  if (tagOf(value) !== 'Error') return value instanceof Error ? UNKNOWN : undefined
  return value instanceof Error && typeof value.message === 'string' ? value.message : UNKNOWN
}

export function inOrder(value: unknown): unknown {
  return isSet(value) || isMap(value) ? [...value] : undefined
}

export function size(value: unknown): unknown {
  return isSet(value) || isMap(value) ? value.size : undefined
}

/**
 * The members of a Set or the keys of a Map, when all are primitives. Objects are excluded because hosts look for each
 * object of one side in the other, but not the reverse. So two equal Sets need not hold the same objects.
 */
export function primitiveKeys(value: unknown): unknown {
  if (!isSet(value) && !isMap(value)) return undefined
  const keys = [...value.keys()]
  return keys.some(hasProperties) ? UNKNOWN : keys.map(String).sort().join()
}
