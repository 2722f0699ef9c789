// The one place that says what kind a value is. The printer, the difference finder and the matchers all ask here.
import { ask, declares } from './classes.js'
import {
  hasProperties,
  isArray,
  isAsymmetric,
  isIterable,
  isIterator,
  isLiteral,
  isNode,
  isRecord,
  listsEntries,
  tagOf,
} from './recognise.js'

/**
 * - `pattern`: an asymmetric matcher, which stands for other values.
 * - `data`: an array or an object literal, entered field by field.
 * - `collection`: a Set, a Map, a typed array, or a library's list or map, entered member by member.
 * - `value`: a date, a URL, a decimal, an element. It is taken whole, and prints as its own text.
 * - `instance`: any other object. Its fields are entered as data is, but it may be guarded, as an ORM record is: it
 *   may show more through getters, `toJSON` or iteration, so its fields alone never prove that it lacks something.
 */
export type Kind = 'pattern' | 'data' | 'collection' | 'value' | 'instance'

const COLLECTIONS = /^(Set|Arguments|NodeList|HTMLCollection|DOMTokenList|FileList|(Shared)?ArrayBuffer)$/
const VALUES = /^(Date|RegExp|Error|DOMException|URL|String|Number|Boolean|BigInt|Symbol|Temporal\..*)$/
/** A longer text is a dump of the members, which we print better. */
const MOST_TEXT = 200

export function kindOf(object: object): Kind {
  if (isAsymmetric(object)) return 'pattern'
  if (isArray(object) || (isRecord(object) && !givesAccount(object) && !isNode(object))) return 'data'
  // This comes before collections, since a form and a select are collections too.
  if (isBuiltInValue(object) || isNode(object)) return 'value'
  if (isCollection(object)) return 'collection'
  const text = ownText(object)
  if (text !== undefined && !holdsUserData(object, text)) return 'value'
  return isLiteral(object) && tagOf(object) === 'Object' && !declares(object, 'toJSON') ? 'data' : 'instance'
}

/** Whether the object may describe itself through `toJSON` or `toString`. This is called often, so it runs neither. */
export function givesAccount(object: object): boolean {
  return 'toJSON' in object || !isLiteral(object) || Object.hasOwn(object, 'toString')
}

export function isBuiltInValue(value: unknown): boolean {
  return VALUES.test(tagOf(value))
}

/** A library's collection is known by its `has`. A lazy one that has no end says so in its size. */
export function isCollection(object: object): boolean {
  if (ArrayBuffer.isView(object) || listsEntries(object) || COLLECTIONS.test(tagOf(object))) return true
  const isEndless = 'size' in object && isIterable(object) && object.size === Infinity
  return isIterable(object) && declares(object, 'has') && !isIterator(object) && !isEndless
}

/** The text that an object gives for itself, through `toJSON` or `toString`. */
export function ownText(object: object): string | undefined {
  const [said, json] = [ask(object, 'toString'), ask(object, 'toJSON')]
  const isTelling = typeof said === 'string' && said !== '' && !said.startsWith('[object ')
  if (typeof json === 'string' && json !== '') return isTelling && said.includes(json) ? said : json
  if (isTelling && (json === undefined || (said.length <= MOST_TEXT && !/^[{[]|\n/.test(said)))) return said
  return typeof json === 'number' || typeof json === 'boolean' ? String(json) : undefined
}

/**
 * Whether an object that has a text is still data, as an order with an array of `lines` is. By contrast, the arrays in
 * a value object, such as a decimal's digits or a path's segments, are only the parts of its text.
 */
export function holdsUserData(object: object, text: string): boolean {
  const isData = (member: unknown): boolean =>
    hasProperties(member) ||
    (typeof member === 'string' && (!text.includes(member) || hasProperties(ask(object, 'toJSON'))))
  return Object.values(Object.getOwnPropertyDescriptors(object)).some(
    ({ value, enumerable }) => enumerable && (isAsymmetric(value) || (isArray(value) && isData(value[0]))),
  )
}

/**
 * A value object that turns into one number or string, as a decimal or a library's date does. One that only has a
 * `toString`, as a vector may, could as well be data.
 */
export function isScalar(object: object): boolean {
  const isPrimitive = (name: string): boolean => ['string', 'number'].includes(typeof ask(object, name))
  return (
    givesAccount(object) &&
    !isArray(object) &&
    ['toJSON', 'valueOf'].some(isPrimitive) &&
    kindOf(object) === 'value'
  )
}
