// Reads dates by their form. Date.parse alone takes "Order 12" for a date, and 30 February for a day in March.
import { ask } from '../../../values/classes.js'
import { hasProperties, isDate, isValidDate } from '../../../values/recognise.js'

/** A date of dayjs, Luxon or Moment, or a `Temporal.Instant` or `Temporal.ZonedDateTime`. */
type LibraryDate = { valueOf(): number; toJSON(): string | null } | { readonly epochNanoseconds: bigint }

/** What names one instant: a `Date`, a library's date, milliseconds since 1970, or ISO 8601 text. */
export type Time = Date | LibraryDate | number | string

/** Times are in nanoseconds, since a Date would drop the microseconds that databases give. */
export const MILLISECOND = 1_000_000n

// These are strings, so that loading the pack does not compile them.
const ISO_DAY = String.raw`(\d{4}|[+-]\d{6})-?(\d\d)(?:-?(\d\d))?`
const ISO_CLOCK = String.raw`T(\d\d)(?::?(\d\d)(?::?(\d\d)(?:[.,](\d+))?)?)?(Z|[+-]\d\d(?::?\d\d)?)?`
const MONTH = 'jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec'
// Go writes the zone's name after its offset, and may add the reading of its monotonic clock.
const ZONE = String.raw`( ?(z|utc?|gmt|[ecmp][sd]t))?( ?[+-]\d\d?(:?\d\d)?( [a-z]{2,5}\b(?<!${MONTH})| [+-]\d{2,4})?)?( m=[+-][\d.]+)?`
const CLOCK = String.raw`\b(at )?\d\d?(:\d\d(:\d\d([.:]\d+)?)?( ?[ap]m)?| [ap]m)${ZONE}`
const WEEKDAY = String.raw`^(sun|mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?)(day)?\b`
const MONTHS = 'january february march april may june july august september october november december'

/** Nanoseconds since 1970, or undefined if the value names no instant. */
export function timeOf(value: unknown): bigint | undefined {
  if (typeof value === 'string') return timeOfIso(value)
  if (typeof value === 'number') {
    if (!isValidDate(new Date(value))) return undefined
    return BigInt(Math.trunc(value)) * MILLISECOND + BigInt(Math.round((value % 1) * 1e6))
  }
  if (isDate(value)) return isValidDate(value) ? timeOf(value.getTime()) : undefined
  if (!hasProperties(value)) return undefined
  if ('epochNanoseconds' in value && typeof value.epochNanoseconds === 'bigint') return value.epochNanoseconds
  // A duration and a decimal turn into a number too, and Temporal's plain dates into ISO text without a zone.
  const isInstant = (text: unknown): text is string =>
    typeof text === 'string' && /T.*(Z|[+-]\d\d:\d\d)$/.test(text) && timeOfIso(text) !== undefined
  const text = ['toJSON', 'toISOString'].map((name) => ask(value, name)).find(isInstant)
  const number = ask(value, 'valueOf')
  if (text === undefined) return undefined
  // The text rounds an offset to minutes, so the number is preferred, unless it is far off and so not in milliseconds.
  return timeOf(typeof number === 'number' && Math.abs(number - Date.parse(text)) < 60_000 ? number : text)
}

/** Whether the text is a date in the calendar, with nothing beside it but a weekday, a time and a zone. */
export function isDateText(text: string): boolean {
  if (timeOfIso(text) !== undefined) return true
  // Date.parse knows the names of few zones, which add nothing to an offset.
  if (Number.isNaN(Date.parse(text.replace(/( [+-]\d{4}) ([A-Za-z]{2,5}|[+-]\d+)( m=.*)?$/, '$1'))))
    return false
  const date = text
    .trim()
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(new RegExp(String.raw`${CLOCK}( \([^()]*\))?| (utc|gmt)$`), ' ')
    .replace(new RegExp(WEEKDAY), '')
  const parts = date.split(/[ ,./-]+/).filter(Boolean)
  const numbers = parts.filter((part) => /^\d+$/.test(part))
  const [name, ...others] = parts.filter((part) => !numbers.includes(part))
  if (name === undefined) return isNumericDate(numbers, date)
  const month = MONTHS.split(' ').findIndex((whole) => name.length >= 3 && whole.startsWith(name)) + 1
  return others.length === 0 && isNamedDate(month, numbers)
}

function isNumericDate(numbers: string[], date: string): boolean {
  const [first = '', second = '', third = ''] = numbers
  if (numbers.length !== 3) return false
  if (first.length === 4) return isInCalendar(first, second, third)
  // 1.2.10 is a version.
  const hasYear = third.length === 4 || (third.length === 2 && /\d([/-])\d+\1\d/.test(date))
  return hasYear && isInCalendar(third, first, second)
}

function isNamedDate(month: number, numbers: string[]): boolean {
  const [first = '', second = '1'] = numbers
  if (first.length === 4) return numbers.length <= 2 && isInCalendar(first, month, second)
  return numbers.length === 2 && [2, 4].includes(second.length) && isInCalendar(second, month, first)
}

function timeOfIso(text: string): bigint | undefined {
  const parts = new RegExp(`^${ISO_DAY}(?:${ISO_CLOCK})?$`, 'i').exec(text)
  if (!parts) return undefined
  const [, year = '', month = '', day, hour, minute = '00', second = '00', fraction = '0', zone = ''] = parts
  // Digits alone could as well be a timestamp.
  const isWhole = hour === undefined ? /^[+-]?\d+(-\d\d){1,2}$/.test(text) : day !== undefined
  if (!isWhole || !isInCalendar(year, month, day ?? '01')) return undefined
  const offset = zone.length > 1 ? `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : '00'}` : zone
  const clock = hour === undefined ? '' : `T${hour}:${minute}:${second}${offset.toUpperCase()}`
  const time = timeOf(Date.parse(`${year}-${month}-${day ?? '01'}${clock}`))
  return time === undefined ? time : time + BigInt(fraction.padEnd(9, '0').slice(0, 9))
}

function isInCalendar(year: string, month: string | number, day: string): boolean {
  // The calendar repeats every 400 years, and Date.UTC would take the year 24 for 1924.
  const date = new Date(Date.UTC(2000 + (Number(year) % 400), Number(month) - 1, Number(day)))
  return date.getUTCMonth() === Number(month) - 1 && date.getUTCDate() === Number(day)
}
