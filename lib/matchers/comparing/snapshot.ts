import { behaviourOf, isNode, isWholeValue, publicKeysOf } from '../input/content.js'
import { boxed, isArray, isDate, isIterable, isMap, isSet, keysOf, tagOf } from '../input/recognise.js'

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
const LISTS = ['Headers', 'URLSearchParams', 'FormData', 'NodeList', 'HTMLCollection', 'DOMTokenList']

export function isSameSnapshot(a: unknown[], b: unknown[]): boolean {
  return a.length === b.length && a.every((item, at) => Object.is(item, b[at]))
}

/** Whether the value could change without its snapshot showing it. */
export function isOutOfSight(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || isArray(value) || isWholeValue(value)) return false
  if (hiddenContentOf(value)) return false
  if (tagOf(value) !== 'Object') return publicKeysOf(value).length === 0
  return behaviourOf(value).length > 0 && keysOf(value).length === 0
}

function contentOf(object: object): unknown[] {
  const hidden = hiddenContentOf(object) ?? []
  // Their own keys lead to caches, or to the whole of a document.
  if (isNode(object) || LISTS.includes(tagOf(object))) return hidden
  return [...hidden, ...keysOf(object).flatMap((key) => [key, boxed(object)[key]])]
}

/** What an object holds outside its keys, where that can be read without using it up. */
function hiddenContentOf(object: object): unknown[] | undefined {
  if (isDate(object)) return [object.getTime()]
  if (isSet(object) || isMap(object)) return [...object]
  const tag = tagOf(object)
  const readable = boxed(object)
  if (isNode(object)) return ['outerHTML', 'textContent', 'value', 'checked'].map((key) => readable[key])
  if (LISTS.includes(tag) && isIterable(object)) return [...object]
  if (tag === 'Error') return [readable.message]
  // The casts follow the tag.
  if (tag === 'ArrayBuffer') return [new Uint8Array(object as ArrayBuffer)]
  if (tag === 'DataView') return [(object as DataView).buffer]
  return tag === 'URL' || (tag === 'Object' && keysOf(object).length === 0) ? accountOf(object) : undefined
}

/** What an instance with only private fields says of itself. */
function accountOf(object: object): unknown[] | undefined {
  const method = ['toJSON', 'toString'].find((name) => behaviourOf(object).includes(name))
  const describe = method && boxed(object)[method]
  if (typeof describe !== 'function') return undefined
  const account: unknown = Reflect.apply(describe, object, [])
  return [account]
}
