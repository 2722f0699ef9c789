import type { Assertion, ExpectStatic } from 'vitest'
import type { Asymmetric, WithSettledValue, WithUnsettledValue } from './attach.js'
import './version-switch/vitest.js'

declare module './version-switch/vitest.js' {
  // Vitest 5 and later
  namespace bench {
    interface JestAssertion<R, T> extends WithSettledValue<R, T> {}
  }

  // Vitest 3 and 4
  namespace MatchersObject {
    interface JestAssertion<T> extends WithUnsettledValue<void, T> {}
  }
}

declare module 'vitest' {
  // `expect.fail` stays Chai's, even beside a matcher of that name.
  interface AsymmetricMatchersContaining extends Omit<Asymmetric<ExpectStatic>, 'fail'> {}
}

declare module '../dist/declarations/types/registered.js' {
  interface HostAssertions {
    vitest: Assertion
  }
  interface HostStates {
    vitest: ReturnType<ExpectStatic['getState']>
  }
}
