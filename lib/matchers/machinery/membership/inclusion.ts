import type { Part } from '../../../values/parts.js'
import type { Relation } from '../equality/relation.js'
import type { Candidates } from '../pairing/pair-by-name.js'

/** A comparison of what `received` holds with what the matcher was given. */
export interface Inclusion {
  received: unknown
  members: readonly unknown[]
  patterns: readonly unknown[]
  /** The words between "to" and the patterns. */
  claim: string
  relation: Relation
  candidates?: Candidates | undefined
  /** Members that no pattern names, and that only a report needs. Their positions follow those of `members`. */
  others?: () => unknown[]
  /** Prints a member, with where it is. */
  show?: (member: unknown, position: number) => string
  /** What to compare to tell how a member misses a pattern, or undefined if the two have nothing to do with each other. */
  compare?: (member: unknown, pattern: unknown, position: number) => Comparison | undefined
  /**
   * Refuses the received value if the answer is no only because the matcher cannot see what it was asked about.
   * `wouldPass` says whether other members would have given a yes.
   */
  doubtMismatch?: (wouldPass: (members: readonly unknown[]) => boolean) => void
}

export interface Comparison extends Part {
  /** When it is not that of the inclusion. */
  relation?: Relation
}
