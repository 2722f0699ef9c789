import type { Properties } from '../../../values/recognise.js'
import type { Pairs } from '../pairing/leftovers.js'

export type Accepts = (member: unknown, pattern: unknown) => boolean

/** What it takes for a received member to match an expected one, its pattern. */
export interface Relation {
  matches: Accepts
  /** For a partial match, the properties that a matching member must have as its own. */
  partOf?: (pattern: unknown) => Properties | undefined
  /** Whether a registered tester or a tolerance calls the two equal. It is undefined when there is neither. */
  testerAccepts?: Accepts | undefined
  /** The order of arrays does not count, at any depth. */
  ignoresOrder?: boolean | undefined
  /** The pairing that showed two arrays to differ, if it was kept, so that a report need not make it again. */
  failedPairing?: (received: object, expected: object) => Pairs | undefined
}
