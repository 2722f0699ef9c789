// Puts a difference into words.
import { mainDifference, wayTo, type Guide, type Place } from './differences.js'
import { print } from './print.js'
import { LONG_KEY, shapeOf } from './shape-of.js'
import { ABSENT } from './shape.js'
import { agreement, clip, excerpt, LEAD } from './text.js'

/** A long path keeps this many steps at each end. */
const PATH_ENDS = 8
const LONG_TEXT = 100
const MOST_TEXT = 200

/** The step to a key itself, and not to its value. */
export const A_KEY = '.(a key)'

/** Where two values differ, and what each has there. A side that has nothing there is `ABSENT`. */
export interface Difference {
  /** Such as `lines[2].sku`, and '' for the values themselves. */
  path: string
  received: unknown
  expected: unknown
}

/** The place that best explains why two values are not equal, by `isEqual` if that is given. */
export function firstDifference(
  received: unknown,
  expected: unknown,
  isEqual?: Guide['matches'],
): Difference | undefined {
  try {
    // Two values that `isEqual` accepts may still differ for a stricter matcher, in their class or an undefined key.
    const place = mainDifference(received, expected, {
      matches: isEqual?.(received, expected) ? undefined : isEqual,
    })
    return place && differenceAt(place)
  } catch {
    // A value that cannot be read must not hide the failure that is being explained.
    return undefined
  }
}

export function differenceAt(place: Place): Difference {
  const steps = wayTo(place).map(({ step = '', key, among, isKey }) => {
    if (key === undefined) return step
    return isKey ? A_KEY : among?.style === 'map' ? `.get(${print(key)})` : stepTo(key, !among?.keys)
  })
  const hidden = steps.length - 2 * PATH_ENDS
  if (hidden > 1) steps.splice(PATH_ENDS, hidden, `.(${hidden} more)`)
  return { path: steps.join('').replace(/^\./, ''), received: place.received, expected: place.expected }
}

export function stepTo(key: PropertyKey, inList = false): string {
  if (typeof key !== 'string') return `[${print(key)}]`
  if (inList && /^\d+$/.test(key)) return `[${key}]`
  if (key.length > LONG_KEY) return `[${print(clip(key, LONG_KEY / 2) + key.slice(-LONG_KEY / 2))}]`
  return /^[\w$]+$/.test(key) ? `.${key}` : `[${print(key)}]`
}

/** One line, such as `lines[2].sku: "tea" should be "milk"`. */
export function describeDifference({ path, received, expected }: Difference): string {
  const at = path && `${path}: `
  if (received === ABSENT) return `${at}${clip(print(expected), MOST_TEXT)} is missing`
  if (expected === ABSENT) return `${at}${clip(print(received), MOST_TEXT)} should not be there`
  return at + printApart(received, expected).join(' should be ')
}

/** The two texts, or if either is long, the stretch of each where they first differ. */
export function stretches(a: string, b: string): [string, string] {
  const from = Math.max(a.length, b.length) > LONG_TEXT ? agreement(a, b) - LEAD : 0
  return [excerpt(a, from, LONG_TEXT), excerpt(b, from, LONG_TEXT)]
}

/** Prints two values that differ, so that the texts differ too. */
export function printApart(a: unknown, b: unknown): [string, string] {
  if (typeof a === 'string' && typeof b === 'string') {
    const [left, right] = stretches(a, b)
    return [print(left), print(right) + characterNote(a, b)]
  }
  const [left, right] = [print(a), print(b)]
  if (left !== right) return stretches(left, right)
  // The printer may have cut the differing part off a URL, a pattern or an element, so their full texts are compared.
  const [whole = '', other = ''] = left === '[unreadable]' ? [] : [a, b].map((value) => shapeOf(value).text)
  return whole === other ? [clip(left), `another ${clip(right)}`] : stretches(whole, other)
}

/** Says where to look in a long text, and names characters that may look alike, as two kinds of space do. */
function characterNote(a: string, b: string): string {
  const at = agreement(a, b)
  const codes = [a, b].map((text) => text.codePointAt(at))
  const names = codes.map((code) =>
    code === undefined ? 'nothing' : `U+${code.toString(16).toUpperCase().padStart(4, '0')}`,
  )
  if (codes.some((code = 0) => code > 0x7e)) return ` (at index ${at}: ${names.join(' against ')})`
  return a.length > LONG_TEXT || b.length > LONG_TEXT ? ` (from index ${at})` : ''
}
