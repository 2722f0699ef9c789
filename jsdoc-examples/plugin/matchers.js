import { defineMatchers } from 'matchwright'

/** @typedef {{ id: string, state: 'open' | 'paid' }} Order */

export const matchers = defineMatchers({
  /**
   * Passes when the order has reached `state`.
   *
   * @param {Order} order
   * @param {Order['state']} state
   */
  toBeInState(order, state) {
    return this.matchers.toBe(order.state, state)
  },

  /**
   * Passes when `item` is the list's last element.
   *
   * @template Item
   * @param {readonly Item[]} list
   * @param {Item} item
   */
  toFinishWith(list, item) {
    return this.matchers.toEqual(list.at(-1), item)
  },
})
