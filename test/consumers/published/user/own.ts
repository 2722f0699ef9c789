// The user has Matchwright too.
import { defineMatchers, type MatchersOf } from 'matchwright'
import { expect } from './host.js'

export const matchers = defineMatchers({
  toBeMultipleOf: (value: number, step: number) => value % step === 0,
})

declare module 'matchwright' {
  interface Assertion<T> extends MatchersOf<typeof matchers, T> {}
}

expect(4).toBeMultipleOf(2)
// @ts-expect-error -- text is no number
expect('4').toBeMultipleOf(2)
// @ts-expect-error -- text is no step
expect(4).not.toBeMultipleOf('2')
