import { defineMatchers, type MatchersOf } from 'matchwright'

export const matchers = defineMatchers({
  /** Passes when the amount is a whole number of cents. */
  toBeWholeCents(amount: number) {
    return typeof amount === 'number' ? Number.isInteger(amount * 100) : this.refuse('an amount')
  },
  async toCost(item: { price: number }, price: number) {
    return this.matchers.toEqual(await Promise.resolve(item.price), price)
  },
})

declare module 'matchwright' {
  interface Assertion<T> extends MatchersOf<typeof matchers, T> {}
}
