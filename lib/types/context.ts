import type { BuiltInMatchers } from './built-ins.js'
import type { DefinitionOf, MatcherResult } from './definition.js'
import type { HostState } from './host-state.js'
import type { RegisteredMatchers } from './registered.js'

/**
 * `this` in a definition: the host's matcher state, and the members below. `Others` is a set of matchers to
 * type in `this.matchers` beside those that `expect` is declared to have; inside `defineMatchers` it is the set being defined.
 */
export interface MatcherContext<Others = unknown> extends HostState {
  /**
   * Runs another matcher and returns its result. A mismatch is a result; misuse throws. A result is always
   * truthy, so read its `pass` before you combine it with `&&` or `every`.
   *
   * @example
   * return this.matchers.toEqual({ ...received, savedAt: null }, { ...expected, savedAt: null })
   */
  readonly matchers: BuiltInMatchers & {
    [Name in keyof Others]: Delegated<DefinitionOf<Others[Name]>>
  } & RegisteredMatchers<keyof BuiltInMatchers | keyof Others>

  /** Compares as `toEqual` does: Sets, Maps, asymmetric matchers and registered testers included. */
  readonly isEqual: (received: unknown, expected: unknown) => boolean

  /** Prints any value on one line of bounded length, without running its getters. */
  readonly print: (value: unknown) => string

  /**
   * Fails the test, with or without `.not`, because the received value is not what the matcher `needs`. In
   * asymmetric position the value simply does not match. With `argument`, it is that argument which is
   * refused, in every position.
   *
   * @example
   * if (typeof text !== 'string') return this.refuse('a string')
   * if (divisor === 0) return this.refuse('a divisor other than 0', { argument: divisor })
   */
  readonly refuse: (needs: string, culprit?: { argument: unknown }) => never
}

type Delegated<F> = F extends (...params: infer Params) => infer Returned
  ? (...params: Params) => DelegatedResult<Returned>
  : never

type DelegatedResult<Returned> =
  Returned extends PromiseLike<unknown> ? Promise<MatcherResult> : MatcherResult
