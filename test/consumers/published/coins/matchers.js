// A JavaScript package of ES modules, whose matchers are plain functions.

/** @typedef {{ cents: number, currency: 'EUR' | 'USD' }} Price */

const result = (/** @type {boolean} */ pass) => ({ pass, message: () => 'another price' })

export const matchers = {
  /**
   * Passes when the two prices are the same.
   *
   * @param {Price} price
   * @param {Price} other
   */
  toCost: (price, other) => result(price.cents === other.cents && price.currency === other.currency),

  /**
   * @template Item
   * @param {readonly Item[]} items
   * @param {(item: Item) => Price} priceOf
   */
  toBeFreeBy: (items, priceOf) => result(items.every((item) => priceOf(item).cents === 0)),

  /**
   * @template Value
   * @param {() => Value} pay
   * @param {Value} change
   */
  toGiveBack: (pay, change) => result(pay() === change),

  /**
   * @param {Price} price
   * @param {() => Promise<number>} limit
   */
  toBeAffordable: async (price, limit) => result(price.cents <= (await limit())),
}
