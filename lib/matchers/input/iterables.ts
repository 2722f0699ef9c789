import { isArray, isMap, isSet, isTypedArray } from './recognise.js'

/** Where an iterable that does not say its size is taken to be endless. */
export const MOST_MEMBERS = 1_000_000

/**
 * What each iterator gave. A matcher runs again when it is asymmetric, polled or delegated to, and would then find
 * the iterator empty, which passes most checks.
 */
const readings = new WeakMap<object, () => unknown[] | undefined>()

/** A new array of the members, with undefined for a hole. It is undefined when there seems to be no end. */
export function readIterable<Member>(iterable: Iterable<Member>): Member[] | undefined {
  const hasSize: boolean = isArray(iterable) || isTypedArray(iterable) || isSet(iterable) || isMap(iterable)
  if (hasSize) return Array.from(iterable)
  const iterator = iterable[Symbol.iterator]()
  const reading = readings.get(iterator) ?? read(iterator)
  readings.set(iterator, reading)
  // Each reading is kept under the iterator that gave it.
  return reading()?.slice() as Member[] | undefined
}

function read(iterator: Iterator<unknown>): () => unknown[] | undefined {
  const members: unknown[] = []
  try {
    for (const member of { [Symbol.iterator]: () => iterator }) {
      if (members.push(member) > MOST_MEMBERS) {
        members.length = 0
        return () => undefined
      }
    }
    return () => members
  } catch (error) {
    return () => {
      throw error
    }
  }
}
