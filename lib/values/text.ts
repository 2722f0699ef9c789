// Finds where two long texts first differ, and cuts out the stretch that is worth showing.

/** How much of a text is kept ahead of the character that matters. */
export const LEAD = 30

/** How many characters agree, going by `step` from a position in each text. */
export function agreement(a: string, b: string, inA = 0, inB = 0, step: 1 | -1 = 1): number {
  let count = 0
  while (a[inA + count * step] !== undefined && a[inA + count * step] === b[inB + count * step]) count++
  return count
}

/** At most `most` characters from `start` on, as `show` writes them, with a mark on each side where there is more. */
export function excerpt(
  text: string,
  start: number,
  most: number,
  show: (part: string) => string = String,
): string {
  // The two halves of an emoji stay together.
  const boundary = (at: number): number => ((text.codePointAt(at - 1) ?? 0) > 0xffff ? at - 1 : at)
  const from = boundary(Math.max(0, start))
  const to = boundary(from + most)
  return `${from > 0 ? '…' : ''}${show(text.slice(from, to))}${to < text.length ? '…' : ''}`
}

export function clip(text: string, most = 100): string {
  return excerpt(text, 0, most)
}

/** At most `most` characters of `text`, on one line: its start, or the stretch that has the character at `focus`. */
export function printText(text: string, isQuoted: boolean | undefined, most: number, focus = 0): string {
  const show = (part: string): string => reveal(isQuoted ? JSON.stringify(part) : part)
  if (text.length <= most) return show(text)
  return `${excerpt(text, focus > most - 2 * LEAD ? focus - LEAD : 0, most, show)} (${text.length} characters)`
}

/** Escapes what cannot be seen, or passes for another character: a no-break space, an accent written apart. */
function reveal(text: string): string {
  const escape = (character: string): string =>
    character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  // eslint-disable-next-line no-control-regex -- they are among what cannot be seen
  const seen = text.replace(/[\0-\x1F\x7F-\xA0\xAD\u2000-\u200F\u2028-\u202F\u205F-\u2069\uFEFF]/g, escape)
  return seen === seen.normalize() ? seen : seen.replace(/[\u0300-\u036F]/g, escape)
}
