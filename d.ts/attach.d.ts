// Shapes `Assertion<T>` for each kind of host.
import type { AddedForms } from '../dist/declarations/types/built-in-forms.js'
import type { Fits, Thenable } from '../dist/declarations/types/fits.js'
import type { AsymmetricForm, Awaiting } from '../dist/declarations/types/forms.js'
import type { Returning } from '../dist/declarations/types/returning.js'
import type { IfTyped, IsTyped, Untyped } from '../dist/declarations/types/untyped.js'
import type { Assertion } from '../dist/index.js'

/**
 * Lets an interface extend a conditional type. The usual case can then be `Assertion<T>` itself, where a mapped
 * type would make the compiler copy every member for every received type.
 */
// @ts-ignore -- a type parameter as a base is reported, yet resolved for each type argument
export interface Inherit<Members extends object> extends Members {}

type Unchecked = Assertion<Untyped>

/** For a host whose `T` is the settled value under `.resolves`, and whose `R` is then a promise: Vitest 5. */
export type WithSettledValue<R, T> = Inherit<Settled<R, T>>

// This and `Unsettled` run for every received type, so they have `IfTyped` written out, which saves its arguments.
type Settled<R, T> =
  R extends Promise<void>
    ? IfTyped<T, Awaiting<Assertion<T>>, Awaiting<Unchecked>>
    : IsTyped<T> extends infer Is
      ? Is extends true
        ? Assertion<T>
        : Unchecked
      : never

/**
 * For Jest and Vitest 3 and 4, where `T` stays the promise and `.resolves` and `.rejects` share one type. A
 * rejection can be anything, so the received value goes unchecked under both.
 */
export type WithUnsettledValue<R, T> = Inherit<Unsettled<R, T>>

type Unsettled<R, T> =
  R extends Promise<void>
    ? Awaiting<Unchecked>
    : IsTyped<T> extends infer Is
      ? Is extends true
        ? OnValue<T>
        : Unchecked
      : never

type OnValue<T> = (true extends Fits<T, Settling> ? true : false) extends infer Settles // Through `infer`, as in IfTyped.
  ? Settles extends true
    ? AlsoOnceSettled<Assertion<T>>
    : Assertion<T>
  : never

type Settling = Thenable | ((...args: never) => Thenable)

/**
 * Vitest 3 and 4 derive `.resolves` from a member's last overload and drop its `this`. The added overload's
 * `this` fits nothing, so it serves `.resolves` while a matcher called on the promise itself stays an error.
 */
type AlsoOnceSettled<Members> = {
  [Name in keyof Members]: Members[Name] &
    Returning<Unchecked[Name & keyof Unchecked], void, { error: 'is .resolves or .rejects missing?' }>
}

/** `expect.toX()`. The names cannot depend on `Expect`, which extends this. */
export type Asymmetric<Expect> = {
  [Name in keyof Unchecked]: AsymmetricForm<Unchecked[Name], Expect>
} & Omit<AddedForms<Expect>, keyof Unchecked>

export {}
