import { needArgument, needString, type Context } from './needs.js'

/** Text to look for. A number stands for its digits. */
export type TextPart = string | number | bigint

/** NaN is refused: it usually comes from a missing number, and would make any check under `.not` pass. */
export function isTextPart(value: unknown): value is TextPart {
  return typeof value === 'string' || typeof value === 'bigint' || Number.isFinite(value)
}

export function partFor(context: Context, text: string, part: TextPart): string {
  needArgument(context, part, isTextPart(part), 'a string as its argument')
  needString(context, text)
  return String(part)
}
