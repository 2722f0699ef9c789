// The parts of a long text that a failure is about.
import type { Context } from '../input/needs.js'

/** A text up to this long is taken in at a glance. */
export const GLANCE = 60
const MARGIN = 30
const MOST_SHOWN = 200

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
