import type { Loosened } from './loosened.js'
import type { IsSame, IsSameFunction, Overloads, Signature } from './signatures.js'
import type { TypedCall } from './tied-set.js'

/** `F` with the same parameters, returning `Returned`. What is not a function stays as it is. */
export type Returning<F, Returned, This = unknown> = F extends (...args: infer Params) => infer Own
  ? IsSameFunction<F, (...args: Params) => Own> extends true
    ? unknown extends This // `Rebuilt` written out, since nearly every member comes this way.
      ? (...args: Params) => Returned
      : (this: This, ...args: Params) => Returned
    : Overloads<F> extends [infer A, infer B, infer C, infer D]
      ? IsSame<A, D> extends true
        ? unknown extends This
          ? GenericReturning<F, Params, Returned>
          : Rebuilt<Signature<Loosened<Params>>, Returned, This>
        : Rebuilt<A, Returned, This> &
            Rebuilt<B, Returned, This> &
            Rebuilt<C, Returned, This> &
            Rebuilt<D, Returned, This>
      : never
  : F

type Rebuilt<S, Returned, This> =
  S extends Signature<infer Params extends readonly unknown[]>
    ? unknown extends This
      ? (...args: Params) => Returned
      : (this: This, ...args: Params) => Returned
    : never

/** The compiler reads the arguments of `TypedCall` off the alias. For any other function it finds no `Name`. */
type GenericReturning<F, Params extends readonly unknown[], Returned> =
  F extends TypedCall<infer Family, infer Name, infer T, unknown>
    ? unknown extends Name
      ? Erased<Params, Returned>
      : TypedCall<Family, Name, T, Returned>
    : Erased<Params, Returned>

/** No type can carry a function's type parameters over to another. A call may still name them, unchecked. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- they are there to be named
type Erased<Params extends readonly unknown[], Returned> = <A = unknown, B = unknown, C = unknown>(
  ...args: Loosened<Params>
) => Returned
