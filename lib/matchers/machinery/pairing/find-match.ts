import type { Relation } from '../equality/relation.js'
import { MemberIndex, type Bucket } from './member-index.js'

/** The position of a member that matches one of the patterns. */
export function findAny(
  members: readonly unknown[],
  patterns: readonly unknown[],
  relation: Relation,
): number | undefined {
  const findIn = (buckets: Bucket[], pattern: unknown): number | undefined =>
    firstIn(buckets, members.length, (position) => relation.matches(members[position], pattern))
  if (patterns.length === 1) return findIn([[...members.keys()]], patterns[0])

  for (const bucketsOf of passes(members, relation)) {
    for (const pattern of patterns) {
      const found = findIn(bucketsOf(pattern), pattern)
      if (found !== undefined) return found
    }
  }
  return undefined
}

/** A value that equals an earlier one. */
export interface Repeat {
  first: number
  again: number
}

/** Empty only when there is no repeat. If a quick pass finds some, the pass over every pair is skipped. */
export function repeatsIn(values: readonly unknown[], relation: Relation): Repeat[] {
  const repeats: Repeat[] = []
  for (const bucketsOf of passes(values, relation)) {
    for (const [again, value] of values.entries()) {
      const first = firstIn(bucketsOf(value, again), again, (position) =>
        relation.matches(values[position], value),
      )
      if (first !== undefined) repeats.push({ first, again })
    }
    if (repeats.length > 0) break
  }
  return repeats
}

type Pass = (pattern: unknown, end?: number) => Bucket[]

/** With testers the exact pass looks at every pair, so the best guess for each pattern is worth a look first. */
function passes(members: readonly unknown[], relation: Relation): Pass[] {
  const index = new MemberIndex(members, relation)
  const exact: Pass = (pattern, end) => index.possible(pattern, end)
  return relation.testerAccepts ? [(pattern) => [index.likely(pattern).slice(0, 1)], exact] : [exact]
}

function firstIn(buckets: Bucket[], end: number, isMatch: (position: number) => boolean): number | undefined {
  for (const bucket of buckets) {
    for (const position of bucket) {
      if (position >= end) break
      if (isMatch(position)) return position
    }
  }
  return undefined
}
