import { defineMatchers } from '../index.js'
import { includesAll, includesAny, includesOne, includesOnly, type Inclusion } from './pairing/inclusion.js'
import { needArray, propertiesOf, type Context } from './input/needs.js'
import { keysOf } from './input/recognise.js'

export const values = defineMatchers({
  /**
   * Passes when one of the object's own enumerable properties equals `value`.
   *
   * @example
   * expect({ owner: { id: 1 } }).toContainValue({ id: 1 })
   */
  toContainValue(object: object, value: unknown) {
    return includesOne(this, ofValues(this, object, [value], 'have the value'))
  },

  /**
   * Passes when the object has each of `values`. It may have others. A value listed twice must be there twice.
   *
   * @example
   * expect({ x: 1, y: 2, z: 3 }).toContainValues([3, 1])
   */
  toContainValues(object: object, values: readonly unknown[]) {
    return includesAll(this, ofValues(this, object, values, 'have the values'))
  },

  /**
   * Passes when the object has `values` and no others, in any order, each as many times as it is listed.
   *
   * @example
   * expect({ x: 1, y: 2 }).toContainAllValues([2, 1])
   * expect({ x: 1, y: 1 }).not.toContainAllValues([1, 2])
   */
  toContainAllValues(object: object, values: readonly unknown[]) {
    return includesOnly(this, ofValues(this, object, values, 'have exactly the values'))
  },

  /**
   * Passes when the object has at least one of `values`.
   *
   * @example
   * expect({ x: 1, y: 2 }).toContainAnyValues([0, 2])
   */
  toContainAnyValues(object: object, values: readonly unknown[]) {
    return includesAny(this, ofValues(this, object, values, 'have any of the values'))
  },
})

function ofValues(
  context: Context,
  received: object,
  patterns: readonly unknown[],
  claim: string,
): Inclusion {
  needArray(context, patterns, 'values')
  const properties = propertiesOf(context, received)
  const keys = keysOf(properties)
  const members = keys.map((key) => properties[key])
  const show = (position: number): string =>
    `[${context.print(keys[position])}] ${context.print(members[position])}`
  return { received, members, patterns, claim, show }
}
