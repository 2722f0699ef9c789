import type { AsymmetricMatchersBuiltin, Matchers, MatchersBuiltin } from 'bun:test'
import type { OrUntyped } from '../dist/declarations/types/untyped.js'
import type { Assertion } from '../dist/index.js'
import type { Asymmetric } from './attach.js'

// A name that Bun has built in keeps Bun's type. `T` is settled under `.resolves`, for which Bun waits by itself.
declare module 'bun:test' {
  interface Matchers<T> extends Omit<Assertion<OrUntyped<T>>, keyof MatchersBuiltin> {}
  interface AsymmetricMatchers extends Omit<Asymmetric<AsymmetricMatchersBuiltin>, keyof MatchersBuiltin> {}
}

declare module '../dist/declarations/types/registered.js' {
  interface HostAssertions {
    bun: Matchers
  }
}
