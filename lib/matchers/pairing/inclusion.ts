import type { MatcherResult } from '../../index.js'
import type { Context } from '../input/needs.js'
import { report, section } from '../reports/report.js'
import { pairCandidates, type Candidates } from './candidates.js'
import { findAny } from './lookups.js'
import { Pairing } from './pairing.js'
import { NONE } from './pairs.js'
import { equality, type Relation } from './relation.js'

/** An unordered comparison of what `received` holds with what the matcher was given. */
export interface Inclusion {
  received: unknown
  members: readonly unknown[]
  patterns: readonly unknown[]
  /** The words between "to" and the patterns. */
  claim: string
  relation?: Relation
  candidates?: Candidates | undefined
  /** Prints the member at a position. */
  show?: (position: number) => string
}

/** Each pattern has a member of its own. */
export function includesAll(context: Context, inclusion: Inclusion): MatcherResult {
  return paired(context, inclusion, true)
}

/** Each pattern has a member of its own, and no member is left. */
export function includesOnly(context: Context, inclusion: Inclusion): MatcherResult {
  return paired(context, inclusion, false)
}

/** Some pattern has a member. */
export function includesAny(context: Context, inclusion: Inclusion): MatcherResult {
  return searched(context, inclusion, inclusion.patterns)
}

/** The only pattern has a member. */
export function includesOne(context: Context, inclusion: Inclusion): MatcherResult {
  return searched(context, inclusion, inclusion.patterns[0])
}

function searched(context: Context, inclusion: Inclusion, shown: unknown): MatcherResult {
  const { received, members, patterns, claim, relation = equality(context), candidates } = inclusion
  const found = candidates
    ? candidates.find((member, at) => member !== NONE && relation.matches(members[member], patterns[at]))
    : findAny(members, patterns, relation)
  return report(context, received, {
    pass: found !== undefined,
    claim: () => `${claim} ${context.print(shown)}`,
    explainNot: () => section('Found', found === undefined ? [] : [found], showMember(context, inclusion)),
  })
}

function paired(context: Context, inclusion: Inclusion, allowsExtra: boolean): MatcherResult {
  const { received, members, patterns, claim, relation = equality(context), candidates } = inclusion
  const pairing = candidates
    ? pairCandidates(members, patterns, relation, candidates)
    : new Pairing(members, patterns, relation)
  const sizesFit = allowsExtra ? members.length >= patterns.length : members.length === patterns.length
  return report(context, received, {
    pass: sizesFit && pairing.pairsEveryPattern(),
    claim: () => `${claim} ${context.print(patterns)}`,
    explain() {
      const { missing, extra, isExact } = pairing.leftovers()
      // A candidate that is left over is a near miss, such as the right key with another value.
      const shown = allowsExtra && !candidates ? [] : extra
      return (
        section('Missing', missing, (position) => context.print(patterns[position])) +
        section(allowsExtra ? 'It has' : 'Extra', shown, showMember(context, inclusion)) +
        (isExact ? '' : '\n\nToo many differ to compare them all, so some of these may have a match.')
      )
    },
  })
}

function showMember(context: Context, { members, show }: Inclusion): (position: number) => string {
  return show ?? ((position) => `[${position}] ${context.print(members[position])}`)
}
