import { containedIn, hasProperties, isAsymmetric, tagOf } from '../../../values/recognise.js'
import type { Relation } from '../equality/relation.js'
import type { Leftovers } from '../pairing/leftovers.js'
import { distanceFrom, ONE_LEAF, type Distance } from './distance.js'

/** How many missing patterns a report explains. It explains fewer when each one means searching a long list. */
const MOST_PATTERNS = { usually: 10, inLongList: 3 }
const LONG_LIST = 2000

interface Nearest {
  pattern: number
  member: number
  distance: number
}

export interface NearMisses {
  /** The missing patterns that were looked into. */
  considered: number[]
  /** For each of those that has one, the extra member that is most like it. The closest pair comes first. */
  memberOf: Map<number, number>
}

export function nearMisses(
  members: readonly unknown[],
  patterns: readonly unknown[],
  { missing, extra }: Pick<Leftovers, 'missing' | 'extra'>,
  relation: Relation,
): NearMisses {
  const taken = new Set<number>()
  const nearestWithin = (pattern: number, limit: number): Nearest[] => {
    const best = { pattern, member: -1, distance: limit }
    const measure = measureOf(patterns[pattern], relation)
    const isComparable = comparableWith(patterns[pattern], relation)
    for (const member of extra) {
      try {
        const distance = measure(members[member], best.distance)
        if (distance >= best.distance || taken.has(member) || !isComparable(members[member])) continue
        best.member = member
        best.distance = distance
      } catch {
        // A member that cannot be read is skipped, since an error in the report would hide the failure.
      }
    }
    return best.member < 0 ? [] : [best]
  }

  // Most near misses differ in one leaf. Searching with that limit first drops other members at their first difference.
  const nearestTo = (pattern: number): Nearest[] => {
    const close = nearestWithin(pattern, ONE_LEAF)
    return close.length > 0 ? close : nearestWithin(pattern, Infinity)
  }

  const first = missing.slice(0, MOST_PATTERNS.usually)
  const isCostly = extra.length > LONG_LIST && first.some((at) => hasProperties(patterns[at]))
  const considered = isCostly ? first.slice(0, MOST_PATTERNS.inLongList) : first
  const memberOf = new Map<number, number>()
  const waiting = considered
    .filter((at) => !isAsymmetric(patterns[at]) || containedIn(patterns[at]))
    .flatMap(nearestTo)
  // The closest pair goes first, so that a pattern with no counterpart does not take that of another.
  for (let next; (next = waiting.sort((a, b) => a.distance - b.distance).shift());) {
    if (taken.has(next.member)) waiting.push(...nearestTo(next.pattern))
    else {
      taken.add(next.member)
      memberOf.set(next.pattern, next.member)
    }
  }
  // The distance to an asymmetric matcher cannot be measured. But if one member is left, it must be the intended one.
  const [[pattern = -1], [member = -1]] = [missing, extra]
  if (missing.length === 1 && extra.length === 1 && isAsymmetric(patterns[pattern]))
    memberOf.set(pattern, member)
  return { considered, memberOf }
}

function comparableWith(pattern: unknown, relation: Relation): (member: unknown) => boolean {
  if (relation.partOf?.(pattern) ?? containedIn(pattern)) return hasProperties
  return (member) => typeof member === typeof pattern && tagOf(member) === tagOf(pattern)
}

function measureOf(pattern: unknown, relation: Relation): Distance {
  try {
    return distanceFrom(pattern, relation)
  } catch {
    // Nothing is near a pattern that cannot be read.
    return () => Infinity
  }
}
