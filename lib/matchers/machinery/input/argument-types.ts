import type { List } from '../../../values/recognise.js'

/** An expected value often comes from a lookup, so its type may include undefined. That is refused at run time. */
type Given<Value> = Value | null | undefined

export type GivenList<Member> = Given<List<Member>>

/**
 * Accepts any type that could be a list of `Member`, including `unknown` and `object`, but not a number or a record. If
 * a call names `E`, it is the type of a member or of the whole list. Otherwise it is inferred from the argument.
 */
export type MaybeList<E, Member = unknown> = MayBe<E, List<Member>, Member[], ListOf<Member, E>>

// These two are the names that a compiler error shows.
type ListOf<Member, E> = GivenList<E & Member> | (E & List<Given<Member>>)
type AnObject<E> = (E & AnyObject) | null | undefined

/** The same as `MaybeList`, for one object. */
export type MaybeObject<E> = MayBe<E, object, object, AnObject<E>>

/**
 * `object`, in a form that the compiler does not drop from `E & object` when `E` extends `object`. If it were dropped,
 * a call inside a generic helper would fail to resolve.
 */
export type AnyObject = object & Unconstrained

interface Unconstrained {}

/**
 * Accepts `Sure`. It also accepts `E` if part of `E` is a `Kind`, or if `E` is wide enough to include `Example`. It is
 * a single conditional so that a union is inferred whole, and so that `Sure` is accepted even inside a generic helper,
 * where the condition stays unresolved.
 */
type MayBe<E, Kind, Example, Sure> = [Extract<E, Kind> | Extract<Example, E>] extends [never]
  ? NoInfer<Sure>
  : E | NoInfer<Sure>
