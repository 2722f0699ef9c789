import { defineMatchers, type MatcherResult } from '../../index.js'
import { isDate, isValidDate, tagOf } from '../../values/recognise.js'
import type { Context } from '../machinery/input/needs.js'
import { MILLISECOND, timeOf, type Time } from '../machinery/input/time.js'
import { report, reportKind, section } from '../machinery/messages/report.js'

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
   * Passes when the date is later than `other`. Here and in the other comparisons, a date is a `Date`, a timestamp
   * in milliseconds, an ISO 8601 string, or a library's date that names an instant: dayjs, Luxon, Moment, or Temporal's
   * `Instant` and `ZonedDateTime`. As in `new Date()`, a day alone is in UTC, and a time without an offset
   * is local.
   *
   * @example
   * expect(new Date('2024-06-01')).toBeAfter(new Date('2024-01-01'))
   * expect('2024-06-01T08:00:00+02:00').toBeAfter('2024-06-01')
   */
  toBeAfter(date: Time, other: Time) {
    return compare(this, date, other, 'after', (gap) => gap > 0)
  },

  /**
   * Passes when the date is earlier than `other`.
   *
   * @example
   * expect(new Date('2024-01-01')).toBeBefore(new Date('2024-06-01'))
   * expect(new Date()).toBeBefore(Date.now() + 60_000)
   */
  toBeBefore(date: Time, other: Time) {
    return compare(this, date, other, 'before', (gap) => gap < 0)
  },

  /**
   * Passes when the date is `other` or later.
   *
   * @example
   * expect(new Date('2024-01-01')).toBeAfterOrEqualTo(new Date('2024-01-01'))
   */
  toBeAfterOrEqualTo(date: Time, other: Time) {
    return compare(this, date, other, 'after or equal to', (gap) => gap >= 0)
  },

  /**
   * Passes when the date is `other` or earlier.
   *
   * @example
   * expect(new Date('2024-01-01')).toBeBeforeOrEqualTo(new Date('2024-01-01'))
   */
  toBeBeforeOrEqualTo(date: Time, other: Time) {
    return compare(this, date, other, 'before or equal to', (gap) => gap <= 0)
  },

  /**
   * Passes when the date is from `start` to `end`, both included.
   *
   * @example
   * expect(new Date('2024-06-01')).toBeBetween(new Date('2024-01-01'), new Date('2024-12-31'))
   */
  toBeBetween(date: Time, start: Time, end: Time): MatcherResult {
    const [from, to] = [timeOf(start), timeOf(end)]
    if (from === undefined || to === undefined || from > to) {
      const needs = `two valid dates, the first no later than the second${hint(from === undefined ? start : end)}`
      return this.refuse(needs, { argument: [start, end] })
    }
    const time = receivedTime(this, date)
    return report(this, date, {
      pass: time >= from && time <= to,
      claim: () => `be between ${this.print(start)} and ${this.print(end)}`,
      explain: () => readings(this, [date, start, end]),
      explainNot: () => readings(this, [date, start, end]),
    })
  },
})

function compare(
  context: Context,
  date: Time,
  other: Time,
  words: string,
  isRight: (gap: bigint) => boolean,
): MatcherResult {
  const bound =
    timeOf(other) ?? context.refuse(`a valid date to compare with${hint(other)}`, { argument: other })
  const explain = (): string => readings(context, [date, other])
  return report(context, date, {
    pass: isRight(receivedTime(context, date) - bound),
    claim: () => `be ${words} ${context.print(other)}`,
    explain,
    explainNot: explain,
  })
}

function receivedTime(context: Context, date: Time): bigint {
  return timeOf(date) ?? context.refuse(`a valid date${hint(date)}`)
}

function hint(value: unknown): string {
  if (tagOf(value).startsWith('Temporal.Plain')) return ' (one without a time zone names no instant)'
  return typeof value === 'string' && timeOf(value) === undefined
    ? ' (text must be ISO 8601, such as 2026-03-01T08:00:00Z; other date text is ambiguous)'
    : ''
}

/** Timestamps and offsets cannot be compared by eye, so each is given in UTC, as a Date is printed. */
function readings(context: Context, dates: Time[]): string {
  const unclear = dates.filter((date) => !isDate(date) && !/Z[")]$/.test(context.print(date)))
  const inUtc = (date: Time): string => context.print(new Date(Number((timeOf(date) ?? 0n) / MILLISECOND)))
  return section('In UTC', unclear, (date) => `${context.print(date)} is ${inUtc(date)}`)
}
