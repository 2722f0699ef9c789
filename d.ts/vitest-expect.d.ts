import type { Assertion, ExpectStatic } from '@vitest/expect'
import type { Asymmetric, WithSettledValue, WithUnsettledValue } from './attach.js'
import './version-switch/vitest-expect.js'

// @vitest/expect 5 and later
declare module './version-switch/vitest-expect.js' {
  namespace equals {
    interface JestAssertion<R, T> extends WithSettledValue<R, T> {}
  }
}

// Only versions 3 and 4 export this path. A declaration file may augment a module that does not resolve.
declare module '@vitest/expect/dist/index.js' {
  interface JestAssertion<T> extends WithUnsettledValue<void, T> {}
}

declare module '@vitest/expect' {
  // `expect.fail` stays Chai's, even beside a matcher of that name.
  interface AsymmetricMatchersContaining extends Omit<Asymmetric<ExpectStatic>, 'fail'> {}
}

declare module '../dist/declarations/types/registered.js' {
  interface HostAssertions {
    vitestExpect: Assertion
  }
  interface HostStates {
    vitestExpect: ReturnType<ExpectStatic['getState']>
  }
}
