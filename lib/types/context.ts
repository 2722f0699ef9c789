import type { BuiltInMatchers } from './built-ins.js'
import type { DefinitionOf, MatcherResult, Verdict } from './definition.js'
import type { LoadedHostState, RegisteredMatchers } from './registered.js'

/**
 * `this` in a definition: the host's matcher state, and the members below. `Others` is a set of matchers to type in
 * `this.matchers`, beside those that `expect` is declared to have. Inside `defineMatchers` it is the set being defined.
 */
export interface MatcherContext<Others = unknown> extends LoadedHostState {
  /**
   * Runs another matcher and returns its result. A mismatch is a result; misuse throws. A result is always
   * truthy, so combine results with `this.all` or `this.any`, never with `!`, `&&`, `||` or `every`.
   *
   * @example
   * return this.matchers.toEqual({ ...received, savedAt: null }, { ...expected, savedAt: null })
   */
  readonly matchers: BuiltInMatchers & {
    [Name in keyof Others]: Delegated<DefinitionOf<Others[Name]>>
  } & RegisteredMatchers<keyof BuiltInMatchers | keyof Others>

  /**
   * Passes when every result or boolean does, and also when there are none. The failure lists each part that failed,
   * by its position in a list or by its key in an object.
   *
   * @example
   * return this.all({ weight: this.matchers.toBeLessThan(parcel.grams, 2000), paid: parcel.isPaid })
   */
  readonly all: (results: Parts) => MatcherResult

  /**
   * Passes when at least one result or boolean does. The failure lists each part, as that of `all` does.
   *
   * @example
   * return this.any(users.map((user) => this.matchers.toMatchObject(user, { role: 'admin' })))
   */
  readonly any: (results: Parts) => MatcherResult

  /** Compares as `toEqual` does: Sets, Maps, asymmetric matchers and registered testers included. */
  readonly isEqual: (received: unknown, expected: unknown) => boolean

  /**
   * Prints any value on one line of bounded length. It runs no getter, and reads no body or iterator. Where the
   * received value and an argument differ, that place is kept, however deep.
   */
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

type Parts = Iterable<Verdict> | Readonly<Record<string, Verdict>>

type Delegated<F> = F extends (...params: infer Params) => infer Returned
  ? (...params: Params) => DelegatedResult<Returned>
  : never

type DelegatedResult<Returned> =
  Returned extends PromiseLike<unknown> ? Promise<MatcherResult> : MatcherResult
