import type { Primitive } from './can-be.js'
import type { Loosened } from './loosened.js'
import type { OwnTypes, Stranger } from './own-types.js'
import type { ArgumentsOf, ReceivedOf } from './signatures.js'

/**
 * The call-site form of a generic definition. No type can apply `F` to `T` and read off its parameters, but
 * the compiler does instantiate `F` when it compares it with a concrete signature. So the arguments are
 * inferred first, and then `F` is asked whether it takes them along with the received value.
 */
export type GenericMember<F, Name, T, Params, Returned> =
  Inferable<Loosened<ArgumentsOf<Params>>> extends infer Open extends unknown[]
    ? IsKnown<T> extends infer Known
      ? Known extends true
        ? GenericCall<F, Name, Subject<T, ReceivedOf<Params>>, Open, Returned, Params>
        : (...args: Open) => Returned
      : never
    : never

/** Always true, but it stays unresolved inside a generic helper, where there is no type yet to check against. */
type IsKnown<T> = [T] extends [never] ? true : true

/** A call may name the definition's type arguments, but they cannot be applied: `Args` is then not inferred. */
type GenericCall<F, Name, T, Open extends unknown[], Returned, Params> =
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- they are there to be named
  (<A = unknown, B = unknown, C = unknown, Args extends Open = Open>(
    this: Checked<F, Name, T, Args, Open>,
    ...args: Shown<F, T, Args, Open, ReceivedOf<Params>, OwnTypes<F, ArgumentsOf<Params>>> | Inferring<Args>
  ) => Returned) & {
    /** For the compiler only. */
    readonly definition: F
  }

/** Resolves to `never`, so it accepts no call. It exists to give the compiler a place to infer `Args` from. */
type Inferring<Args> = Args extends 0 ? Args : never

/**
 * The parameters as the editor shows them, under their own names. The compiler reports unknown keys only against a type
 * that was not inferred from the argument. So a parameter that uses no type parameter keeps its declared type.
 */
type Shown<F, T, Args extends unknown[], Open extends unknown[], Needs, Own> = {
  [Index in keyof Open]: Own[Index & keyof Own] extends [infer Type]
    ? (
        Partial<Type> extends Type
          ? false
          : IsBlind<T, Args, Open, Needs> | ReadsExtraKeys<F, T, Args, Index, Type>
      ) extends false
      ? Type
      : Open[Index] | Type
    : Open[Index] | HintOf<Own[Index & keyof Own]>
}

/** In a union with a type that accepts every value, this checks nothing. It only gives the editor keys to complete. */
type HintOf<Own> = Own extends { hint: infer Type } ? (unknown extends Type ? never : Type) : never

/** Whether `ReadsExtraKeys` cannot decide for this call, because the received type is vague or `Args` was erased. */
type IsBlind<T, Args, Open, Needs> = [Open] extends [Args]
  ? true
  : [Exclude<Needs, Primitive>] extends [never]
    ? false
    : [Needs] extends [T]
      ? true
      : false

/**
 * Whether `F` checks the argument's keys that `Type` does not list. `OwnTypes` cannot tell `Partial<T> & { id: string
 * }` from `{ id: string }`. So this gives those keys a wrong type, which only the first of the two rejects.
 */
type ReadsExtraKeys<F, T, Args extends unknown[], Index, Type> = F extends (
  received: T,
  ...args: { [I in keyof Args]: I extends Index ? Spoiled<Args[I], KeysOf<Type>> : Args[I] }
) => unknown
  ? false
  : F extends (received: T, ...args: Args) => unknown
    ? true
    : false

type KeysOf<Union> = Union extends object ? keyof Union : never

type Spoiled<Argument, Known> = keyof Argument extends Known | `${number}`
  ? Argument
  : { [Key in keyof Argument]: Key extends Known ? Argument[Key] : Stranger }

/**
 * Checks the arguments against `F`. Nothing is checked when a mapped type has erased `Args` to `Open`, as in asymmetric
 * position. On a mismatch, the `this` type makes the compiler repeat the comparison, so that its error names the type
 * that `F` wanted.
 */
type Checked<F, Name, T, Args extends unknown[], Open> = [Open] extends [Args]
  ? unknown
  : F extends (received: T, ...args: Args) => unknown
    ? unknown
    : NoInfer<Record<Name & PropertyKey, { definition: (received: T, ...args: Args) => unknown }>>

/** The part of `T` that the definition can take. */
type Subject<T, Needs> = [Extract<T, Needs>] extends [never] ? Needs : Extract<T, Needs>

/**
 * Widens the arguments, since `F` itself checks them. Primitives keep their type, and so do callbacks, to type their
 * parameters.
 */
type Inferable<Args> = { [Index in keyof Args]: InferableArgument<Args[Index]> }

type InferableArgument<Erased> = [Erased] extends [Primitive]
  ? Erased
  : Exact | Extract<Erased, (...args: never) => unknown>

/**
 * Every value. With a literal and a tuple among the choices, the compiler keeps an argument's literals and
 * tuples; a `const` type parameter would too, but it makes arrays readonly.
 */
type Exact =
  '' | 0 | 0n | boolean | [] | Exact[] | { [key: string]: Exact } | NonNullable<unknown> | null | undefined
