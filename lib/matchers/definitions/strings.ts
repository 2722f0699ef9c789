import { defineMatchers, type MatcherResult } from '../../index.js'
import { isArray } from '../../values/recognise.js'
import { agreement, excerpt } from '../../values/text.js'
import { wholeList } from '../machinery/input/lists.js'
import { needArgument, needCount, needString } from '../machinery/input/needs.js'
import { isTextPart, partFor, type TextPart } from '../machinery/input/text-part.js'
import { isDateText } from '../machinery/input/time.js'
import { closestStretch } from '../machinery/messages/closest-stretch.js'
import { equalIgnoring } from '../machinery/messages/equal-ignoring.js'
import { reportKind, section, times } from '../machinery/messages/report.js'
import { firstParting, GLANCE, occurrences, parting, reportText } from '../machinery/messages/text.js'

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
    const pass = text.startsWith(wanted)
    return reportText(this, text, {
      pass,
      claim: (print) => `start with ${print(prefix)}`,
      details: () => (pass || wanted.length <= GLANCE ? '' : firstParting(text, wanted)),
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
    const ending = (whole: string): string => excerpt(whole, whole.length - ENDING, ENDING + 1, this.print)
    const message = (): string => {
      const claim = `expected ${ending(text)} ${pass ? 'not ' : ''}to end with ${ending(wanted)}`
      if (pass || wanted.length <= GLANCE) return claim
      const back = agreement(text, wanted, text.length - 1, wanted.length - 1, -1) + 1
      return claim + parting('Last difference', [text, text.length - back], [wanted, wanted.length - back])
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
    const pass = text.includes(wanted)
    return reportText(this, text, {
      pass,
      claim: (print) => `include ${print(part)}`,
      details: () => (pass ? occurrences : closestStretch)(text, wanted),
    })
  },

  /**
   * Passes when each of `parts` is somewhere in the text.
   *
   * @example
   * expect('3 files changed').toIncludeMultiple(['changed', '3'])
   */
  toIncludeMultiple(text: string, parts: readonly TextPart[]) {
    needArgument(
      this,
      parts,
      isArray(parts) && wholeList(this, parts).every(isTextPart),
      'an array of strings',
    )
    needString(this, text)
    const missing = parts.map(String).filter((part) => !text.includes(part))
    const stretches = (): string[] =>
      missing.slice(0, MOST_STRETCHES).map((part) => closestStretch(text, part))
    return reportText(this, text, {
      pass: missing.length === 0,
      claim: () => `include all of ${this.print(parts)}`,
      details: () => section('Missing', missing, this.print) + stretches().join(''),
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
    const pass = found === count
    const places = (): string => (found > 0 ? occurrences : closestStretch)(text, wanted)
    return reportText(this, text, {
      pass,
      claim: (print) => `include ${print(part)} ${times(count)}`,
      details: () => (pass ? '' : `, but found it ${times(found)}${places()}`),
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
