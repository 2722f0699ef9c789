import { isThenable } from '../hosts/common.js'
import type { MatcherResult } from '../types/definition.js'
import type { Call } from './call.js'
import { usageError } from './errors.js'
import { describeParts, type Part } from './parts.js'
import { print } from './print.js'
import { hasVerdict, toResult, withMessage } from './result.js'
import { trackReading } from './unread.js'

type Kind = 'all' | 'any'

const COLLECTION = /^\[object (Set|(Array|Set|Map) Iterator)]$/

/** Implements `this.all` and `this.any`. One failure is enough to decide `all`, and one pass to decide `any`. */
export function combine(call: Call, kind: Kind, results: unknown): MatcherResult {
  const deciding = kind === 'any'
  const deciders: Part[] = []
  const others: Part[] = []
  const add = (given: unknown, key: Part['key']): void => {
    const part = toPart(call, kind, given, key)
    ;(part.pass === deciding ? deciders : others).push(part)
  }

  if (isIterable(results)) {
    // A generator makes each result on demand, and a later one may rely on the earlier ones.
    const isLazy = !Array.isArray(results) && !COLLECTION.test(Object.prototype.toString.call(results))
    let position = 0
    for (const given of results) {
      add(given, ++position)
      if (isLazy && deciders.length > 0) break
    }
  } else if (isObjectOfParts(results)) {
    for (const key of Reflect.ownKeys(results)) add(Reflect.get(results, key), String(key))
  } else throw wrongInput(call, kind, results)

  const pass = deciders.length > 0 ? deciding : !deciding
  const parts = deciders.length > 0 ? deciders : others
  const message = (): string => describeParts(call, pass, parts, deciders.length + others.length)
  // A lone part keeps its `actual`, `expected` and `meta`, so the host draws its diff as usual.
  const lone = parts.length === 1 && parts[0]?.result
  return trackReading(call, kind, lone ? withMessage(lone, pass, message) : { pass, message })
}

function toPart(call: Call, kind: Kind, given: unknown, key: Part['key']): Part {
  if (typeof given === 'boolean') return { key, pass: given, result: undefined }
  if (isThenable(given) || !hasVerdict(given)) throw wrongInput(call, kind, given, key)
  const { pass } = given
  // A part without a message would get the matcher's default sentence, which is already the heading.
  const worded = given.message === undefined ? { ...given, message: `was ${pass}` } : given
  return { key, pass, result: toResult(call, worded) }
}

function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value
}

/** Accepts only a plain object. A promise has no own keys, so it would otherwise pass as an empty set of parts. */
function isObjectOfParts(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false
  if (Symbol.asyncIterator in value || (hasVerdict(value) && typeof value.message === 'function'))
    return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

function wrongInput({ name }: Call, kind: Kind, value: unknown, key?: Part['key']): Error {
  const place = typeof key === 'string' ? ` for ${key}` : ''
  const fix = !isThenable(value)
    ? `It takes a list or a plain object of results or booleans: this.${kind}([a, b]), or this.${kind}({ a, b }).`
    : place
      ? `Await it first: this.${kind}({ ${key}: await … }).`
      : `Await them first: this.${kind}(await Promise.all([…])).`
  return usageError(`${name} gave this.${kind} ${print(value)}${place}. ${fix}`)
}
