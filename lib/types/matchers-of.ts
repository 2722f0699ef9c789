import type { DefinitionOf } from './definition.js'
import type { GenericMember } from './generic-member.js'
import type { Receives } from './receives.js'
import type { ArgumentsOf, IsSame, Overloads, ReceivedOf, Signature } from './signatures.js'
import type { DefinitionFor, Tie } from './tied-set.js'

/**
 * The call-site forms of the matchers `M`, on a received value of type `T`.
 *
 * @example
 * declare module 'matchwright' {
 *   interface Assertion<T> extends MatchersOf<typeof matchers, T> {}
 * }
 */
export type MatchersOf<M, T> = {
  // Mapping straight over `keyof M` is what carries doc comments and go-to-definition to the call site.
  // An index signature is dropped: it would make every misspelled name compile.
  [Name in keyof M as string extends Name ? never : Name]: Member<Parsed<DefinitionOf<M[Name]>>, T>
}

interface Plain<Needs, Call> {
  kind: 'plain'
  needs: Needs
  call: Call
}

interface Overloaded<A, B, C, D> {
  kind: 'overloaded'
  overloads: [A, B, C, D]
}

interface Generic<F, Params, Returned> {
  kind: 'generic'
  definition: F
  params: Params
  returned: Returned
}

/** Everything that does not depend on `T`, so that the compiler works it out once for each matcher. */
type Parsed<F> = 'tiedTo' extends keyof F ? NonNullable<F['tiedTo']> : ParsedFunction<F>

type ParsedFunction<F> = F extends (...params: infer Params) => infer Returned
  ? IsSame<F, (...params: Params) => Returned> extends true
    ? ParsedSignature<Signature<Params, Returned>>
    : Overloads<F> extends [infer A, infer B, infer C, infer D]
      ? IsSame<A, D> extends true
        ? Generic<F, Params, CallResult<Returned>>
        : Overloaded<ParsedSignature<A>, ParsedSignature<B>, ParsedSignature<C>, ParsedSignature<D>>
      : never
  : never

type ParsedSignature<S> =
  S extends Signature<infer Params, infer Returned>
    ? Plain<ReceivedOf<Params>, Call<ArgumentsOf<Params>, CallResult<Returned>>>
    : never

// The conditional keeps this alias's name out of hovers and compiler errors.
type Call<Args, Returned> = Args extends unknown[] ? (...args: Args) => Returned : never

type CallResult<Returned> = unknown extends Returned
  ? void
  : [Returned] extends [never]
    ? void
    : Returned extends PromiseLike<unknown>
      ? Promise<void>
      : void

type Member<P, T> = P extends { kind: 'plain'; needs: infer Needs; call: infer Callable }
  ? Receives<T, Needs, Callable>
  : P extends Generic<infer F, infer Params, infer Returned>
    ? Receives<T, ReceivedOf<Params>, GenericMember<F, T, Params, Returned>>
    : P extends Overloaded<infer A, infer B, infer C, infer D>
      ? Member<A, T> & Member<B, T> & Member<C, T> & Member<D, T>
      : P extends Tie<infer Family, infer Name>
        ? TiedMember<DefinitionFor<Family, Name, T>, T>
        : never

type TiedMember<F, T> = F extends (...params: infer Params) => infer Returned
  ? Receives<T, ReceivedOf<Params>, Call<ArgumentsOf<Params>, CallResult<Returned>>>
  : never
