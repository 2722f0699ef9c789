import { defineMatchers } from '../../index.js'
import {
  hasProperties,
  isArray,
  isMap,
  isNode,
  isRecord,
  isSet,
  isThenable,
  isTypedArray,
} from '../../values/recognise.js'
import { emptinessOf, isWholeValue, publicKeysOf } from '../machinery/input/emptiness.js'
import { needSettled, type Context } from '../machinery/input/needs.js'
import { reportKind } from '../machinery/messages/report.js'

export const objects = defineMatchers({
  /**
   * Passes when the value is an object literal or a class instance without keys. For a Map or a Set, use
   * `toBeEmpty`. An object whose content is not in its keys, such as a promise or a Response, is refused.
   *
   * @example
   * expect({}).toBeEmptyObject()
   * expect([]).not.toBeEmptyObject()
   */
  toBeEmptyObject(value: unknown) {
    return reportKind(this, value, 'an empty object', isEmptyObject(this, value))
  },

  /**
   * Passes when the value is an object that can be given new properties. A primitive is refused.
   *
   * @example
   * expect({}).toBeExtensible()
   * expect(Object.preventExtensions({})).not.toBeExtensible()
   */
  toBeExtensible(value: unknown): boolean {
    return Object.isExtensible(objectOf(this, value))
  },

  /**
   * Passes when the object is frozen. Objects inside it need not be.
   *
   * @example
   * expect(Object.freeze({ id: 1 })).toBeFrozen()
   */
  toBeFrozen(object: object): boolean {
    return Object.isFrozen(objectOf(this, object))
  },

  /**
   * Passes when the object is sealed, as a frozen one also is.
   *
   * @example
   * expect(Object.seal({ id: 1 })).toBeSealed()
   */
  toBeSealed(object: object): boolean {
    return Object.isSealed(objectOf(this, object))
  },
})

function objectOf(context: Context, received: unknown): object {
  needSettled(context, received)
  return hasProperties(received) ? received : context.refuse('an object')
}

function isEmptyObject(context: Context, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false
  if ([isArray, isTypedArray, isMap, isSet, isWholeValue].some((isKind) => isKind(value))) return false
  needSettled(context, value)
  if (!isNode(value) && !isThenable(value) && publicKeysOf(value).length > 0) return false
  const isEmpty = emptinessOf(value)
  if (isEmpty === false || (isEmpty && isRecord(value) && !isNode(value))) return isEmpty
  return context.refuse('an object whose contents are its properties')
}
