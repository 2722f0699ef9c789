import { defineMatchers, type MatcherResult } from 'matchwright'
import { matchers } from './matchers.js'
import { exactly } from './exactly.js'

defineMatchers({
  // @ts-expect-error -- a forgotten return
  toForget(received: number) {
    void received
  },
})
// @ts-expect-error -- a string is no verdict
defineMatchers({ toSay: () => 'yes' })
// @ts-expect-error -- pass must be a boolean
defineMatchers({ toCount: () => ({ pass: 1, message: () => '' }) })

defineMatchers({
  ...matchers,
  async toUseOthers(received: number) {
    exactly<MatcherResult>()(this.matchers.toEqual(received, 1))
    exactly<MatcherResult>()(this.matchers.toBeDivisibleBy(received, 2))
    exactly<Promise<MatcherResult>>()(this.matchers.toBeStored('a'))
    // @ts-expect-error -- misspelled
    this.matchers.toEqaul(received, 1)
    // @ts-expect-error -- a built-in's argument
    this.matchers.toHaveLength(received, '1')
    // @ts-expect-error -- a sibling's received value
    this.matchers.toBeDivisibleBy('1', 2)
    return received > 0 || this.refuse('a positive number')
  },
  toWriteInJestStyle(received: unknown) {
    const hint = this.utils.matcherHint('toWriteInJestStyle', undefined, '', { isNot: this.isNot })
    const pass = this.equals(received, 1, [...this.customTesters, this.utils.iterableEquality])
    return { pass, message: () => hint + this.utils.printReceived(received) }
  },
})
