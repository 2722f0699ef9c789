import { needArgument, needString, type Context } from './needs.js'

/** Text to look for. A number stands for its digits. */
export type TextPart = string | number | bigint

/** NaN is what a missing number comes to, and would be absent from any text. */
export function isTextPart(value: unknown): value is TextPart {
  return typeof value === 'string' || typeof value === 'bigint' || Number.isFinite(value)
}

export function partFor(context: Context, text: string, part: TextPart): string {
  needArgument(context, part, isTextPart(part), 'a string as its argument')
  needString(context, text)
  return String(part)
}
