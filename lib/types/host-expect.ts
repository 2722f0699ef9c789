import type { Fits } from './fits.js'
import type { Returning } from './returning.js'

/**
 * The type that the host itself gives a received value it knows nothing about. An argument tied to such a
 * value must accept whatever the host would, which `unknown` does not: `keyof unknown` is never.
 */
export type Untyped<Expect> = Expect extends { extend(matchers: infer Matchers): unknown }
  ? Matchers[string & keyof Matchers] extends (received: infer Received, ...args: never) => unknown
    ? Received
    : unknown
  : unknown

// In two steps, so that hosts which agree on Untyped share one type. Vitest 3 and 4 inherit Jest's members beside
// their own, and the compiler demands that they be identical.
export type OrUntyped<T, Expect> = KnownOr<T, Untyped<Expect>>

type KnownOr<T, Fallback> = unknown extends T ? Fallback : T

export type IsAsync<Member> = Member extends (...args: never) => infer Returned
  ? false extends Fits<Returned, PromiseLike<unknown>>
    ? false
    : true extends Fits<Returned, PromiseLike<unknown>>
      ? true
      : false
  : false

/** What the host's own asymmetric matchers return, so ours go wherever those do. */
type Placeholder<Expect> = Expect extends { anything(): infer Matcher } ? Matcher : unknown

/**
 * An async member keeps its name but cannot be called. Dropping the name would make the members of `expect`
 * depend on what definitions return, and a definition may use `expect`.
 */
export type AsymmetricForm<Member, Expect> =
  IsAsync<Member> extends true
    ? { error: 'an async matcher has no asymmetric form' }
    : Returning<Member, Placeholder<Expect>>
