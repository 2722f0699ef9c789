import { defineMatchers, type MatcherResult } from '../../index.js'
import { hasProperties } from '../../values/recognise.js'
import { equality } from '../machinery/equality/equality.js'
import { needArgument, needSettled } from '../machinery/input/needs.js'
import { reportDifferences } from '../machinery/messages/report-differences.js'

export const closeness = defineMatchers({
  /**
   * Passes when the value equals `expected`, as in `toEqual`, except that numbers at any depth need only be as
   * close as `toBeCloseTo` asks: less than `10 ** -digits / 2` apart. `digits` is 2 unless given. As in
   * `toEqual`, `NaN` matches `NaN`, and a typed array matches only one of its own kind. A decimal or a library's date
   * must be equal.
   *
   * @example
   * expect({ at: [0.1 + 0.2, 1 / 3] }).toBeDeepCloseTo({ at: [0.3, 0.333] })
   * expect(Float32Array.of(0.1234)).not.toBeDeepCloseTo(Float32Array.of(0.1236), 4)
   */
  toBeDeepCloseTo(value: number | object, expected: number | object, digits: number = 2): MatcherResult {
    needArgument(this, expected, canHoldNumbers(expected), 'a number or an object to compare with')
    needArgument(this, digits, Number.isFinite(digits), 'a finite number of digits')
    needSettled(this, value)
    if (!canHoldNumbers(value)) return this.refuse('a number or an object')
    return reportDifferences(this, value, expected, {
      relation: equality(this, { tolerance: 10 ** -digits / 2 }),
      excerptOnly: true,
      claim: (wanted) => `be close to ${wanted}, to ${digits} ${digits === 1 ? 'digit' : 'digits'}`,
    })
  },
})

function canHoldNumbers(value: unknown): boolean {
  return typeof value === 'number' || hasProperties(value)
}
