import type { Context } from '../input/needs.js'
import { hasProperties, textOf } from '../input/recognise.js'
import { agreement } from '../reports/text.js'

/** How much of a long text is shown on each side of the first character that differs. */
const AROUND = { before: 30, after: 70 }
const LONG = AROUND.before + AROUND.after

function commonStart(a: string, b: string): number {
  return agreement(a, 0, b, 0, 1)
}

/** From 0 for the same text to 1 for two that share neither their start nor their end. */
export function textDistance(a: string, b: string): number {
  const shared = commonStart(a, b) + agreement(a, a.length - 1, b, b.length - 1, -1)
  const shorter = a.length < b.length ? a.length : b.length
  return 1 - (2 * (shared < shorter ? shared : shorter)) / (a.length + b.length || 1)
}

export function clip(text: string, length = LONG): string {
  return text.length <= length ? text : `${text.slice(0, length)}…`
}

/** The two texts, or if either is long, the stretch of each where they first differ. */
export function stretches(a: string, b: string): [string, string] {
  if (a.length <= LONG && b.length <= LONG) return [a, b]
  const from = Math.max(0, commonStart(a, b) - AROUND.before)
  const stretch = (text: string): string => (from > 0 ? '…' : '') + clip(text.slice(from))
  return [stretch(a), stretch(b)]
}

/** Prints two values that differ, so that the texts differ too. */
export function printApart({ print }: Context, a: unknown, b: unknown): [string, string] {
  if (typeof a === 'string' && typeof b === 'string') {
    const [left, right] = stretches(a, b)
    return [print(left), print(right) + characterNote(a, b)]
  }
  for (const show of [print, wholeText]) {
    const [left, right] = [show(a), show(b)]
    if (left !== right) return stretches(left, right)
  }
  return [clip(print(a)), `another ${clip(print(b))}`]
}

/** What a bounded printer may have cut off a URL, a pattern or an element. */
function wholeText(value: unknown): string {
  if (typeof value === 'function') return ''
  return textOf(hasProperties(value) && 'outerHTML' in value ? value.outerHTML : value) ?? ''
}

/** Says where to look in a long text, and names characters that may look alike, as two kinds of space do. */
function characterNote(a: string, b: string): string {
  const at = commonStart(a, b)
  const codes = [a, b].map((text) => text.codePointAt(at))
  const names = codes.map((code) =>
    code === undefined ? 'nothing' : `U+${code.toString(16).toUpperCase().padStart(4, '0')}`,
  )
  if (codes.some((code = 0) => code > 0x7e)) return ` (at index ${at}: ${names.join(' against ')})`
  return a.length > LONG || b.length > LONG ? ` (from index ${at})` : ''
}
