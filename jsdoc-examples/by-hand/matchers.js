// @ts-check
import { defineMatchers } from 'matchwright'

export const matchers = defineMatchers({
  /**
   * Passes when two functors hold equal values.
   *
   * @param {import('./box.js').Box<unknown>} received
   * @param {import('./box.js').Box<unknown>} expected
   */
  toEqualFunctor(received, expected) {
    return received.fold((actual) => expected.fold((wanted) => this.matchers.toEqual(actual, wanted)))
  },
})
