import { ask } from './classes.js'
import { isArray, isMap, isSet, isTypedArray, listsEntries } from './recognise.js'

/** An iterable that does not give its size is taken to be endless after this many members. */
export const MOST_MEMBERS = 1_000_000
/** A hole takes no memory in its array, but it does in a list of the members. */
export const MOST_HOLES = 2_000_000

/** What an iterator has given so far, and how it ended. */
interface Reading {
  members: unknown[]
  end?: () => unknown[] | undefined
}

/**
 * Remembers what each iterator gave. A matcher runs again when it is asymmetric, polled or delegated to, and would
 * otherwise find the iterator empty, which passes most checks.
 */
const readings = new WeakMap<object, Reading>()

/**
 * Returns a new array of the members, with undefined for each hole, or undefined if they exceed a limit. An iterator is
 * read only as far as `wanted` members.
 */
export function readIterable<Member>(iterable: Iterable<Member>, wanted = Infinity): Member[] | undefined {
  if (isTooSparse(iterable)) return undefined
  const hasSize: boolean = isArray(iterable) || isTypedArray(iterable) || isSet(iterable) || isMap(iterable)
  if (hasSize && wanted === Infinity) return Array.from(iterable)
  const iterator = iterable[Symbol.iterator]()
  const reading = readings.get(iterator) ?? { members: [] }
  readings.set(iterator, reading)
  const { members } = reading
  try {
    while (!reading.end && members.length < wanted) {
      const next = iterator.next()
      if (next.done) reading.end = () => members
      else if (members.push(next.value) > MOST_MEMBERS) {
        reading.end = () => undefined
        members.length = 1
        iterator.return?.()
      }
    }
  } catch (error) {
    reading.end = () => {
      throw error
    }
  }
  // Each reading is kept under the iterator that gave it.
  return (members.length < wanted ? reading.end?.() : members)?.slice(0, wanted) as Member[] | undefined
}

export function isTooSparse(value: unknown): boolean {
  return isArray(value) && value.length > MOST_HOLES && value.length - Object.keys(value).length > MOST_HOLES
}

export type Entry = readonly [key: unknown, value: unknown]

/** Whether the members that a collection gave are its `[key, value]` pairs, and not arrays that the user put in it. */
export function areEntries(collection: object, members: readonly unknown[]): members is Entry[] {
  if (listsEntries(collection)) return true
  const [first] = members
  if (isSet(collection) || !isArray(first) || first.length !== 2) return false
  // A list has its indexes as keys too.
  const [key, value] = first
  return typeof key === 'number'
    ? Object.is(ask(collection, 'get', key), value)
    : ask(collection, 'has', key) === true
}
