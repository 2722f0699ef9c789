// The parts of a long text that a failure is about.
import type { MatcherResult } from '../../index.js'
import type { Context } from '../input/needs.js'
import { section } from './report.js'

/** A text up to this long is taken in at a glance. */
export const GLANCE = 60
const MARGIN = 30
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
        ? `${context.print(value.slice(0, GLANCE))}… (${value.length} characters)`
        : context.print(value)
    return `expected ${print(text)} ${pass ? 'not ' : ''}to ${claim(print)}${more}`
  }
  return { pass, message }
}

/** The text from `start` to `end`, with a margin, and a mark on each side where there is more. */
export function excerpt(context: Context, text: string, start: number, end = start + MARGIN): string {
  const from = Math.max(0, start - MARGIN)
  const to = Math.min(end + MARGIN, from + MOST_SHOWN)
  return `${from > 0 ? '…' : ''}${context.print(text.slice(from, to))}${to < text.length ? '…' : ''}`
}

export function placeIn(text: string, at: number): string {
  return text.includes('\n') ? `line ${text.slice(0, at).split('\n').length}` : `index ${at}`
}

/** How many characters agree, going by `step` from a position in each text. */
export function agreement(a: string, inA: number, b: string, inB: number, step: 1 | -1): number {
  let count = 0
  while (a[inA + count * step] !== undefined && a[inA + count * step] === b[inB + count * step]) count++
  return count
}

export function firstDifference(context: Context, text: string, wanted: string): string {
  const at = agreement(text, 0, wanted, 0, 1)
  return parting(context, 'First difference', [text, at], [wanted, at])
}

/** The two texts around the position where they part, one above the other. */
export function parting(
  context: Context,
  title: string,
  [text, inText]: [string, number],
  [wanted, inWanted]: [string, number],
): string {
  return (
    `\n\n${title}, at ${placeIn(text, Math.max(0, inText))}:` +
    `\n  Received: ${excerpt(context, text, inText)}\n  Expected: ${excerpt(context, wanted, inWanted)}`
  )
}

/** A section that shows where `part` is in a long text. */
export function occurrences(context: Context, text: string, part: string): string {
  if (text.length <= GLANCE || part === '') return ''
  const found: number[] = []
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + part.length)) found.push(at)
  return section(
    'Found',
    found,
    (at) => `${placeIn(text, at)}: ${excerpt(context, text, at, at + part.length)}`,
  )
}
