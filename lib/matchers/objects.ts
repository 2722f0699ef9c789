import { defineMatchers } from '../index.js'
import { hasProperties, isRecord, keysOf } from './input/recognise.js'
import { reportKind } from './reports/report.js'

export const objects = defineMatchers({
  /**
   * Passes when the value is an object literal or a class instance without keys. For a Map or a Set, use
   * `toBeEmpty`.
   *
   * @example
   * expect({}).toBeEmptyObject()
   * expect([]).not.toBeEmptyObject()
   */
  toBeEmptyObject(value: unknown) {
    return reportKind(this, value, 'an empty object', isRecord(value) && keysOf(value).length === 0)
  },

  /**
   * Passes when the value is an object that can be given new properties.
   *
   * @example
   * expect({}).toBeExtensible()
   * expect(Object.preventExtensions({})).not.toBeExtensible()
   */
  toBeExtensible(value: unknown) {
    return Object.isExtensible(value)
  },

  /**
   * Passes when the object is frozen. Objects inside it need not be.
   *
   * @example
   * expect(Object.freeze({ id: 1 })).toBeFrozen()
   */
  toBeFrozen(object: object): boolean {
    return hasProperties(object) ? Object.isFrozen(object) : this.refuse('an object')
  },

  /**
   * Passes when the object is sealed, as a frozen one also is.
   *
   * @example
   * expect(Object.seal({ id: 1 })).toBeSealed()
   */
  toBeSealed(object: object): boolean {
    return hasProperties(object) ? Object.isSealed(object) : this.refuse('an object')
  },
})
