import { defineMatchers, type TiedSet } from '../../index.js'
import { stepTo } from '../../values/describe.js'
import { isArray, keysOf } from '../../values/recognise.js'
import { equality } from '../machinery/equality/equality.js'
import type { GivenList } from '../machinery/input/argument-types.js'
import { listed, needComparable } from '../machinery/input/lists.js'
import type { Context } from '../machinery/input/needs.js'
import { propertiesOf } from '../machinery/input/properties.js'
import type { Inclusion } from '../machinery/membership/inclusion.js'
import { doubtOwnProperties } from '../machinery/membership/served.js'
import { includesAll, includesAny, includesOne, includesOnly } from '../machinery/membership/verdicts.js'

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the definitions are the type
const define = <E>() =>
  defineMatchers({
    /**
     * Passes when one of the object's own enumerable properties equals `value`.
     *
     * @example
     * expect({ owner: { id: 1 } }).toContainValue({ id: 1 })
     */
    toContainValue(object: object, value: E) {
      return includesOne(this, ofValues(this, object, [value], 'have the value'))
    },

    /**
     * Passes when the object has each of `values`. It may have others. A value listed twice must be there twice.
     *
     * @example
     * expect({ x: 1, y: 2, z: 3 }).toContainValues([3, 1])
     */
    toContainValues(object: object, values: GivenList<E>) {
      return includesAll(this, ofValues(this, object, values, 'have the values'))
    },

    /**
     * Passes when the object has `values` and no others, in any order, each as many times as it is listed.
     *
     * @example
     * expect({ x: 1, y: 2 }).toContainAllValues([2, 1])
     * expect({ x: 1, y: 1 }).not.toContainAllValues([1, 2])
     */
    toContainAllValues(object: object, values: GivenList<E>) {
      return includesOnly(this, ofValues(this, object, values, 'have exactly the values'))
    },

    /**
     * Passes when the object has at least one of `values`.
     *
     * @example
     * expect({ x: 1, y: 2 }).toContainAnyValues([0, 2])
     */
    toContainAnyValues(object: object, values: GivenList<E>) {
      return includesAny(this, ofValues(this, object, values, 'have any of the values'))
    },
  })

export interface Values {
  received: unknown
  typeArgument: unknown
  matchers: ReturnType<typeof define<NoInfer<this['typeArgument']>>>
}

export const values: TiedSet<Values> = define()

function ofValues(context: Context, received: object, asked: unknown, claim: string): Inclusion {
  const patterns = listed(context, asked, 'values')
  needComparable(context, patterns)
  const properties = propertiesOf(context, received)
  const keys = keysOf(properties)
  const compared = { members: keys.map((key) => properties[key]), patterns, relation: equality(context) }
  return {
    received,
    claim,
    ...compared,
    doubtMismatch: doubtOwnProperties(context, received, compared, undefined, ([, value]) => value),
    show: (value, at) => `[${context.print(keys[at])}] ${context.print(value)}`,
    compare: (value, expected, at) => ({
      step: stepTo(keys[at] ?? '', isArray(received)),
      received: value,
      expected,
    }),
  }
}
