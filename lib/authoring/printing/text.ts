/** How much of a text is kept ahead of the character that matters. */
const LEAD = 30

/** At most `most` characters of `text`, on one line: its start, or the stretch that has the character at `focus`. */
export function printText(text: string, isQuoted: boolean, most: number, focus = 0): string {
  const show = (part: string): string => reveal(isQuoted ? JSON.stringify(part) : part)
  if (text.length <= most) return show(text)
  const start = focus > most - 2 * LEAD ? boundary(text, Math.max(0, focus - LEAD)) : 0
  const end = boundary(text, start + most)
  const stretch = `${start > 0 ? '…' : ''}${show(text.slice(start, end))}${end < text.length ? '…' : ''}`
  return `${stretch} (${text.length} characters)`
}

export function firstDifference(a: string, b: string): number {
  let at = 0
  while (at < a.length && a[at] === b[at]) at++
  return at
}

/** Keeps the two halves of an emoji together. */
function boundary(text: string, at: number): number {
  return (text.codePointAt(at - 1) ?? 0) > 0xffff ? at - 1 : at
}

/** Escapes what cannot be seen, or passes for another character: a no-break space, an accent written apart. */
function reveal(text: string): string {
  const escape = (character: string): string =>
    character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  // eslint-disable-next-line no-control-regex -- they are among what cannot be seen
  const seen = text.replace(/[\0-\x1F\x7F-\xA0\xAD\u2000-\u200F\u2028-\u202F\u205F-\u2069\uFEFF]/g, escape)
  return seen === seen.normalize() ? seen : seen.replace(/[\u0300-\u036F]/g, escape)
}
