// Small questions about one value. None uses instanceof, which is false for a value from another realm, and none
// reads a name that the value lacks, since a strict proxy throws on that.

/** An array, a typed array, a Set, or any other iterable but a string. */
export type List<Member = unknown> = readonly Member[] | (Iterable<Member> & object)

/** What `expect.any()` and its like return. */
export interface AsymmetricMatcher {
  asymmetricMatch(other: unknown): boolean
}

export type Properties = Record<PropertyKey, unknown>

const TAG = Symbol.toStringTag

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

/** Whether the value can be iterated only once, as a generator can. `next` is not enough: a linked list has one too. */
export function isIterator(value: unknown): value is Iterable<unknown> {
  return (
    hasProperties(value) && 'next' in value && isIterable(value) && Object.is(value[Symbol.iterator](), value)
  )
}

export function isNode(value: object): boolean {
  return 'nodeType' in value && 'ownerDocument' in value
}

/** Whether the value's members are `[key, value]` pairs. happy-dom and polyfills give their classes no tag. */
export function listsEntries(value: unknown): boolean {
  if (!isIterable(value)) return false
  const names = [tagOf(value), boxed(value.constructor).name]
  return names[0] === 'Map' || names.some((name) => /^(Headers|URLSearchParams|FormData)$/.test(String(name)))
}

/** An object that no class made. */
export function isLiteral(object: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(object)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

/** What `expect.objectContaining` was given, if the value is that matcher. */
export function containedIn(value: unknown): Properties | undefined {
  if (!isAsymmetric(value) || !('sample' in value)) return undefined
  const { $$typeof, inverse, sample } = boxed(value)
  const isContaining =
    $$typeof === Symbol.for('jest.asymmetricMatcher') &&
    inverse === false &&
    textOf(value) === 'ObjectContaining'
  return isContaining && isRecord(sample) ? sample : undefined
}

export function textOf(value: unknown): string | undefined {
  try {
    return String(value)
  } catch {
    return undefined
  }
}

/** An object literal or a class instance: an object whose content is its properties. */
export function isRecord(value: unknown): value is Properties {
  return tagOf(value) === 'Object' && !isIterable(value)
}

export function isAsymmetric(value: unknown): value is AsymmetricMatcher {
  if (!hasProperties(value)) return false
  if ('asymmetricMatch' in value) return typeof value.asymmetricMatch === 'function'
  // Bun's asymmetric matchers are native objects, which only their tag identifies.
  return TAG in value && /^Expect[A-Z]/.test(tagOf(value))
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return hasProperties(value) && 'then' in value && typeof value.then === 'function'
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

/** A property of an array that is not one of its members. Bun's `toEqual` overlooks these, and the others' do not. */
export function isNamedInArray(object: object, key: string | symbol): boolean {
  return isArray(object) && (typeof key !== 'string' || !(key >= '0' && key < ':'))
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
  if (hasProperties(value)) return value
  const object: unknown = Object(value)
  return hasProperties(object) ? object : {}
}

/** Hosts have rules of their own for DOM nodes, and for whatever inherits from their realm's Error. */
export function isComparedByKeys(value: unknown): value is Properties {
  return isRecord(value) && !('isEqualNode' in value) && !(value instanceof Error)
}

export function isMock(value: unknown): boolean {
  return typeof value === 'function' && Reflect.get(value, '_isMockFunction') === true
}

/** A function of the engine's own. */
export function isNative(value: unknown): value is { name: string } {
  return (
    typeof value === 'function' && /\{\s*\[native code]\s*}$/.test(Function.prototype.toString.call(value))
  )
}
