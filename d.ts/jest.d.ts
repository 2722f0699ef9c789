/// <reference types="jest" />
import type { Named } from '../dist/declarations/types/matchers-of.js'
import type { Asymmetric, WithUnsettledValue } from './attach.js'

declare global {
  namespace jest {
    interface Matchers<R, T> extends WithUnsettledValue<R, T> {}
    interface Expect extends Asymmetric<Expect> {}
    interface InverseAsymmetricMatchers extends Asymmetric<Expect> {}
  }
}

declare module '../dist/declarations/types/registered.js' {
  interface HostAssertions {
    jest: jest.Matchers<void, unknown>
  }
  interface HostStates {
    // Its index signature would let a misspelled member compile.
    jest: Named<jest.MatcherContext>
  }
}
