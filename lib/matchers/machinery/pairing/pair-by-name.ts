import type { Relation } from '../equality/relation.js'
import { NONE, unpaired, type Pairs } from './leftovers.js'

/** For each pattern, the position of the only member that it could match, or NONE. No two share a member. */
export type Candidates = readonly number[]

/** Pairs without a search, which is possible when keys are asked for by name. */
export function pairByName(
  members: readonly unknown[],
  patterns: readonly unknown[],
  relation: Relation,
  candidates: Candidates,
): Pairs {
  const patternOf = new Int32Array(members.length).fill(NONE)
  const missing: number[] = []
  candidates.forEach((member, pattern) => {
    if (member !== NONE && relation.matches(members[member], patterns[pattern])) patternOf[member] = pattern
    else missing.push(pattern)
  })
  return {
    pairsEveryPattern: () => missing.length === 0,
    leftovers: () => ({ missing, extra: unpaired(patternOf), isExact: true }),
  }
}
