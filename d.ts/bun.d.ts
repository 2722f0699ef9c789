import type { AsymmetricMatchersBuiltin, CustomMatcher, Matchers, MatchersBuiltin } from 'bun:test'
import type { IfTyped, Untyped } from '../dist/declarations/types/untyped.js'
import type { Assertion } from '../dist/index.js'
import type { Asymmetric, Inherit } from './attach.js'

// A name that Bun has built in keeps Bun's type. `T` is settled under `.resolves`, for which Bun waits by itself.
declare module 'bun:test' {
  interface Matchers<T> extends Inherit<IfTyped<T, Added<T>, Added<Untyped>>> {}
  interface AsymmetricMatchers extends Omit<Asymmetric<AsymmetricMatchersBuiltin>, keyof MatchersBuiltin> {}
}

type Added<T> = Omit<Assertion<T>, keyof MatchersBuiltin>

declare module '../dist/declarations/types/registered.js' {
  interface HostAssertions {
    bun: Matchers
  }
  interface HostStates {
    bun: ThisParameterType<CustomMatcher<unknown, []>>
  }
}
