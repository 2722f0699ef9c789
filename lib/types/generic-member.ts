import type { ArgumentsOf, ReceivedOf } from './signatures.js'

/**
 * The call-site form of a generic definition. No type can apply `F` to `T` and read off its parameters, but
 * the compiler does instantiate `F` when it compares it with a concrete signature. So the arguments are
 * inferred first, and then `F` is asked whether it takes them along with the received value.
 */
export type GenericMember<F, T, Params, Returned> =
  Inferable<ArgumentsOf<Params>> extends infer Open extends unknown[]
    ? IsKnown<T> extends infer Known
      ? Known extends true
        ? <Args extends Open>(...args: Checked<F, Subject<T, ReceivedOf<Params>>, Args, Open>) => Returned
        : (...args: Open) => Returned
      : never
    : never

/** True, but left undecided inside a generic helper, where there is no type yet to check against. */
type IsKnown<T> = [T] extends [never] ? true : true

/** `Args` is `Open` itself where a mapped type has erased it, as in asymmetric position: nothing to check. */
type Checked<F, T, Args extends unknown[], Open> = [Open] extends [Args]
  ? Args
  : F extends (received: T, ...args: Args) => unknown
    ? Args
    : Refused<Args, T>

type Refused<Args extends unknown[], T> = {
  [Index in keyof Args]: {
    error: 'the arguments do not fit the received value'
    arguments: Args
    received: T
  }
}

/** The part of `T` that the definition can take. */
type Subject<T, Needs> = [Extract<T, Needs>] extends [never] ? Needs : Extract<T, Needs>

/** Erasure makes `keyof T` never and `(item: T) => void` too strict, so only primitives keep their type. */
type Inferable<Args> = { [Index in keyof Args]: InferableArgument<Args[Index]> }

type InferableArgument<Erased> = [NonNullable<Erased>] extends [never]
  ? Exact
  : [Erased] extends [Primitive]
    ? Erased
    : Exact | Extract<Erased, (...args: never) => unknown>

type Primitive = string | number | bigint | boolean | symbol | null | undefined

/**
 * Every value. With a literal and a tuple among the choices, the compiler keeps an argument's literals and
 * tuples; a `const` type parameter would too, but it makes arrays readonly.
 */
type Exact =
  '' | 0 | 0n | boolean | [] | Exact[] | { [key: string]: Exact } | NonNullable<unknown> | null | undefined
