import { needSettled, type Context } from './needs.js'
import {
  hasProperties,
  isIterable,
  isIterator,
  isMap,
  isSet,
  isTypedArray,
  tagOf,
  type Properties,
} from './recognise.js'

export function propertiesOf(context: Context, received: unknown): Properties {
  needSettled(context, received)
  if (isMap(received) || isSet(received)) return context.refuse('an object other than a Map or a Set')
  if (!hasProperties(received)) return context.refuse('an object')
  return hidesContents(received) ? context.refuse('an object whose contents are its properties') : received
}

/** Every check under `.not` would pass on one of these: a collection, or a built-in such as a URL or a Response. */
function hidesContents(object: Properties): boolean {
  if (isIterator(object) || (isIterable(object) && 'has' in object && !Object.hasOwn(object, 'has')))
    return true
  const isBuiltIn = !['Object', 'Module'].includes(tagOf(object)) && !isTypedArray(object)
  return isBuiltIn && Object.getOwnPropertyNames(object).length === 0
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
