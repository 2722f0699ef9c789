import { defineMatchers } from '../../index.js'
import { isNumeric } from '../../values/recognise.js'
import { needArgument, needNumeric, needRange } from '../machinery/input/needs.js'
import { report, reportKind } from '../machinery/messages/report.js'

export const numbers = defineMatchers({
  /**
   * Passes when the number is an even integer.
   *
   * @example
   * expect(4).toBeEven()
   */
  toBeEven(value: number | bigint) {
    needNumeric(this, value)
    return isInteger(value) && BigInt(value) % 2n === 0n
  },

  /**
   * Passes when the number is an odd integer.
   *
   * @example
   * expect(-3).toBeOdd()
   */
  toBeOdd(value: number | bigint) {
    needNumeric(this, value)
    return isInteger(value) && BigInt(value) % 2n !== 0n
  },

  /**
   * Passes when the value is a bigint, or a number other than `NaN` and the infinities.
   *
   * @example
   * expect(1 / 3).toBeFinite()
   * expect(1 / 0).not.toBeFinite()
   */
  toBeFinite(value: unknown) {
    return reportKind(this, value, 'a finite number', isFiniteNumeric(value))
  },

  /**
   * Passes when the value is a bigint, or a number without a fraction.
   *
   * @example
   * expect(7).toBeInteger()
   * expect('7').not.toBeInteger()
   */
  toBeInteger(value: unknown) {
    return reportKind(this, value, 'an integer', isInteger(value))
  },

  /**
   * Passes when the number is finite and below zero.
   *
   * @example
   * expect(-0.5).toBeNegative()
   */
  toBeNegative(value: number | bigint) {
    needNumeric(this, value)
    return reportKind(this, value, 'a finite negative number', isFiniteNumeric(value) && value < 0)
  },

  /**
   * Passes when the number is finite and above zero.
   *
   * @example
   * expect(0.5).toBePositive()
   */
  toBePositive(value: number | bigint) {
    needNumeric(this, value)
    return reportKind(this, value, 'a finite positive number', isFiniteNumeric(value) && value > 0)
  },

  /**
   * Passes when the number is at least `start` and below `end`.
   *
   * @example
   * expect(204).toBeWithin(200, 300)
   * expect(300).not.toBeWithin(200, 300)
   */
  toBeWithin(value: number | bigint, start: number | bigint, end: number | bigint) {
    needRange(this, start, end)
    needNumeric(this, value)
    return report(this, value, {
      pass: value >= start && value < end,
      claim: () => `be at least ${this.print(start)} and below ${this.print(end)}`,
    })
  },

  /**
   * Passes when `divisor` goes into the number without remainder. Numbers and bigints can be mixed. Fractions
   * are exact only in binary: 0.75 is divisible by 0.25, but 0.3 is not by 0.1.
   *
   * @example
   * expect(12).toBeDivisibleBy(4)
   * expect(10n ** 30n).toBeDivisibleBy(1000)
   */
  toBeDivisibleBy(value: number | bigint, divisor: number | bigint) {
    needArgument(
      this,
      divisor,
      isFiniteNumeric(divisor) && Number(divisor) !== 0,
      'a finite divisor other than 0',
    )
    needNumeric(this, value)
    const remainder = remainderOf(value, divisor)
    return report(this, value, {
      pass: Number(remainder) === 0,
      claim: () => `be divisible by ${this.print(divisor)}`,
      explain: () => `, but the remainder is ${this.print(remainder)}`,
    })
  },
})

function isInteger(value: unknown): boolean {
  return typeof value === 'bigint' || Number.isInteger(value)
}

function isFiniteNumeric(value: unknown): boolean {
  return isNumeric(value) && (typeof value === 'bigint' || Number.isFinite(value))
}

function remainderOf(value: number | bigint, divisor: number | bigint): number | bigint {
  if (typeof value === 'number' && !(typeof divisor === 'bigint' && isInteger(value))) {
    return value % Number(divisor)
  }
  // As a number, a large bigint would be rounded. So a fraction is doubled until it is whole, which is exact.
  let doublings = 0n
  let whole = divisor
  for (; !isInteger(whole); doublings++) whole = Number(whole) * 2
  const remainder = (BigInt(value) << doublings) % BigInt(whole)
  return doublings === 0n ? remainder : (Number(remainder) / Number(whole)) * Number(divisor)
}
