import type { MatcherResult } from '../../index.js'
import type { Context } from '../input/needs.js'
import type { Relation } from '../pairing/relation.js'
import { lazily, printedBriefly, report, section } from '../reports/report.js'
import { diffPair } from './diff-pair.js'
import { contrast, describeContrast } from './places.js'

const MOST_PLACES = 9

interface Comparison {
  /** Decides the verdict, and which parts of the two values differ. */
  isSame: (received: unknown, expected: unknown) => boolean
  /** The words after "to", given the text for the expected value. */
  claim: (expected: string) => string
  /** What else is known of `isSame`. */
  relation?: Relation
  /** Give the runner only the places that differ, since its diff would also mark what `isSame` lets through. */
  excerptOnly?: boolean
}

/** The result of comparing two whole values. A failure names each place where they differ. */
export function reportDifferences(
  context: Context,
  received: unknown,
  expected: unknown,
  comparison: Comparison,
): MatcherResult {
  const { isSame, claim, relation = decidedBy(isSame) } = comparison
  const pass = isSame(received, expected)
  const found = lazily(() => contrast(context, { step: '', received, expected }, relation, MOST_PLACES))
  const printed = lazily(() => [context.print(received), context.print(expected)] as const)
  const texts = lazily(() =>
    pass || found().places.length === 0
      ? printed()
      : printedBriefly(printed(), received, 'the expected value'),
  )
  return report(context, received, {
    pass,
    subject: () => texts()[0],
    claim: () => claim(texts()[1]),
    explain() {
      const lines = describeContrast(context, found())
      return lines[0] === texts().join(' should be ') ? '' : section('Differences', lines, String)
    },
    pair: () => diffPair(context, [found()], relation, comparison.excerptOnly),
  })
}

/** A section that names each place inside two values where they differ, for a message with a sentence of its own. */
export function describeDifferences(
  context: Context,
  received: unknown,
  expected: unknown,
  isSame: Comparison['isSame'],
): string {
  const found = contrast(context, { step: '', received, expected }, decidedBy(isSame), MOST_PLACES)
  const lines = describeContrast(context, found)
  const addsNothing = lines[0] === `${context.print(received)} should be ${context.print(expected)}`
  return addsNothing ? '' : section('Differences', lines, String)
}

/** Nothing is known of what `isSame` accepts, so it has to be asked wherever a tester would be. */
function decidedBy(isSame: Comparison['isSame']): Relation {
  return { matches: isSame, testerAccepts: isSame }
}
