// Reads dates by their form. Date.parse alone takes "Order 12" for a date, and 30 February for a day in March.
import { isValidDate } from './recognise.js'

/** What names one instant: a `Date`, milliseconds since 1970, or ISO 8601 text. */
export type Time = Date | number | string

// As text, so that loading the pack does not compile them.
const ISO_DAY = String.raw`(\d{4}|[+-]\d{6})-?(\d\d)(?:-?(\d\d))?`
const ISO_CLOCK = String.raw`T(\d\d)(?::?(\d\d)(?::?(\d\d)(?:[.,](\d+))?)?)?(Z|[+-]\d\d(?::?\d\d)?)?`
const CLOCK = String.raw`\b\d\d?:\d\d(:\d\d(\.\d+)?)?( ?[ap]m)?( ?(z|utc?|gmt|[ecmp][sd]t))?( ?[+-]\d\d(:?\d\d)?)?`
const WEEKDAY = String.raw`^(sun|mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?)(day)?\b`
const MONTHS = 'january february march april may june july august september october november december'

/** Milliseconds since 1970, or undefined if the value names no instant. */
export function timeOf(value: unknown): number | undefined {
  if (typeof value === 'string') return timeOfIso(value)
  if (typeof value === 'number') return isValidDate(new Date(value)) ? value : undefined
  return isValidDate(value) ? value.getTime() : undefined
}

/** Whether the text is a date in the calendar, with nothing beside it but a weekday, a time and a zone. */
export function isDateText(text: string): boolean {
  if (timeOfIso(text) !== undefined) return true
  if (Number.isNaN(Date.parse(text))) return false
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

function timeOfIso(text: string): number | undefined {
  const parts = new RegExp(`^${ISO_DAY}(?:${ISO_CLOCK})?$`, 'i').exec(text)
  if (!parts) return undefined
  const [, year = '', month = '', day, hour, minute = '00', second = '00', fraction = '0', zone = ''] = parts
  // Digits alone could as well be a timestamp.
  const isWhole = hour === undefined ? /^[+-]?\d+(-\d\d){1,2}$/.test(text) : day !== undefined
  if (!isWhole || !isInCalendar(year, month, day ?? '01')) return undefined
  const offset = zone.length > 1 ? `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : '00'}` : zone
  const clock = hour === undefined ? '' : `T${hour}:${minute}:${second}${offset.toUpperCase()}`
  // A Date would drop the microseconds that databases give.
  const milliseconds = Number(`${fraction.padEnd(3, '0').slice(0, 3)}.${fraction.slice(3)}`)
  const time = Date.parse(`${year}-${month}-${day ?? '01'}${clock}`) + milliseconds
  return Number.isNaN(time) ? undefined : time
}

function isInCalendar(year: string, month: string | number, day: string): boolean {
  // The calendar repeats every 400 years, and Date.UTC would take the year 24 for 1924.
  const date = new Date(Date.UTC(2000 + (Number(year) % 400), Number(month) - 1, Number(day)))
  return date.getUTCMonth() === Number(month) - 1 && date.getUTCDate() === Number(day)
}
