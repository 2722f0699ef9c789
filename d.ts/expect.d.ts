import type { MatcherContext, Matchers } from 'expect'
import type { Asymmetric, WithUnsettledValue } from './attach.js'

declare module 'expect' {
  // Jest's `Expect` is an alias built from these interfaces, so naming it here would be circular.
  interface Matchers<R, T> extends WithUnsettledValue<R, T> {}
  interface AsymmetricMatchers extends Asymmetric<BaseExpect & AsymmetricMatchers> {}
}

declare module '../dist/declarations/types/registered.js' {
  interface HostAssertions {
    expect: Matchers<void, unknown>
  }
  interface HostStates {
    expect: MatcherContext
  }
}
