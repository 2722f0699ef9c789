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

/** True, but left undecided inside a generic helper, where there is no type yet to check against. */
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

/** No arguments at all, in the end. Until then it is where the compiler infers `Args`. */
type Inferring<Args> = Args extends 0 ? Args : never

/**
 * The parameters as the editor shows them, under their own names. The compiler looks for unknown keys only against a
 * type that was not inferred from the argument, so a parameter that has a type of its own gets that type.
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

/** Beside a type that takes every value, this only gives the editor keys to complete. */
type HintOf<Own> = Own extends { hint: infer Type } ? (unknown extends Type ? never : Type) : never

/** Whether the call gives `ReadsExtraKeys` nothing to go by: the received value is vague, or `Args` was erased. */
type IsBlind<T, Args, Open, Needs> = [Open] extends [Args]
  ? true
  : [Exclude<Needs, Primitive>] extends [never]
    ? false
    : [Needs] extends [T]
      ? true
      : false

/**
 * `OwnTypes` cannot tell `Partial<T> & { id: string }` from `{ id: string }`. The call can: only for the first does
 * `F` mind what the argument has under its other keys.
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
 * `Args` is `Open` itself where a mapped type has erased it, as in asymmetric position: nothing to check. On a
 * mismatch the compiler is made to repeat the comparison on `this`, as only it can say what type `F` wanted.
 */
type Checked<F, Name, T, Args extends unknown[], Open> = [Open] extends [Args]
  ? unknown
  : F extends (received: T, ...args: Args) => unknown
    ? unknown
    : NoInfer<Record<Name & PropertyKey, { definition: (received: T, ...args: Args) => unknown }>>

/** The part of `T` that the definition can take. */
type Subject<T, Needs> = [Extract<T, Needs>] extends [never] ? Needs : Extract<T, Needs>

/** `F` itself checks the arguments, so only primitives keep their type, and callbacks for their parameters. */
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
