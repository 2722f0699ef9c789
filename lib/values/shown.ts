// What a guarded object shows beside its own fields: through getters, its prototype, `toJSON`, or as a library's map.
import { ask, chainOf, declares } from './classes.js'
import { areEntries, readIterable, type Entry } from './iterables.js'
import { isCollection } from './kind.js'
import {
  boxed,
  isArray,
  isIterable,
  isIterator,
  isKey,
  isMock,
  isRecord,
  isTypedArray,
  keysOf,
  tagOf,
} from './recognise.js'

/** By convention, a name that starts with `_` or `$` is internal. */
const INTERNAL = /^[_$]/

/** Stands for the value of a getter that throws. It matches everything, so that `.not` cannot pass because of it. */
const UNSEEN = { asymmetricMatch: () => true }

const privacies = new WeakMap<object, boolean>()

/** The public names that the object shows but does not list: its getters, and data that it inherits. */
export function unlistedNamesOf(object: object): string[] {
  const isShown = (link: object, name: string): boolean => {
    const { get, value, enumerable } = boxed(Object.getOwnPropertyDescriptor(link, name))
    return get ? !isMock(get) : !!enumerable && typeof value !== 'function'
  }
  const names = chainOf(object).flatMap((link) =>
    Object.getOwnPropertyNames(link).filter(
      (name) =>
        !INTERNAL.test(name) &&
        !Object.prototype.propertyIsEnumerable.call(object, name) &&
        isShown(link, name),
    ),
  )
  return [...new Set(names)]
}

/** Whether the object may keep state outside its fields: it has none, or its class has `#private` ones. */
export function hidesState(object: object): boolean {
  return hasPrivateFields(object) || keysOf(object).length === 0
}

/** Whether the object's class has `#private` fields, which only its source text shows. */
export function hasPrivateFields(object: object): boolean {
  const prototype = Reflect.getPrototypeOf(object) ?? Object.prototype
  const isPrivate = ({ constructor }: object): boolean =>
    typeof constructor === 'function' &&
    /[\s;{]#[\w$]+\s*[=;}\n]/.test(Function.prototype.toString.call(constructor))
  const known = privacies.get(prototype) ?? chainOf(prototype).some(isPrivate)
  privacies.set(prototype, known)
  return known
}

/** Reads what may be a getter. A promise that it makes is ours alone, so its rejection must not be left unhandled. */
export function peek(object: object, name: PropertyKey): unknown {
  const value = boxed(object)[name]
  // The cast follows the tag.
  if (tagOf(value) === 'Promise') (value as Promise<unknown>).catch(() => {})
  return value
}

/** The entries of a library's map, or undefined for any other object. */
export function entriesOfMap(object: object): Entry[] | undefined {
  if (!isIterable(object) || isArray(object) || isIterator(object)) return undefined
  const isMapLike = isCollection(object) ? declares(object, 'get') : hidesState(object) && makesPairs(object)
  const members = isMapLike && readIterable(object)
  if (!members || (isCollection(object) && members.length > 0 && !areEntries(object, members)))
    return undefined
  // Its first member is a pair, if it has one.
  return members as Entry[]
}

/** An iterable that makes its pairs anew each time is a map. Arrays that the user put in it would stay the same. */
export function makesPairs(iterable: Iterable<unknown>): boolean {
  const [first, again] = [iterable, iterable].map((each) => readIterable(each, 1)?.[0])
  return isArray(first) && first.length === 2 && first !== again
}

/**
 * The entries that the object provides under names that are not own properties, limited to `asked` if that is given. It
 * returns one list for what can be read directly and one for the JSON, since they may disagree on a name's value.
 */
export function servedBy(object: object, asked?: readonly PropertyKey[]): Entry[][] {
  if (isTypedArray(object)) return []
  const isMapLike = declares(object, 'get') && !isIterable(object)
  const read = (name: PropertyKey): unknown => {
    try {
      return isMapLike && ask(object, 'has', name) === true ? ask(object, 'get', name) : peek(object, name)
    } catch {
      // A strict proxy throws on a name that it lacks.
      return asked && name in object ? UNSEEN : undefined
    }
  }
  const names =
    asked?.filter((name) => name !== '__proto__' && !Object.hasOwn(object, name)) ?? unlistedNamesOf(object)
  const entries = entriesOfMap(object)
  const json = entries ? undefined : ask(object, 'toJSON')
  const wanted = new Set(asked?.map(String))
  const isWanted = ([name]: Entry): boolean => !asked || (isKey(name) && wanted.has(String(name)))
  return [
    [
      ...(entries?.filter(isWanted) ?? []),
      ...names
        .map((name): Entry => [name, read(name)])
        .filter(([, value]) => value !== undefined && typeof value !== 'function'),
    ],
    isRecord(json)
      ? Object.entries(json).filter((entry) => isWanted(entry) && !Object.hasOwn(object, entry[0]))
      : [],
  ].filter((served) => served.length > 0)
}
