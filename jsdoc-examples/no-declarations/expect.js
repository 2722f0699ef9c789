// @ts-check
import { defineMatchers, extend } from 'matchwright'
import { expect as base } from 'vitest'

const matchers = defineMatchers({
  /**
   * Passes when `divisor` goes into the number without remainder.
   *
   * @param {number} received
   * @param {number} divisor
   */
  toBeDivisibleBy(received, divisor) {
    return received % divisor === 0
  },

  /**
   * Passes when the list ends with `last`.
   *
   * @template T
   * @param {readonly T[]} list
   * @param {T} last
   */
  toFinishWith(list, last) {
    return this.matchers.toEqual(list.at(-1), last)
  },
})

export const expect = extend(base, matchers)
