import type { Assertion, ExpectStatic } from 'vitest'
import type { Asymmetric, WithSettledValue, WithUnsettledValue } from './attach.js'
import './version-switch/vitest.js'

// The switch augments a copy of the module, and each copy would start again from Vitest's own `JestAssertion`. Then
// only the last of several packages would keep its matchers. Merging anything into it first makes them all share one.
declare module 'vitest' {
  namespace JestAssertion {}
}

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
