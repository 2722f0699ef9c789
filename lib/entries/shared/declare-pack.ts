import type { MatchersOf } from '../../index.js'
import type { matchers } from '../../matchers/pack.js'

declare module '../../index.js' {
  interface Assertion<T> extends MatchersOf<typeof matchers, T> {}
}
