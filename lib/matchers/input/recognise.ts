// Nothing here uses instanceof, which is false for a value from another realm.

/** An array or a typed array. */
export type List<Member = unknown> = readonly Member[] | (ArrayBufferView & ArrayLike<Member>)

/** What `expect.any()` and its like return. */
export interface AsymmetricMatcher {
  asymmetricMatch(other: unknown): boolean
}

export type Properties = Record<PropertyKey, unknown>

export function tagOf(value: unknown): string {
  const text = Object.prototype.toString.call(value)
  // The common case makes no new string.
  return text === '[object Object]' ? 'Object' : text.slice(8, -1)
}

/** Anything that can have properties of its own, functions included. */
export function hasProperties(value: unknown): value is Properties {
  return (typeof value === 'object' && value !== null) || typeof value === 'function'
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return hasProperties(value) && typeof value[Symbol.iterator] === 'function'
}

/** An object literal or a class instance: an object whose content is its properties. */
export function isRecord(value: unknown): value is Properties {
  return tagOf(value) === 'Object' && !isIterable(value)
}

export function isAsymmetric(value: unknown): value is AsymmetricMatcher {
  return hasProperties(value) && typeof value.asymmetricMatch === 'function'
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return hasProperties(value) && typeof value.then === 'function'
}

export function isNumeric(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint'
}

export function isKey(value: unknown): value is PropertyKey {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'symbol'
}

export function isArray(value: unknown): value is readonly unknown[] {
  return Array.isArray(value)
}

export function isTypedArray(value: unknown): value is ArrayBufferView & ArrayLike<number | bigint> {
  return ArrayBuffer.isView(value) && 'length' in value
}

export function isMap(value: unknown): value is ReadonlyMap<unknown, unknown> {
  return tagOf(value) === 'Map'
}

export function isSet(value: unknown): value is ReadonlySet<unknown> {
  return tagOf(value) === 'Set'
}

export function isDate(value: unknown): value is Date {
  return hasProperties(value) && tagOf(value) === 'Date' && typeof value.getTime === 'function'
}

export function isValidDate(value: unknown): value is Date {
  return isDate(value) && !Number.isNaN(value.getTime())
}

/** The keys that `toEqual` looks at: own and enumerable, symbols included. */
export function keysOf(object: object): (string | symbol)[] {
  const symbols = Object.getOwnPropertySymbols(object).filter((symbol) =>
    Object.prototype.propertyIsEnumerable.call(object, symbol),
  )
  const names = Object.keys(object)
  return symbols.length === 0 ? names : [...names, ...symbols]
}

/** Lets the properties of any value be read: a string's `length`, and none for `null`. */
export function boxed(value: unknown): Properties {
  const object: unknown = Object(value)
  return hasProperties(object) ? object : {}
}
