import { defineMatchers, type MatcherResult } from 'matchwright'
import { expect } from './host.js'
import { matchers } from './matchers.js'
import { exactly } from './exactly.js'

// Written inline, where the host's own parameter type must not take over.
expect.extend(
  defineMatchers({
    toBeInline: (received: number) => received > 0,
    toBeInlineToo(received: number) {
      // @ts-expect-error -- a sibling's received value
      this.matchers.toBeInline('1')
      return this.matchers.toBeInline(received)
    },
  }),
)

// As from a module that has no types.
expect.extend(defineMatchers({ toBeUntyped: JSON.parse('') }))

const forgetful = defineMatchers({ toForget(_: number) {} })
// @ts-expect-error -- a forgotten return
expect.extend(forgetful)
// @ts-expect-error -- a string is no verdict
expect.extend(defineMatchers({ toSay: () => 'yes' }))
// @ts-expect-error -- pass must be a boolean
expect.extend(defineMatchers({ toCount: () => ({ pass: 1, message: () => '' }) }))
// @ts-expect-error -- no function
defineMatchers({ toBeFive: 5 })

// Matchers that somebody else declared
defineMatchers({
  toUseDeclared(received: unknown) {
    exactly<MatcherResult>()(this.matchers.toBePadded(received, 2))
    exactly<Promise<MatcherResult>>()(this.matchers.toBeStored(received))
    // @ts-expect-error -- wrong argument
    this.matchers.toBePadded(received, '2')
    // @ts-expect-error -- no matcher
    void this.matchers.resolves
    return this.matchers.toBeSlug(received)
  },
})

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
  toNameParts(received: number) {
    // @ts-expect-error -- a number is no verdict
    this.all({ size: received })
    // @ts-expect-error -- an async result must be awaited
    this.any({ stored: this.matchers.toBeStored('a') })
    // @ts-expect-error -- and so must a list of them
    this.all(Promise.all([true]))
    // @ts-expect-error -- one result is no list
    this.all(this.matchers.toBe(received, 1))
    const result = this.all({ one: this.matchers.toBe(received, 1), either: this.any({ big: received > 9 }) })
    return { ...result, meta: { ...result.meta, received } }
  },
  toWriteInJestStyle(received: unknown) {
    const hint = this.utils.matcherHint('toWriteInJestStyle', undefined, '', { isNot: this.isNot })
    const pass = this.equals(received, 1, [...this.customTesters, this.utils.iterableEquality])
    return { pass, message: () => hint + this.utils.printReceived(received) }
  },
})
