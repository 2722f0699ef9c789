// The parts of a long text that a failure is about.
import type { MatcherResult } from '../../../index.js'
import { print } from '../../../values/print.js'
import { agreement, excerpt, LEAD, printText } from '../../../values/text.js'
import type { Context } from '../input/needs.js'
import { section } from './report.js'

/** A text up to this long is taken in at a glance. */
export const GLANCE = 60
const MOST_SHOWN = 200

interface TextReport {
  pass: boolean
  /** The words after "to", given the means to print a text. */
  claim: (print: (value: unknown) => string) => string
  details: () => string
}

/** Where details show the part that matters, the sentence gives only the opening of a long text. */
export function reportText(
  context: Context,
  text: string,
  { pass, claim, details }: TextReport,
): MatcherResult {
  const message = (): string => {
    const more = details()
    const print = (value: unknown): string =>
      more.includes('\n') && typeof value === 'string' && value.length > 2 * GLANCE
        ? printText(value, true, GLANCE)
        : context.print(value)
    return `expected ${print(text)} ${pass ? 'not ' : ''}to ${claim(print)}${more}`
  }
  return { pass, message }
}

/** The text from `start` to `end`, with a margin. */
export function printStretch(text: string, start: number, end = start + LEAD): string {
  const from = Math.max(0, start - LEAD)
  return excerpt(text, from, Math.min(end + LEAD - from, MOST_SHOWN), print)
}

export function placeIn(text: string, at: number): string {
  return text.includes('\n') ? `line ${text.slice(0, at).split('\n').length}` : `index ${at}`
}

export function firstParting(text: string, wanted: string): string {
  const at = agreement(text, wanted)
  return parting('First difference', [text, at], [wanted, at])
}

/** Shows the two texts one above the other, around their first difference. */
export function parting(
  title: string,
  [text, inText]: [string, number],
  [wanted, inWanted]: [string, number],
): string {
  return (
    `\n\n${title}, at ${placeIn(text, Math.max(0, inText))}:` +
    `\n  Received: ${printStretch(text, inText)}\n  Expected: ${printStretch(wanted, inWanted)}`
  )
}

/** A section that shows where `part` is in a long text. */
export function occurrences(text: string, part: string): string {
  if (text.length <= GLANCE || part === '') return ''
  const found: number[] = []
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + part.length)) found.push(at)
  return section('Found', found, (at) => `${placeIn(text, at)}: ${printStretch(text, at, at + part.length)}`)
}
