import { boxed, isDate, isMap, isSet, keysOf } from '../input/recognise.js'

/**
 * Lists everything that can be reached from `value`, so that a change in place shows when two lists are compared.
 * A copy could not be made of every value.
 */
export function snapshotOf(value: unknown): unknown[] {
  const seen = new Map<object, number>()
  const trace: unknown[] = []
  const queue = [value]
  for (const next of queue) {
    if (typeof next !== 'object' || next === null) trace.push(next)
    else if (seen.has(next)) trace.push(SEEN, seen.get(next))
    else {
      seen.set(next, seen.size)
      const content = contentOf(next)
      trace.push(Object.getPrototypeOf(next), content.length)
      for (const item of content) queue.push(item)
    }
  }
  return trace
}

const SEEN = Symbol('seen')

export function isSameSnapshot(a: unknown[], b: unknown[]): boolean {
  return a.length === b.length && a.every((item, at) => Object.is(item, b[at]))
}

function contentOf(object: object): unknown[] {
  if (isDate(object)) return [object.getTime()]
  if (isSet(object) || isMap(object)) return [...object]
  return keysOf(object).flatMap((key) => [key, boxed(object)[key]])
}
