import { defineMatchers } from '../index.js'
import { needArgument, type Context } from './input/needs.js'
import { isValidDate } from './input/recognise.js'
import { report, reportKind } from './reports/report.js'

export const dates = defineMatchers({
  /**
   * Passes when the value is a `Date` that holds a time.
   *
   * @example
   * expect(new Date('2024-02-29')).toBeValidDate()
   * expect(new Date('soon')).not.toBeValidDate()
   */
  toBeValidDate(value: unknown) {
    return reportKind(this, value, 'a valid date', isValidDate(value))
  },

  /**
   * Passes when the date is later than `other`.
   *
   * @example
   * expect(new Date('2024-06-01')).toBeAfter(new Date('2024-01-01'))
   */
  toBeAfter(date: Date, other: Date) {
    return timeSince(this, date, other) > 0
  },

  /**
   * Passes when the date is earlier than `other`.
   *
   * @example
   * expect(new Date('2024-01-01')).toBeBefore(new Date('2024-06-01'))
   */
  toBeBefore(date: Date, other: Date) {
    return timeSince(this, date, other) < 0
  },

  /**
   * Passes when the date is `other` or later.
   *
   * @example
   * expect(new Date('2024-01-01')).toBeAfterOrEqualTo(new Date('2024-01-01'))
   */
  toBeAfterOrEqualTo(date: Date, other: Date) {
    return timeSince(this, date, other) >= 0
  },

  /**
   * Passes when the date is `other` or earlier.
   *
   * @example
   * expect(new Date('2024-01-01')).toBeBeforeOrEqualTo(new Date('2024-01-01'))
   */
  toBeBeforeOrEqualTo(date: Date, other: Date) {
    return timeSince(this, date, other) <= 0
  },

  /**
   * Passes when the date is from `start` to `end`, both included.
   *
   * @example
   * expect(new Date('2024-06-01')).toBeBetween(new Date('2024-01-01'), new Date('2024-12-31'))
   */
  toBeBetween(date: Date, start: Date, end: Date) {
    const isRange = isValidDate(start) && isValidDate(end) && start <= end
    needArgument(this, [start, end], isRange, 'two valid dates, the first no later than the second')
    return report(this, date, {
      pass: timeSince(this, date, start) >= 0 && date <= end,
      claim: () => `be between ${this.print(start)} and ${this.print(end)}`,
    })
  },
})

function timeSince(context: Context, date: Date, other: Date): number {
  needArgument(context, other, isValidDate(other), 'a valid date to compare with')
  return isValidDate(date) ? date.getTime() - other.getTime() : context.refuse('a valid date')
}
