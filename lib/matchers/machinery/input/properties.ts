import { chainOf } from '../../../values/classes.js'
import {
  hasProperties,
  isIterable,
  isIterator,
  isKey,
  isMap,
  isSet,
  isTypedArray,
  listsEntries,
  tagOf,
  type Properties,
} from '../../../values/recognise.js'
import { entriesOfMap } from '../../../values/shown.js'
import { needSettled, type Context } from './needs.js'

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

/** Called when a key or a value was not found. A library's list or set may hold it, though not as a property. */
export function refuseCollection(context: Context, object: object): void {
  if (isIterator(object) || (isIterable(object) && 'has' in object && !entriesOfMap(object)))
    context.refuse(CONTENTS)
}

/** Called when the matcher would pass if a name from a getter, a prototype or `toJSON` counted as an own property. */
export function refuseServed(context: Context, object: object, name: unknown): never {
  const isGetter = (link: object): boolean =>
    isKey(name) && 'get' in (Object.getOwnPropertyDescriptor(link, name) ?? {})
  const how = chainOf(object).some(isGetter)
    ? 'is a getter of the class; expect.objectContaining reads those'
    : 'comes from its prototype, its get() or its toJSON(); give the matcher a plain copy'
  return context.refuse(`own properties (${context.print(name)} ${how})`)
}
