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
  /** The two values to compare to show how a member differs from a pattern, or undefined if they are unrelated. */
  compare?: (member: unknown, pattern: unknown, position: number) => Comparison | undefined
  /**
   * Refuses the received value if the matcher fails only because it cannot see what it was asked about. `wouldPass`
   * says whether the matcher would pass on another list of members.
   */
  doubtMismatch?: (wouldPass: (members: readonly unknown[]) => boolean) => void
}

export interface Comparison extends Part {
  /** The relation to compare by, if it is not the inclusion's own. */
  relation?: Relation
}
