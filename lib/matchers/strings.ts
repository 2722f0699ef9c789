import { defineMatchers, type MatcherResult } from '../index.js'
import { needArgument, needCount, needString, type Context } from './input/needs.js'
import { isArray } from './input/recognise.js'
import { isDateText } from './input/time.js'
import { closestStretch } from './reports/closest-stretch.js'
import { report, reportKind, section, times } from './reports/report.js'
import { agreement, excerpt, GLANCE, parting, placeIn } from './reports/text.js'

/** Text to look for. A number stands for its digits. */
export type TextPart = string | number | bigint

const MOST_STRETCHES = 3
const ENDING = 120

export const strings = defineMatchers({
  /**
   * Passes when the text begins with `prefix`. Here and in the other searches, a number stands for its digits.
   *
   * @example
   * expect('order-17').toStartWith('order-')
   */
  toStartWith(text: string, prefix: TextPart) {
    const wanted = partFor(this, text, prefix)
    return report(this, text, {
      pass: text.startsWith(wanted),
      claim: () => `start with ${this.print(prefix)}`,
      explain: () => {
        const at = agreement(text, 0, wanted, 0, 1)
        return wanted.length > GLANCE ? parting(this, 'First difference', [text, at], [wanted, at]) : ''
      },
    })
  },

  /**
   * Passes when the text ends with `suffix`.
   *
   * @example
   * expect('report.pdf').toEndWith('.pdf')
   */
  toEndWith(text: string, suffix: TextPart): MatcherResult {
    const wanted = partFor(this, text, suffix)
    const pass = text.endsWith(wanted)
    const ending = (whole: string): string =>
      whole.length > ENDING ? `…${this.print(whole.slice(-ENDING))}` : this.print(whole)
    const message = (): string => {
      const claim = `expected ${ending(text)} ${pass ? 'not ' : ''}to end with ${ending(wanted)}`
      if (pass || wanted.length <= GLANCE) return claim
      const back = agreement(text, text.length - 1, wanted, wanted.length - 1, -1) + 1
      return (
        claim + parting(this, 'Last difference', [text, text.length - back], [wanted, wanted.length - back])
      )
    }
    return { pass, message }
  },

  /**
   * Passes when `part` is somewhere in the text.
   *
   * @example
   * expect('3 files changed').toInclude('files')
   * expect('/tickets/42').toInclude(42)
   */
  toInclude(text: string, part: TextPart) {
    const wanted = partFor(this, text, part)
    return report(this, text, {
      pass: text.includes(wanted),
      claim: () => `include ${this.print(part)}`,
      explain: () => closestStretch(this, text, wanted),
      explainNot: () => occurrences(this, text, wanted),
    })
  },

  /**
   * Passes when each of `parts` is somewhere in the text.
   *
   * @example
   * expect('3 files changed').toIncludeMultiple(['changed', '3'])
   */
  toIncludeMultiple(text: string, parts: readonly TextPart[]) {
    needArgument(this, parts, isArray(parts) && [...parts].every(isTextPart), 'an array of strings')
    needString(this, text)
    const missing = parts.map(String).filter((part) => !text.includes(part))
    const stretches = (): string[] =>
      missing.slice(0, MOST_STRETCHES).map((part) => closestStretch(this, text, part))
    return report(this, text, {
      pass: missing.length === 0,
      claim: () => `include all of ${this.print(parts)}`,
      explain: () => section('Missing', missing, this.print) + stretches().join(''),
    })
  },

  /**
   * Passes when `part` is in the text exactly `count` times, without overlap. It is plain text, not a pattern.
   *
   * @example
   * expect('1.2.3').toIncludeRepeated('.', 2)
   */
  toIncludeRepeated(text: string, part: TextPart, count: number) {
    needArgument(this, part, isTextPart(part) && part !== '', 'a string to count that is not empty')
    needCount(this, count, 'a count')
    needString(this, text)
    const wanted = String(part)
    const found = text.split(wanted).length - 1
    return report(this, text, {
      pass: found === count,
      claim: () => `include ${this.print(part)} ${times(count)}`,
      explain: () =>
        `, but found it ${times(found)}${(found > 0 ? occurrences : closestStretch)(this, text, wanted)}`,
    })
  },

  /**
   * Passes when the text differs from `expected` in nothing but case.
   *
   * @example
   * expect('Content-Type').toEqualCaseInsensitive('content-type')
   */
  toEqualCaseInsensitive(text: string, expected: string) {
    // Σ has two lower-case forms, and toLowerCase picks one by its place in the word.
    return equalIgnoring(this, text, expected, 'case', (whole) => whole.toLowerCase().replaceAll('ς', 'σ'))
  },

  /**
   * Passes when the text equals `expected` once all whitespace is taken out of both.
   *
   * @example
   * expect('f( a,\n  b )').toEqualIgnoringWhitespace('f(a, b)')
   */
  toEqualIgnoringWhitespace(text: string, expected: string) {
    return equalIgnoring(this, text, expected, 'whitespace', (whole) => whole.replace(/\s+/g, ''))
  },

  /**
   * Passes when the value is a hexadecimal colour: `#` and then three or six digits, in either case.
   *
   * @example
   * expect('#1e90ff').toBeHexadecimal()
   * expect('1e90ff').not.toBeHexadecimal()
   */
  toBeHexadecimal(value: unknown) {
    const pass = typeof value === 'string' && /^#([\da-f]{3}){1,2}$/i.test(value)
    return reportKind(this, value, 'a hexadecimal colour, #rgb or #rrggbb', pass)
  },

  /**
   * Passes when the value is the text of a date that is in the calendar: ISO 8601, or a form that `Date.parse` can read
   * and that has a year, a month, and no other words than a weekday, a time and a zone.
   *
   * @example
   * expect('2024-02-29T12:00:00Z').toBeDateString()
   * expect('March 1, 2024').toBeDateString()
   * expect('2023-02-29').not.toBeDateString()
   * expect('Order 12').not.toBeDateString()
   */
  toBeDateString(value: unknown) {
    return reportKind(this, value, 'a date string', typeof value === 'string' && isDateText(value))
  },
})

/** NaN is what a missing number comes to, and would be absent from any text. */
function isTextPart(value: unknown): value is TextPart {
  return typeof value === 'string' || typeof value === 'bigint' || Number.isFinite(value)
}

function partFor(context: Context, text: string, part: TextPart): string {
  needArgument(context, part, isTextPart(part), 'a string as its argument')
  needString(context, text)
  return String(part)
}

function occurrences(context: Context, text: string, part: string): string {
  if (text.length <= GLANCE || part === '') return ''
  const found: number[] = []
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + part.length)) found.push(at)
  return section(
    'Found',
    found,
    (at) => `${placeIn(text, at)}: ${excerpt(context, text, at, at + part.length)}`,
  )
}

function equalIgnoring(
  context: Context,
  text: string,
  expected: string,
  ignored: string,
  normalise: (text: string) => string,
): MatcherResult {
  const other = partFor(context, text, expected)
  const [found, wanted] = [normalise(text), normalise(other)]
  return report(context, text, {
    pass: found === wanted,
    claim: () => `equal ${context.print(expected)}, ignoring ${ignored}`,
    explain() {
      if (Math.max(text.length, other.length) <= GLANCE / 2) return ''
      const alike = agreement(found, 0, wanted, 0, 1)
      const placed = (whole: string): [string, number] => [whole, indexAfter(whole, alike, normalise)]
      return parting(context, 'First difference', placed(text), placed(other))
    },
  })
}

/** Where, in the text as it was written, the first `length` characters of its normal form end. */
function indexAfter(text: string, length: number, normalise: (text: string) => string): number {
  let [index, left] = [0, length]
  for (const character of text) {
    left -= normalise(character).length
    if (left < 0) break
    index += character.length
  }
  return index
}
