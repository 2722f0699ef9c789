import type { CanBe } from './can-be.js'
import type { Fits, Thenable } from './fits.js'
import type { Nothing } from './untyped.js'

/**
 * `Signature` when a value of type `T` can be what a matcher `Needs`; otherwise a type that cannot be
 * called and says why. `MatchersOf` applies it for you. It is for members written by hand.
 *
 * @example
 * interface Assertion<T> {
 *   toBeSlug: Receives<T, string, (separator?: string) => void>
 * }
 */
export type Receives<T, Needs, Signature> =
  false extends Fits<T, Needs> ? Doubted<T, Needs, Signature> : Signature

// Going through `infer` keeps the member callable in generic helpers, where T is not known yet: the compiler then
// takes Suited to be unknown.
export type Doubted<T, Needs, Signature> =
  Suits<T, Needs> extends infer Suited
    ? Suited extends false
      ? { error: 'wrong received type'; needs: Needs; received: T }
      : Signature
    : never

/** One suitable member of a union is enough, so `string | undefined` needs no `!`, as with the built-ins. */
type Suits<T, Needs> = unknown extends T
  ? true
  : false extends Fits<T, Nothing>
    ? true extends MemberSuits<T, Needs>
      ? true
      : false
    : true

type MemberSuits<T, Needs> = T extends Needs
  ? true
  : T extends Thenable
    ? PromiseSuits<T, Needs>
    : Overlaps<T, Needs>

/** For speed: Vitest 3 and 4 ask this of the promise at every `.resolves`. */
type PromiseSuits<T, Needs> = Needs extends Thenable ? Overlaps<T, Needs> : false

/** `string` can be `'admin'`, and `'guest'` cannot. Nor can an object with such a property. */
type Overlaps<T, Needs> =
  true extends IsLessPrecise<T, Needs>
    ? true
    : true extends CanBe<T, Needs>
      ? [T & Needs] extends [never]
        ? false
        : true
      : false

/** The same keys with vaguer values, as `unknown[]` is to `number[]`, and `'admin'` to `Role.Admin`. */
type IsLessPrecise<T, Needs> =
  Needs extends Readonly<T> ? (keyof Needs extends keyof T ? true : false) : false
