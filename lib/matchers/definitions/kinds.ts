import { defineMatchers } from '../../index.js'
import { isValidDate, tagOf } from '../../values/recognise.js'
import { emptinessOf } from '../machinery/input/emptiness.js'
import { needSettled } from '../machinery/input/needs.js'
import { reportKind } from '../machinery/messages/report.js'

export const kinds = defineMatchers({
  /**
   * Passes when the value is an array. A typed array is not one.
   *
   * @example
   * expect([1, 2]).toBeArray()
   */
  toBeArray(value: unknown) {
    return reportKind(this, value, 'an array', Array.isArray(value))
  },

  /**
   * Passes when the value is a bigint.
   *
   * @example
   * expect(10n).toBeBigInt()
   */
  toBeBigInt(value: unknown) {
    return reportKind(this, value, 'a bigint', typeof value === 'bigint')
  },

  /**
   * Passes when the value is a boolean, boxed or not.
   *
   * @example
   * expect(false).toBeBoolean()
   */
  toBeBoolean(value: unknown) {
    return reportKind(this, value, 'a boolean', typeof value === 'boolean' || tagOf(value) === 'Boolean')
  },

  /**
   * Passes when the value is a `Date` that holds a time. An invalid date fails.
   *
   * @example
   * expect(new Date()).toBeDate()
   */
  toBeDate(value: unknown) {
    return reportKind(this, value, 'a date', isValidDate(value))
  },

  /**
   * Passes when the value is a function or a class.
   *
   * @example
   * expect(Math.max).toBeFunction()
   */
  toBeFunction(value: unknown) {
    return reportKind(this, value, 'a function', typeof value === 'function')
  },

  /**
   * Passes when the value is `null` or `undefined`.
   *
   * @example
   * expect(new Map().get('key')).toBeNil()
   */
  toBeNil(value: unknown) {
    return reportKind(this, value, 'null or undefined', value === null || value === undefined)
  },

  /**
   * Passes when the value is of type number, as `NaN` and `Infinity` are. `toBeFinite` rules those out.
   *
   * @example
   * expect(1.5).toBeNumber()
   */
  toBeNumber(value: unknown) {
    return reportKind(this, value, 'a number', typeof value === 'number')
  },

  /**
   * Passes when the value is an object other than `null`, an array or a function.
   *
   * @example
   * expect({ id: 1 }).toBeObject()
   */
  toBeObject(value: unknown) {
    return reportKind(
      this,
      value,
      'an object',
      typeof value === 'object' && value !== null && !Array.isArray(value),
    )
  },

  /**
   * Passes when the value is a string, boxed or not.
   *
   * @example
   * expect('').toBeString()
   */
  toBeString(value: unknown) {
    return reportKind(this, value, 'a string', typeof value === 'string' || tagOf(value) === 'String')
  },

  /**
   * Passes when the value is a symbol.
   *
   * @example
   * expect(Symbol.iterator).toBeSymbol()
   */
  toBeSymbol(value: unknown) {
    return reportKind(this, value, 'a symbol', typeof value === 'symbol')
  },

  /**
   * Passes when the value is `true` itself, not just truthy.
   *
   * @example
   * expect([1].includes(1)).toBeTrue()
   */
  toBeTrue(value: unknown) {
    return value === true
  },

  /**
   * Passes when the value is `false` itself, not just falsy.
   *
   * @example
   * expect([1].includes(2)).toBeFalse()
   */
  toBeFalse(value: unknown) {
    return value === false
  },

  /**
   * Passes when the value is an empty string, an iterable that yields nothing, an object without keys, or a Blob
   * without bytes. A DOM element is empty when it holds nothing but comments, and a text field when it has no value.
   * So that `.not.toBeEmpty()` cannot pass by accident, it refuses `null`, `undefined`, and what keeps its content
   * out of sight: a promise, a function, a Response, a locator, or an instance with methods and no public data.
   *
   * @example
   * expect('').toBeEmpty()
   * expect(new Set()).toBeEmpty()
   * expect({ id: 1 }).not.toBeEmpty()
   */
  toBeEmpty(value: unknown): boolean {
    if (value === null || value === undefined) return this.refuse('a value other than null or undefined')
    needSettled(this, value)
    return emptinessOf(value) ?? this.refuse('a value whose content it can see')
  },
})
