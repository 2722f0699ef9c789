import type { Fits } from './fits.js'

export interface Signature<Params = unknown, Returned = unknown> {
  params: Params
  returned: Returned
}

/**
 * The last four overloads of `F`; a function with fewer repeats its first. Type parameters are replaced by
 * their constraints. The compiler offers no way to list them all.
 */
export type Overloads<F> = F extends {
  (...args: infer P1): infer R1
  (...args: infer P2): infer R2
  (...args: infer P3): infer R3
  (...args: infer P4): infer R4
}
  ? [Signature<P1, R1>, Signature<P2, R2>, Signature<P3, R3>, Signature<P4, R4>]
  : never

/** The compiler's own identity check, which unlike assignability tells a generic function from its erasure. */
export type IsSame<A, B> = (<X>() => X extends A ? 1 : 0) extends <X>() => X extends B ? 1 : 0 ? true : false

/**
 * `IsSame` for two functions, at a third of the cost: inference between unions sets identical members aside. Should
 * a compiler stop doing so, this gives false, and its callers take a slower way to the same answer.
 */
export type IsSameFunction<A, B> = A | 0 extends B | infer Rest
  ? Fits<Rest, 0> extends true
    ? true
    : false
  : false

/** A definition's parameters, split into the received value and what the call site passes. */
export type ReceivedOf<Params> = Params extends readonly []
  ? unknown
  : Params extends readonly unknown[]
    ? Params[0]
    : never

export type ArgumentsOf<Params> = Params extends readonly [unknown?, ...infer Args] ? Args : []
