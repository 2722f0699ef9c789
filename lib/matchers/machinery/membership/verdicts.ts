import type { MatcherResult } from '../../../index.js'
import { clip } from '../../../values/text.js'
import type { Context } from '../input/needs.js'
import { lazily, printedBriefly, report, section } from '../messages/report.js'
import { shortfall, showMember, type Demand, type Shortfall } from '../messages/shortfall.js'
import { findAny } from '../pairing/find-match.js'
import { LargestPairing } from '../pairing/largest-pairing.js'
import { NONE, type Leftovers } from '../pairing/leftovers.js'
import { pairByName } from '../pairing/pair-by-name.js'
import type { Inclusion } from './inclusion.js'

/** Each pattern has a member of its own. */
export function includesAll(context: Context, inclusion: Inclusion): MatcherResult {
  return paired(context, inclusion, 'all')
}

/** Each pattern has a member of its own, and no member is left. */
export function includesOnly(context: Context, inclusion: Inclusion): MatcherResult {
  return paired(context, inclusion, 'only')
}

/** Some pattern has a member. */
export function includesAny(context: Context, inclusion: Inclusion): MatcherResult {
  return searched(context, inclusion, inclusion.patterns)
}

/** The only pattern has a member. */
export function includesOne(context: Context, inclusion: Inclusion): MatcherResult {
  return searched(context, inclusion, inclusion.patterns[0])
}

function searched(context: Context, inclusion: Inclusion, given: unknown): MatcherResult {
  const { members, patterns, relation, candidates } = inclusion
  const found = candidates
    ? candidates.find((member, at) => member !== NONE && relation.matches(members[member], patterns[at]))
    : findAny(members, patterns, relation)
  if (found === undefined)
    inclusion.doubtMismatch?.((others) => findAny(others, patterns, relation) !== undefined)
  const everything = (): Leftovers => ({
    // A report explains only the first few, so patterns whose key exists go first. They have the best near misses.
    missing: [...patterns.keys()].sort(
      (a, b) => Number(candidates?.[a] === NONE) - Number(candidates?.[b] === NONE),
    ),
    extra: members.map((_, at) => at),
    isExact: true,
  })
  return reportInclusion(context, inclusion, {
    pass: found !== undefined,
    given,
    explain: () => shortfall(context, inclusion, everything(), 'any'),
    explainNot: () =>
      section('Found', found === undefined ? [] : [found], (at) =>
        showMember(context, inclusion, members[at], at),
      ),
  })
}

function paired(context: Context, inclusion: Inclusion, demand: Demand): MatcherResult {
  const { members, patterns, relation, candidates } = inclusion
  const pairing = lazily(() =>
    candidates
      ? pairByName(members, patterns, relation, candidates)
      : new LargestPairing(members, patterns, relation),
  )
  const sizesFit = demand === 'all' ? members.length >= patterns.length : members.length === patterns.length
  const pass = sizesFit && pairing().pairsEveryPattern()
  const hasAll = (others: readonly unknown[]): boolean =>
    others.length >= patterns.length && new LargestPairing(others, patterns, relation).pairsEveryPattern()
  // If the failure is an extra member, hidden members cannot turn it into a pass.
  if (!pass) inclusion.doubtMismatch?.((others) => hasAll(others) && (demand === 'all' || !hasAll(members)))
  return reportInclusion(context, inclusion, {
    pass,
    given: patterns,
    explain: () => shortfall(context, inclusion, pairing().leftovers(), demand),
  })
}

interface Verdict {
  pass: boolean
  /** The argument, as the sentence shows it. */
  given: unknown
  explain: () => Shortfall
  explainNot?: () => string
}

export function reportInclusion(
  context: Context,
  inclusion: Inclusion,
  { pass, given, explain, explainNot }: Verdict,
): MatcherResult {
  const { received, patterns, claim } = inclusion
  const why = lazily(explain)
  const texts = lazily((): [string, string] => {
    const [held, asked] = [context.print(received), context.print(given)]
    if (!pass && why().text === '') return [held, `${claim} ${asked}`]
    const [summary, brief] = printedBriefly([held, asked], received, given === patterns ? '' : clip(asked))
    if (pass) return [explainNot && held !== asked ? summary : held, `${claim} ${asked}`]
    // If the details show no received member, the sentence must print the received value in full.
    return [
      why().showsReceived ? summary : held,
      brief ? `${claim} ${brief}` : counted(claim, patterns.length),
    ]
  })
  return report(context, received, {
    pass,
    subject: () => texts()[0],
    claim: () => texts()[1],
    explain: () => why().text,
    explainNot: () => explainNot?.() ?? '',
    pair: () => why().pair(),
  })
}

/** "have the 40 keys given", or "include all of the 40 given". */
function counted(claim: string, count: number): string {
  const [, verb = claim, noun = ''] = /^(.*) the( keys| values| entries)$/.exec(claim) ?? []
  return count === 1 && !noun
    ? `${verb} the one given`
    : `${verb} the ${count === 1 ? noun.trim() : count + noun} given`
}
