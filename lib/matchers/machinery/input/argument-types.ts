import type { List } from '../../../values/recognise.js'

/** An expected value is often the result of a lookup, which may be typed as absent. If it is, it is refused. */
type Given<Value> = Value | null | undefined

export type GivenList<Member> = Given<List<Member>>

/**
 * Whatever may be a list of `Member`: also `unknown` or `object`, but not a number or a record. A call that names
 * `E` means the member or the whole list. Otherwise `E` is inferred as the argument's type, which can then be judged.
 */
export type MaybeList<E, Member = unknown> = MayBe<E, List<Member>, Member[], ListOf<Member, E>>

// These two are the names that a compiler error shows.
type ListOf<Member, E> = GivenList<E & Member> | (E & List<Given<Member>>)
type AnObject<E> = (E & AnyObject) | null | undefined

/** The same as `MaybeList`, for one object. */
export type MaybeObject<E> = MayBe<E, object, object, AnObject<E>>

/**
 * `object`, in a form that the compiler does not drop from `E & object` when `E` is constrained to it. It then fails
 * to resolve the call in a generic helper.
 */
export type AnyObject = object & Unconstrained

interface Unconstrained {}

/**
 * `Sure`, and also `E` if part of it is a `Kind`, or if it is so vague as to cover `Example`. As one conditional, it
 * has a union inferred whole, and takes what is `Sure` even in a generic helper, where it stays undecided.
 */
type MayBe<E, Kind, Example, Sure> = [Extract<E, Kind> | Extract<Example, E>] extends [never]
  ? NoInfer<Sure>
  : E | NoInfer<Sure>
