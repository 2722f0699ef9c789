// Shapes `Assertion<T>` for each kind of host.
import type { AsymmetricForm, OrUntyped, Untyped } from '../dist/declarations/types/host-expect.js'
import type { Returning } from '../dist/declarations/types/signatures.js'
import type { Assertion } from '../dist/index.js'

/** For a host whose `T` is the settled value under `.resolves`, and whose `R` is then a promise: Vitest 5. */
export type WithSettledValue<R, T, Expect> = {
  [Name in keyof Assertion<T>]: [R] extends [Promise<void>]
    ? Returning<Assertion<OrUntyped<T, Expect>>[Name], Promise<void>>
    : Assertion<OrUntyped<T, Expect>>[Name]
}

/**
 * For Jest and Vitest 3 and 4, where `T` stays the promise and `.resolves` and `.rejects` share one type. A
 * rejection can be anything, so the received value goes unchecked under both.
 */
export type WithUnsettledValue<R, T, Expect> = {
  [Name in keyof Assertion<T>]: [R] extends [Promise<void>]
    ? Returning<Assertion<Untyped<Expect>>[Name], Promise<void>>
    : MaySettle<T> extends infer Settles // Through `infer` for the reason given in Receives.
      ? Settles extends true
        ? Assertion<T>[Name] & OnlyOnceSettled<Assertion<Untyped<Expect>>[Name], T>
        : Assertion<OrUntyped<T, Expect>>[Name]
      : never
}

type MaySettle<T> = unknown extends T
  ? false
  : [Extract<T, PromiseLike<unknown> | ((...args: never) => PromiseLike<unknown>)>] extends [never]
    ? false
    : true

/**
 * Vitest 3 and 4 derive `.resolves` from a member's last overload and drop its `this`. This overload's `this`
 * fits nothing, so it serves `.resolves` while a matcher called on the promise itself stays an error.
 */
type OnlyOnceSettled<Member, T> = Returning<
  Member,
  void,
  { error: 'wrong received type; is .resolves or .rejects missing?'; received: T }
>

/** `expect.toX()`. The names cannot depend on `Expect`, which extends this. */
export type Asymmetric<Expect> = {
  [Name in keyof Assertion<unknown>]: AsymmetricForm<Assertion<Untyped<Expect>>[Name], Expect>
}

export {}
