import { expect } from 'vitest'

expect.extend({
  /**
   * Passes when the number lies between `floor` and `ceiling`, both included.
   *
   * @param {number} received
   * @param {number} floor
   * @param {number} ceiling
   * @example
   * expect(5).toBeWithinRange(1, 10)
   */
  toBeWithinRange(received, floor, ceiling) {
    return {
      pass: received >= floor && received <= ceiling,
      message: () => `expected ${received} ${this.isNot ? 'not ' : ''}to be within ${floor} and ${ceiling}`,
    }
  },
})
