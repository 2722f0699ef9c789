import type { Assertion, ExpectStatic } from '@rstest/core'
import type { Asymmetric, WithUnsettledValue } from './attach.js'

declare module '@rstest/core' {
  // Not `Matchers`, which `expect` itself also inherits: there the members would hide their asymmetric forms.
  interface Assertion<T> extends WithUnsettledValue<void, T> {}
  // `expect.fail` stays Chai's, even beside a matcher of that name.
  interface AsymmetricMatchersContaining extends Omit<Asymmetric<ExpectStatic>, 'fail'> {}
}

declare module '../dist/declarations/types/registered.js' {
  interface HostAssertions {
    rstest: Assertion
  }
  interface HostStates {
    rstest: ReturnType<ExpectStatic['getState']>
  }
}
