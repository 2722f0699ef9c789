import { givesAccount, isScalar } from '../../../values/kind.js'
import {
  boxed,
  hasProperties,
  isArray,
  isAsymmetric,
  isKey,
  isMap,
  isSet,
  keysOf,
  tagOf,
} from '../../../values/recognise.js'
import { entriesOfMap, servedBy } from '../../../values/shown.js'
import { wholeList } from '../input/lists.js'
import type { Context } from '../input/needs.js'

/** What to leave out of a value. */
interface Omission {
  context: Context
  paths: readonly PropertyKey[]
  /** The paths that went through a wildcard. They do not apply inside a scalar, such as to the digits of a decimal. */
  wildPaths?: readonly PropertyKey[]
  /** Called when the paths reach an object that may show more than its fields. */
  onInstance?: (() => void) | undefined
  /** If given, paths also apply to what an object shows through getters or JSON. It is called for each such object. */
  onServed?: ((object: object, name: unknown) => void) | undefined
}

/** A copy of `value` without what the paths name. Only the objects on those paths are copied. */
export function omit(value: unknown, given: Omission): unknown {
  const { paths, wildPaths = [], onServed } = given
  if (
    paths.length + wildPaths.length === 0 ||
    typeof value !== 'object' ||
    value === null ||
    isAsymmetric(value)
  )
    return value
  const omission = isScalar(value) ? { ...given, wildPaths: [] } : given
  if (isMap(value)) return unlessSame(value, omitFrom([...value], omission), (kept) => new Map(kept))
  if (isSet(value)) {
    const members = [...value].map((member) => [undefined, member] as const)
    return unlessSame(value, omitFrom(members, omission), (kept) => new Set(kept.map(([, member]) => member)))
  }
  if (isArray(value)) return omitFromArray(value, omission)
  const entries = entriesOf(value, keysOf(value))
  const tag = tagOf(value)
  const mayServe = givesAccount(value) && !isScalar(value)
  if (mayServe) given.onInstance?.()
  const served = mayServe && onServed ? servedBy(value).at(-1) : undefined
  if (served) {
    const own = entriesOfMap(value)
      ? []
      : entries.filter(([key]) => typeof key === 'string' && !/^[_$]/.test(key))
    const kept = omitFrom([...own, ...served], omission)
    const [name] = served.find((entry) => omitFrom([entry], omission)) ?? []
    if (kept && name !== undefined) {
      onServed?.(value, name)
      return new Map(kept)
    }
  }
  if (tag === 'Error') return omitFromError(value, entries, omission)
  // A Date, a URL or a typed array keeps its content out of reach. A copy would lose it, and then equal any other.
  if (tag !== 'Object') return value
  return unlessSame(value, omitFrom(entries, omission), (kept) => fill(blankLike(value, {}), kept))
}

type Keyed<Key> = readonly [Key, unknown]

/** The entries that remain, or undefined if the paths touch none. */
function omitFrom<Key>(entries: Keyed<Key>[], omission: Omission): Keyed<Key>[] | undefined {
  const { context, onServed, onInstance, paths, wildPaths = [] } = omission
  const all = [...paths, ...wildPaths]
  const wild = below('*', all)
  const kept: Keyed<Key>[] = []
  let isTouched = false
  for (const [key, member] of entries) {
    const isIgnored = all.some((path) => path === '*' || (isKey(key) && nameOf(path) === nameOf(key)))
    const rest =
      isIgnored || !hasProperties(member)
        ? member
        : omit(member, {
            context,
            onServed,
            onInstance,
            paths: below(key, paths),
            wildPaths: wild.concat(below(key, wildPaths)),
          })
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
  const prefix = typeof key === 'string' || typeof key === 'number' ? `${key}.` : undefined
  const rests: string[] = []
  for (const path of paths)
    if (prefix && typeof path === 'string' && path.startsWith(prefix)) rests.push(path.slice(prefix.length))
  return rests
}

function unlessSame<Kept>(value: object, kept: Kept | undefined, copy: (kept: Kept) => object): object {
  return kept ? copy(kept) : value
}

function entriesOf<Key extends PropertyKey>(object: object, keys: Iterable<Key>): Keyed<Key>[] {
  return Array.from(keys, (key) => [key, boxed(object)[key]])
}

/** An ignored element keeps its place and is marked. Jest would overlook a hole, and with it the length. */
function omitFromArray(array: readonly unknown[], omission: Omission): object {
  const keys = new Set([...Object.keys(wholeList(omission.context, array)), ...keysOf(array)])
  const marks = (): object => new Array<unknown>(array.length).fill('(ignored)')
  return unlessSame(array, omitFrom(entriesOf(array, keys), omission), (kept) => fill(marks(), kept))
}

/** Hosts compare some properties of an error that are not enumerable. */
function omitFromError(error: object, entries: Keyed<string | symbol>[], omission: Omission): object {
  const isHidden = (key: string): boolean => key in error && !entries.some(([listed]) => listed === key)
  const hidden = entriesOf(error, ['name', 'message', 'cause', 'errors'].filter(isHidden))
  const [keptHidden, keptListed] = [omitFrom(hidden, omission), omitFrom(entries, omission)]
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
function fill(target: object, entries: Keyed<string | symbol>[], enumerable = true): object {
  for (const [key, value] of entries) {
    Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true })
  }
  return target
}
