import type { Fits } from './fits.js'

/**
 * `Signature` when a value of type `T` suits a matcher that needs `Needs`; otherwise a type that cannot be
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
type Doubted<T, Needs, Signature> =
  Suits<T, Needs> extends infer Suited
    ? Suited extends false
      ? { error: 'wrong received type'; needs: Needs; received: T }
      : Signature
    : never

/** One suitable member of a union is enough, so `string | undefined` needs no `!`, as with the built-ins. */
type Suits<T, Needs> = unknown extends T ? true : true extends MemberSuits<T, Needs> ? true : false

type MemberSuits<T, Needs> = T extends Needs
  ? true
  : T extends Widened<Needs>
    ? CanBe<T, Needs>
    : IsLessPrecise<T, Needs>

/** `string` can be `'admin'`, and `'guest'` cannot. Nor can an object with such a property. */
type CanBe<T, Needs> = [T & Needs] extends [never] ? false : true

/** `expect({ kind: 'a', at: [1, 2] })` infers `string` and `number[]`, which must still suit literals and tuples. */
type Widened<V> = V extends string
  ? string
  : V extends number
    ? number
    : V extends bigint
      ? bigint
      : V extends boolean
        ? boolean
        : V extends readonly (infer Member)[]
          ? readonly Widened<Member>[]
          : V extends ((...args: never) => unknown) | (abstract new (...args: never) => unknown)
            ? V
            : WidenedObject<V>

type WidenedObject<V> = unknown extends V ? V : { [Key in keyof V]: Widened<V[Key]> }

/** The same keys with vaguer values, as `unknown[]` is to `number[]`. A missing key is a real mismatch. */
type IsLessPrecise<T, Needs> =
  Needs extends Readonly<T> ? (keyof Needs extends keyof T ? true : false) : false
