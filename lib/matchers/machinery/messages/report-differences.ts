import type { MatcherResult } from '../../../index.js'
import { equality } from '../equality/equality.js'
import type { Relation } from '../equality/relation.js'
import type { Context } from '../input/needs.js'
import { diffPair } from './diff-pair.js'
import { contrast, describeContrast } from './places.js'
import { lazily, printedBriefly, report, section } from './report.js'

export const MOST_DIFFERENCES = 9

interface Comparison {
  /** Decides the verdict, and which parts of the two values differ. */
  relation: Relation
  /** The words after "to", given the text for the expected value. */
  claim: (expected: string) => string
  /** Give the runner only the places that differ, since its diff would also mark what the relation lets through. */
  excerptOnly?: boolean
  /** Refuses if the matcher fails only because it cannot see what it was asked about. */
  doubtMismatch?: () => void
}

/** The result of comparing two whole values. A failure names each place where they differ. */
export function reportDifferences(
  context: Context,
  received: unknown,
  expected: unknown,
  comparison: Comparison,
): MatcherResult {
  const { claim, relation } = comparison
  const pass = relation.matches(received, expected)
  if (!pass) comparison.doubtMismatch?.()
  const found = lazily(() => contrast(context, { received, expected }, relation, MOST_DIFFERENCES))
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
      const lines = describeContrast(found())
      return lines[0] === texts().join(' should be ') ? '' : section('Differences', lines, String)
    },
    pair: () => diffPair([found()], relation, comparison.excerptOnly),
  })
}

/** A section that names each place inside two values where they differ, for a message with a sentence of its own. */
export function describeDifferences(context: Context, received: unknown, expected: unknown): string {
  const lines = describeContrast(
    contrast(context, { received, expected }, equality(context), MOST_DIFFERENCES),
  )
  const addsNothing = lines[0] === `${context.print(received)} should be ${context.print(expected)}`
  return addsNothing ? '' : section('Differences', lines, String)
}
