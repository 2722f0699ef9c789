import { defineMatchers, type TiedSet } from '../../index.js'
import type { List } from '../../values/recognise.js'
import { clip } from '../../values/text.js'
import type { GivenList } from '../machinery/input/argument-types.js'
import type { Context } from '../machinery/input/needs.js'
import type { Inclusion } from '../machinery/membership/inclusion.js'
import { ofMembers } from '../machinery/membership/list-members.js'
import { reportInclusion } from '../machinery/membership/verdicts.js'
import { section } from '../machinery/messages/report.js'
import { shortfall, type Shortfall } from '../machinery/messages/shortfall.js'
import { LargestPairing } from '../machinery/pairing/largest-pairing.js'

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the definitions are the type
const define = <E>() =>
  defineMatchers({
    /**
     * Passes when `members` occur in the list in this order, with any others between them. A value listed twice
     * must be there twice.
     *
     * @example
     * expect(['open', 'read', 'read', 'close']).toIncludeInOrder(['open', 'close'])
     * expect(['open', 'read', 'close']).not.toIncludeInOrder(['close', 'open'])
     */
    toIncludeInOrder(list: List, members: GivenList<E>) {
      const inclusion = ofMembers(this, list, members, 'include, in this order,')
      const found = positionsInOrder(inclusion)
      return reportInclusion(this, inclusion, {
        pass: found.length === inclusion.patterns.length,
        given: inclusion.patterns,
        explain: () => whyNotInOrder(this, inclusion, found),
        explainNot: () =>
          section('Found', found, (at) => `[${at}] ${clip(this.print(inclusion.members[at]))}`),
      })
    },
  })

export interface Subsequences {
  received: unknown
  typeArgument: unknown
  matchers: ReturnType<typeof define<NoInfer<this['typeArgument']>>>
}

export const subsequences: TiedSet<Subsequences> = define()

/**
 * The positions of the patterns that can be found. The first fit is best, since it leaves the most members for the
 * rest.
 */
function positionsInOrder({ members, patterns, relation }: Inclusion): number[] {
  const found: number[] = []
  for (let at = 0; at < members.length && found.length < patterns.length; at++) {
    if (relation.matches(members[at], patterns[found.length])) found.push(at)
  }
  return found
}

/** Either some pattern has no member anywhere, or the first one that was not found comes too early. */
function whyNotInOrder(context: Context, inclusion: Inclusion, found: number[]): Shortfall {
  const { members, patterns, relation } = inclusion
  const leftovers = new LargestPairing(members, patterns, relation).leftovers()
  if (leftovers.missing.length > 0) return shortfall(context, inclusion, leftovers, 'all')
  const last = found.at(-1) ?? 0
  const used = new Set(found)
  const early = members.findLastIndex(
    (member, at) => !used.has(at) && relation.matches(member, patterns[found.length]),
  )
  const show = (value: unknown): string => clip(context.print(value), 200)
  const where = early < 0 ? 'is not found after' : `is at [${early}], but should come after`
  return {
    text: `\n\nOut of order:\n  ${show(patterns[found.length])} ${where}\n  ${show(members[last])} at [${last}]`,
    showsReceived: true,
    pair: () => undefined,
  }
}
