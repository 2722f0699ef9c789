import { readIterable } from '../../../values/iterables.js'
import {
  boxed,
  containedIn,
  hasProperties,
  isArray,
  isAsymmetric,
  isMap,
  isRecord,
  isSet,
  isTypedArray,
  keysOf,
  tagOf,
  type Properties,
} from '../../../values/recognise.js'
import { agreement } from '../../../values/text.js'
import type { Relation } from '../equality/relation.js'
import { propertyOf, type Reach } from '../pairing/path.js'

/** About how many leaves of a member differ from the pattern's. It may stop counting once it reaches `limit`. */
export type Distance = (member: unknown, limit: number) => number

/** How many of a pattern's objects are measured. Each object divides its share among its children, so a cycle ends. */
const MOST_OBJECTS = 2000
const MOST_KEYS = 2000
/** How many members of an unordered collection are measured. */
const MOST_UNORDERED = { wanted: 20, held: 100 }
/**
 * These break a tie between members with equally many differences: first by keys, then by id, then by closer values.
 */
const WEIGHT = { absence: 0.5, id: 1.1, unlikeness: 0.01 }

/** Just above the distance of a member that differs in a single leaf other than its id. */
export const ONE_LEAF = 1 + 2 * WEIGHT.unlikeness

/** Goes through the pattern once, so that each of many members costs only a few reads. */
export function distanceFrom(pattern: unknown, relation: Relation): Distance {
  const of = (wanted: unknown, allowed: number): Distance => {
    if (!hasProperties(wanted)) return ofPrimitive(wanted)
    if (allowed < 1) return () => 0
    const sample = containedIn(wanted)
    if (sample) return ofProperties(sample, allowed, 'inherited')
    if (isSet(wanted) || isMap(wanted) || (relation.ignoresOrder && isArray(wanted)))
      return ofMembers(readIterable(wanted) ?? [], allowed)
    if (tagOf(wanted) === 'Error')
      return ofProperties({ ...wanted, message: wanted.message }, allowed, 'inherited')
    return hasParts(wanted)
      ? ofProperties(wanted, allowed, 'enumerable')
      : (member) => Number(!relation.matches(member, wanted))
  }

  const ofProperties = (wanted: Properties, allowed: number, reach: Reach): Distance => {
    const all = keysOf(wanted)
    const keys = all.slice(0, MOST_KEYS)
    const share = shareOf(
      allowed,
      keys.map((key) => wanted[key]),
    )
    const parts = keys.map((key, at) => ({
      key,
      weight: at === 0 || key === 'id' ? WEIGHT.id : 1,
      isWanted: wanted[key] !== undefined,
      distance: of(wanted[key], share(wanted[key])),
    }))
    return (member, limit) => {
      let sum = 0
      for (const part of parts) {
        const value = propertyOf(member, part.key, reach)
        sum += part.weight * part.distance(value, (limit - sum) / part.weight)
        if (value === undefined && part.isWanted) sum += WEIGHT.absence
        if (sum >= limit) return sum
      }
      return reach === 'enumerable' ? sum + Math.max(0, keysOf(boxed(member)).length - all.length) : sum
    }
  }

  const ofMembers = (all: unknown[], allowed: number): Distance => {
    const wanted = all.slice(0, MOST_UNORDERED.wanted)
    const share = shareOf(allowed, wanted)
    const parts = wanted.map((each) => of(each, share(each)))
    return (member, limit) => {
      const held = isArray(member) ? member : isSet(member) || isMap(member) ? [...member] : []
      let sum = held.length > all.length ? held.length - all.length : 0
      for (const distance of parts) {
        if (sum >= limit) break
        let least = held.length === 0 ? 1 : limit
        for (let at = 0; at < held.length && at < MOST_UNORDERED.held && least > 0; at++) {
          const next = distance(held[at], least)
          if (next < least) least = next
        }
        sum += least
      }
      return sum
    }
  }

  const part = relation.partOf?.(pattern)
  return part ? ofProperties(part, MOST_OBJECTS, 'own') : of(pattern, MOST_OBJECTS)
}

function hasParts(object: object): boolean {
  return (
    !isAsymmetric(object) &&
    (isRecord(object) || isArray(object) || (isTypedArray(object) && object.length <= MOST_KEYS))
  )
}

/** Divides `allowed` among the objects in `values`. When there is not enough for all, the first ones get one each. */
function shareOf(allowed: number, values: unknown[]): (value: unknown) => number {
  let left = allowed - 1
  const each = Math.max(1, Math.floor(left / values.filter(hasProperties).length))
  return (value) => (hasProperties(value) && (left -= each) >= 0 ? each : 0)
}

function ofPrimitive(wanted: unknown): Distance {
  const wantsNaN = wanted !== wanted
  return (member, limit) => {
    if (member === wanted || (wantsNaN && member !== member)) return 0
    return limit <= 1 ? 1 : 1 + WEIGHT.unlikeness * unlikeness(member, wanted)
  }
}

/** From 0 for the same text to 1 for two that share neither their start nor their end. */
export function textDistance(a: string, b: string): number {
  const shared = agreement(a, b) + agreement(a, b, a.length - 1, b.length - 1, -1)
  const shorter = a.length < b.length ? a.length : b.length
  return 1 - (2 * (shared < shorter ? shared : shorter)) / (a.length + b.length || 1)
}

/** From 0 to 1, for two values that differ. */
function unlikeness(a: unknown, b: unknown): number {
  if (typeof a === 'string' && typeof b === 'string') return textDistance(a, b)
  if (typeof a !== 'number' || typeof b !== 'number') return 1
  const gap = a > b ? a - b : b - a
  return gap / (1 + gap) || 1
}
