// The Jest-only matchers stay out of `Assertion<T>`, which Vitest shares: there they would clash with built-ins.
import type { MatchersOf } from '../../index.js'
import type { jestOnly } from '../../matchers/definitions/jest-only.js'
import type { AsymmetricForm } from '../../types/forms.js'
import type { Returning } from '../../types/returning.js'
import type { IfTyped, Untyped } from '../../types/untyped.js'

type Members<T> = MatchersOf<typeof jestOnly, T>

/** `R` is a promise under `.resolves` and `.rejects`, where the received value is not known. */
export type JestOnlyMatchers<R, T> = {
  [Name in keyof Members<unknown>]: [R] extends [Promise<void>]
    ? Returning<Members<Untyped>[Name], Promise<void>>
    : IfTyped<T, Members<T>[Name], Members<Untyped>[Name]>
}

export type JestOnlyAsymmetric<Expect> = {
  [Name in keyof Members<unknown>]: AsymmetricForm<Members<Untyped>[Name], Expect>
}
