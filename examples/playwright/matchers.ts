// It imports no runner, so each can load it.
import { defineMatchers } from 'matchwright'

export const matchers = defineMatchers({
  /** Passes when the text is a price in euros of exactly this many cents. */
  toCost(text: string, cents: number) {
    const [, euros, fraction] = /^€(\d+)\.(\d\d)$/.exec(text) ?? []
    if (!euros) return this.refuse('a price such as €1.50')
    return this.matchers.toBe(Number(euros + fraction), cents)
  },
})
