import { defineMatchers, type MatcherResult } from '../index.js'
import { needArgument, needCount, needString, type Context } from './input/needs.js'
import { isArray } from './input/recognise.js'
import { report, reportKind, section, times } from './reports/report.js'

export const strings = defineMatchers({
  /**
   * Passes when the text begins with `prefix`.
   *
   * @example
   * expect('order-17').toStartWith('order-')
   */
  toStartWith(text: string, prefix: string) {
    needStrings(this, text, prefix)
    return text.startsWith(prefix)
  },

  /**
   * Passes when the text ends with `suffix`.
   *
   * @example
   * expect('report.pdf').toEndWith('.pdf')
   */
  toEndWith(text: string, suffix: string) {
    needStrings(this, text, suffix)
    return text.endsWith(suffix)
  },

  /**
   * Passes when `part` is somewhere in the text.
   *
   * @example
   * expect('3 files changed').toInclude('files')
   */
  toInclude(text: string, part: string) {
    needStrings(this, text, part)
    return text.includes(part)
  },

  /**
   * Passes when each of `parts` is somewhere in the text.
   *
   * @example
   * expect('3 files changed').toIncludeMultiple(['changed', '3'])
   */
  toIncludeMultiple(text: string, parts: readonly string[]) {
    const areStrings = isArray(parts) && [...parts].every((part) => typeof part === 'string')
    needArgument(this, parts, areStrings, 'an array of strings')
    needString(this, text)
    const missing = parts.filter((part) => !text.includes(part))
    return report(this, text, {
      pass: missing.length === 0,
      claim: () => `include all of ${this.print(parts)}`,
      explain: () => section('Missing', missing, this.print),
    })
  },

  /**
   * Passes when `part` is in the text exactly `count` times, without overlap. It is plain text, not a pattern.
   *
   * @example
   * expect('1.2.3').toIncludeRepeated('.', 2)
   */
  toIncludeRepeated(text: string, part: string, count: number) {
    needArgument(this, part, typeof part === 'string' && part !== '', 'a string to count that is not empty')
    needCount(this, count, 'a count')
    needString(this, text)
    const found = text.split(part).length - 1
    return report(this, text, {
      pass: found === count,
      claim: () => `include ${this.print(part)} ${times(count)}`,
      explain: () => `, but found it ${times(found)}`,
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
   * Passes when the value is a string that `Date.parse` can read. An ISO date must also be in the calendar.
   *
   * @example
   * expect('2024-02-29T12:00:00Z').toBeDateString()
   * expect('2023-02-29').not.toBeDateString()
   */
  toBeDateString(value: unknown) {
    const pass = typeof value === 'string' && !Number.isNaN(Date.parse(value)) && !overrunsMonth(value)
    return reportKind(this, value, 'a date string', pass)
  },
})

function needStrings(context: Context, text: string, argument: string): void {
  needArgument(context, argument, typeof argument === 'string', 'a string as its argument')
  needString(context, text)
}

function equalIgnoring(
  context: Context,
  text: string,
  expected: string,
  ignored: string,
  normalise: (text: string) => string,
): MatcherResult {
  needStrings(context, text, expected)
  const [found, wanted] = [normalise(text), normalise(expected)]
  return report(context, text, {
    pass: found === wanted,
    claim: () => `equal ${context.print(expected)}, ignoring ${ignored}`,
    explain() {
      let at = 0
      while (found[at] === wanted[at]) at++
      const around = (whole: string): string => context.print(whole.slice(Math.max(0, at - 20), at + 20))
      return `\n\nFirst difference: ${around(found)} should be ${around(wanted)}`
    },
  })
}

/** V8 reads 30 February as a day in March. */
function overrunsMonth(text: string): boolean {
  const [day] = /^\d{4}-\d\d-\d\d/.exec(text) ?? []
  return day !== undefined && new Date(day).getUTCDate() !== Number(day.slice(-2))
}
