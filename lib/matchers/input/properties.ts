import { needSettled, type Context } from './needs.js'
import {
  hasProperties,
  isIterable,
  isIterator,
  isMap,
  isSet,
  isTypedArray,
  listsEntries,
  tagOf,
  type Properties,
} from './recognise.js'

const CONTENTS = 'an object whose contents are its properties'

export function propertiesOf(context: Context, received: unknown): Properties {
  needSettled(context, received)
  if (isMap(received) || isSet(received)) return context.refuse('an object other than a Map or a Set')
  if (!hasProperties(received)) return context.refuse('an object')
  return hidesContents(received) ? context.refuse(CONTENTS) : received
}

/** Every check under `.not` would pass on a built-in such as a URL, a Response or a WeakMap. */
function hidesContents(object: Properties): boolean {
  if (['Object', 'Module'].includes(tagOf(object)) || isTypedArray(object)) return false
  return listsEntries(object) || Object.getOwnPropertyNames(object).length === 0
}

/** For when a key or a value was not found. A library's collection may well hold it, though not as a property. */
export function refuseCollection(context: Context, object: object): void {
  if (isIterator(object) || (isIterable(object) && 'has' in object)) context.refuse(CONTENTS)
}

/** Whether `key` is a getter of the object's class. It looks like a property, but is never the object's own. */
export function inheritsGetter(object: object, key: PropertyKey): boolean {
  if (Object.hasOwn(object, key) || !(key in object) || key === '__proto__') return false
  let holder: object | null = object
  while (holder && !Object.hasOwn(holder, key)) holder = Reflect.getPrototypeOf(holder)
  return holder !== null && 'get' in (Object.getOwnPropertyDescriptor(holder, key) ?? {})
}

export function refuseGetter(context: Context, key: PropertyKey): never {
  return context.refuse(
    `own properties (${context.print(key)} is a getter of the class; expect.objectContaining reads those)`,
  )
}
