import { defineMatchers } from 'matchwright'

/** @typedef {{ cents: number, currency: 'EUR' | 'USD' }} Price */

export const matchers = defineMatchers({
  /**
   * Passes when the item has this price.
   *
   * @param {{ price: Price }} item
   * @param {Price} price
   */
  toCost(item, price) {
    return this.matchers.toEqual(item.price, price)
  },

  /**
   * Passes when the amount is a whole number of cents.
   *
   * @param {number} cents
   */
  toBeWholeCents(cents) {
    return typeof cents === 'number' ? Number.isInteger(cents) : this.refuse('an amount')
  },
})
