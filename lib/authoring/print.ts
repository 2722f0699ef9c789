const MOST_DEPTH = 4
const MOST_MEMBERS = 20
const MOST_TEXT = 300
/** Once this many characters are printed, the members that remain are only counted. */
const BUDGET = 600

interface Progress {
  left: number
  ancestors: object[]
}

/**
 * Prints a value on one bounded line. The hosts' printers walk all of a huge value, run its getters, and throw
 * on a revoked proxy.
 */
export function print(value: unknown): string {
  return printValue(value, { left: BUDGET, ancestors: [] })
}

function printValue(value: unknown, progress: Progress): string {
  const before = progress.left
  let text: string
  try {
    text = typeof value === 'object' && value !== null ? printObject(value, progress) : printLeaf(value)
  } catch {
    text = '[unreadable]'
  }
  progress.left = before - text.length
  return text
}

function printLeaf(value: unknown): string {
  if (typeof value === 'string') return cut(value, JSON.stringify)
  if (typeof value === 'bigint') return cut(`${value}n`)
  if (typeof value === 'function') return cut(`[Function ${value.name || 'anonymous'}]`)
  return Object.is(value, -0) ? '-0' : cut(String(value))
}

function cut(text: string, quote: (text: string) => string = (same) => same.replaceAll('\n', '\\n')): string {
  if (text.length <= MOST_TEXT) return quote(text)
  return `${quote(text.slice(0, MOST_TEXT))}… (${text.length} characters)`
}

function printObject(value: object, progress: Progress): string {
  if (progress.ancestors.includes(value)) return '[Circular]'
  const tag = Object.prototype.toString.call(value).slice(8, -1)
  const whole = printWhole(value, tag)
  if (whole !== undefined) return cut(whole)

  // A prototype can be anything, or null; this only reads a name from it.
  const prototype = Object.getPrototypeOf(value) as { constructor?: { name?: string } } | null
  const kind = cut(prototype?.constructor?.name || tag)
  if (progress.ancestors.length >= MOST_DEPTH) return `[${kind}]`

  progress.ancestors.push(value)
  try {
    const members = printMembers(value, tag, progress)
    return kind === 'Object' || kind === 'Array' ? members : `${kind} ${members}`
  } finally {
    progress.ancestors.pop()
  }
}

/** Objects that are better told by their own text than by their members. */
function printWhole(value: object, tag: string): string | undefined {
  // Its properties are only the bookkeeping of async hooks.
  if (tag === 'Promise') return 'Promise {}'
  // The casts in this file follow the value's tag, which unlike instanceof holds across realms. A value that
  // lies about its tag throws, and is printed as unreadable.
  if (tag === 'Date') return (value as Date).toJSON() ?? 'Invalid Date'
  if (tag === 'RegExp' || tag === 'URL' || tag.startsWith('Temporal.')) return (value as RegExp).toString()
  if (tag === 'Error' || tag === 'DOMException')
    return `[${(value as Error).name}: ${(value as Error).message}]`
  if (/^(Number|String|Boolean|BigInt|Symbol)$/.test(tag)) return `[${tag}: ${printLeaf(value.valueOf())}]`
  if (tag.endsWith('Element') && 'outerHTML' in value) return String(value.outerHTML)
  if ('asymmetricMatch' in value && '$$typeof' in value) return printAsymmetric(value)
  return undefined
}

function printAsymmetric(matcher: { toString(): string; sample?: unknown }): string {
  const { sample } = matcher
  const name = matcher.toString()
  if (sample === undefined) return name
  if (typeof sample === 'function') return `${name}<${sample.name}>`
  return `${name}<${printValue(sample, { left: MOST_TEXT, ancestors: [matcher, matcher] })}>`
}

function printMembers(value: object, tag: string, progress: Progress): string {
  const show = (member: unknown): string => printValue(member, progress)
  const showProperty = (key: PropertyKey): string => {
    const property = Object.getOwnPropertyDescriptor(value, key)
    if (!property) return '<empty>'
    return 'value' in property ? show(property.value) : '[Getter]'
  }

  if (Array.isArray(value) || (ArrayBuffer.isView(value) && tag !== 'DataView')) {
    const array = value as unknown[]
    return `[${list(array.keys(), array.length, showProperty, progress)}]`
  }
  if (tag === 'Set') {
    const set = value as Set<unknown>
    return braces(list(set, set.size, show, progress))
  }
  if (tag === 'Map') {
    const map = value as Map<unknown, unknown>
    return braces(list(map, map.size, ([key, member]) => `${show(key)} => ${show(member)}`, progress))
  }
  const symbols = Object.getOwnPropertySymbols(value).filter((key) =>
    Object.prototype.propertyIsEnumerable.call(value, key),
  )
  const keys = [...Object.keys(value), ...symbols]
  const showEntry = (key: string | symbol): string => {
    const name =
      typeof key === 'symbol' ? `[${printLeaf(key)}]` : /^[\w$]+$/.test(key) ? cut(key) : printLeaf(key)
    progress.left -= name.length
    return `${name}: ${showProperty(key)}`
  }
  return braces(list(keys, keys.length, showEntry, progress))
}

function list<V>(
  members: Iterable<V>,
  size: number,
  show: (member: V) => string,
  progress: Progress,
): string {
  const shown: string[] = []
  for (const member of members) {
    if (shown.length === MOST_MEMBERS || progress.left <= 0) break
    shown.push(show(member))
    progress.left -= ', '.length
  }
  if (shown.length < size) shown.push(`… ${size - shown.length} more`)
  return shown.join(', ')
}

function braces(members: string): string {
  return members ? `{ ${members} }` : '{}'
}
