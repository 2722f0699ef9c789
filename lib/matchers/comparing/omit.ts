import { boxed, isArray, isAsymmetric, isKey, isMap, isSet, keysOf, tagOf } from '../input/recognise.js'

/** A copy of `value` without what `paths` name. Only the objects on those paths are copied. */
export function omit(value: unknown, paths: readonly PropertyKey[]): unknown {
  if (paths.length === 0 || typeof value !== 'object' || value === null || isAsymmetric(value)) return value
  if (isMap(value)) return unlessSame(value, omitFrom([...value], paths), (kept) => new Map(kept))
  if (isSet(value)) {
    const members = [...value].map((member) => [undefined, member] as const)
    return unlessSame(value, omitFrom(members, paths), (kept) => new Set(kept.map(([, member]) => member)))
  }
  if (isArray(value)) return omitFromArray(value, paths)
  const entries = entriesOf(value, keysOf(value))
  const tag = tagOf(value)
  if (tag === 'Error') return omitFromError(value, entries, paths)
  // A Date, a URL or a typed array keeps its content out of reach. A copy would lose it, and then equal any other.
  if (tag !== 'Object') return value
  return unlessSame(value, omitFrom(entries, paths), (kept) => fill(blankLike(value, {}), kept))
}

type Entry<Key> = readonly [Key, unknown]

/** The entries that remain, or undefined if the paths touch none. */
function omitFrom<Key>(entries: Entry<Key>[], paths: readonly PropertyKey[]): Entry<Key>[] | undefined {
  const kept: Entry<Key>[] = []
  let isTouched = false
  for (const [key, member] of entries) {
    const isIgnored = paths.some((path) => path === '*' || (isKey(key) && nameOf(path) === nameOf(key)))
    const rest = isIgnored ? undefined : omit(member, below(key, paths))
    if (!isIgnored) kept.push([key, rest])
    isTouched ||= isIgnored || !Object.is(rest, member)
  }
  return isTouched ? kept : undefined
}

function nameOf(key: PropertyKey): string | symbol {
  return typeof key === 'number' ? String(key) : key
}

/** Paths are not split beforehand, since a key may have a dot in it. */
function below(key: unknown, paths: readonly PropertyKey[]): string[] {
  const prefixes = typeof key === 'string' || typeof key === 'number' ? ['*.', `${key}.`] : ['*.']
  return paths.flatMap((path) =>
    typeof path === 'string'
      ? prefixes.filter((prefix) => path.startsWith(prefix)).map((prefix) => path.slice(prefix.length))
      : [],
  )
}

function unlessSame<Kept>(value: object, kept: Kept | undefined, copy: (kept: Kept) => object): object {
  return kept ? copy(kept) : value
}

function entriesOf<Key extends PropertyKey>(object: object, keys: Iterable<Key>): Entry<Key>[] {
  return Array.from(keys, (key) => [key, boxed(object)[key]])
}

/** An ignored element keeps its place and is marked. Jest would overlook a hole, and with it the length. */
function omitFromArray(array: readonly unknown[], paths: readonly PropertyKey[]): object {
  const keys = new Set([...Array.from(array.keys(), String), ...keysOf(array)])
  const marks = (): object => new Array<unknown>(array.length).fill('(ignored)')
  return unlessSame(array, omitFrom(entriesOf(array, keys), paths), (kept) => fill(marks(), kept))
}

/** Hosts compare some properties of an error that are not enumerable. */
function omitFromError(
  error: object,
  entries: Entry<string | symbol>[],
  paths: readonly PropertyKey[],
): object {
  const isHidden = (key: string): boolean => key in error && !entries.some(([listed]) => listed === key)
  const hidden = entriesOf(error, ['name', 'message', 'cause', 'errors'].filter(isHidden))
  const [keptHidden, keptListed] = [omitFrom(hidden, paths), omitFrom(entries, paths)]
  if (!keptHidden && !keptListed) return error
  const copy = blankLike(error, new Error())
  fill(copy, [['name', 'Error'], ['message', ''], ...(keptHidden ?? hidden)], false)
  return fill(copy, keptListed ?? entries)
}

function blankLike(original: object, blank: object): object {
  Reflect.setPrototypeOf(blank, Reflect.getPrototypeOf(original))
  return blank
}

/** Defines rather than assigns, which would run setters and take `__proto__` for the prototype. */
function fill(target: object, entries: Entry<string | symbol>[], enumerable = true): object {
  for (const [key, value] of entries) {
    Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true })
  }
  return target
}
