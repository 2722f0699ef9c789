import type { DefinitionOf } from './definition.js'
import type { Fits } from './fits.js'
import type { GenericMember } from './generic-member.js'
import type { Doubted, Receives } from './receives.js'
import type { ArgumentsOf, IsSame, IsSameFunction, Overloads, ReceivedOf, Signature } from './signatures.js'
import type { DefinitionFor, Tie, TypedCall } from './tied-set.js'

/**
 * The call-site forms of the matchers `M`, on a received value of type `T`.
 *
 * @example
 * declare module 'matchwright' {
 *   interface Assertion<T> extends MatchersOf<typeof matchers, T> {}
 * }
 */
export type MatchersOf<M, T> = Members<ParsedSet<Named<M>>, T>

// Mapping straight over `keyof` is what carries doc comments and go-to-definition to the call site.
type Members<Set, T> = { [Name in keyof Set]: Member<Set[Name], T> }

type ParsedSet<M> = { [Name in keyof M]: Parsed<DefinitionOf<M[Name]>, Name> }

/**
 * Drops an index signature, which would make every misspelled name compile. It is a step of its own because the
 * compiler works out the keys of an `as` clause anew each time they are asked for.
 */
export type Named<M> = { [Name in keyof M as string extends Name ? never : Name]: M[Name] }

interface Plain<Needs, Call> {
  kind: 'plain'
  needs: Needs
  call: Call
}

interface AnyPlain {
  needs: unknown
  call: unknown
}

interface Overloaded<A, B, C, D> {
  kind: 'overloaded'
  overloads: [A, B, C, D]
}

interface Generic<F, Name, Params, Returned> {
  kind: 'generic'
  name: Name
  definition: F
  params: Params
  returned: Returned
}

/** Everything that does not depend on `T`, so that the compiler works it out once for each matcher. */
type Parsed<F, Name> = 'tiedTo' extends keyof F ? NonNullable<F['tiedTo']> : ParsedFunction<F, Name>

/**
 * The usual definition has one signature, whose first parameter is required. It is read in one step, which
 * makes one tuple of its parameters where the general way makes two.
 */
type ParsedFunction<F, Name> = F extends (received: infer Needs, ...args: infer Args) => infer Returned
  ? IsSameFunction<F, (received: Needs, ...args: Args) => Returned> extends true
    ? Plain<Needs, (...args: Args) => CallResult<Returned>>
    : ParsedUnusual<F, Name>
  : ParsedUnusual<F, Name>

type ParsedUnusual<F, Name> = F extends (...params: infer Params) => infer Returned
  ? IsSame<F, (...params: Params) => Returned> extends true
    ? ParsedSignature<Signature<Params, Returned>>
    : Overloads<F> extends [infer A, infer B, infer C, infer D]
      ? IsSame<A, D> extends true
        ? Generic<F, Name, Params, CallResult<Returned>>
        : Overloaded<ParsedSignature<A>, ParsedSignature<B>, ParsedSignature<C>, ParsedSignature<D>>
      : never
  : never

type ParsedSignature<S> =
  S extends Signature<infer Params, infer Returned>
    ? Plain<ReceivedOf<Params>, Call<ArgumentsOf<Params>, CallResult<Returned>>>
    : never

// The conditional keeps this alias's name out of hovers and compiler errors.
type Call<Args, Returned> = [Args] extends [unknown[]] ? (...args: Args) => Returned : never

/** A call never returns when its definition, by its type, never passes. */
type CallResult<Returned> = unknown extends Returned
  ? void
  : true extends Fits<Returned, PromiseLike<unknown>>
    ? Returned extends PromiseLike<unknown>
      ? Promise<void>
      : void
    : false extends Fits<Returned, { pass: false }>
      ? void
      : never

// This runs for each matcher on each received type, so the usual case is kept free of inference, and has
// `Receives` written out, which saves mapping its arguments.
type Member<P, T> = P extends AnyPlain
  ? false extends Fits<T, P['needs']>
    ? Doubted<T, P['needs'], P['call']>
    : P['call']
  : SpecialMember<P, T>

type SpecialMember<P, T> =
  P extends Generic<infer F, infer Name, infer Params, infer Returned>
    ? Receives<T, ReceivedOf<Params>, GenericMember<F, Name, T, Params, Returned>>
    : P extends Overloaded<infer A, infer B, infer C, infer D>
      ? Member<A, T> & Member<B, T> & Member<C, T> & Member<D, T>
      : P extends Tie<infer Family, infer Name>
        ? TiedMember<DefinitionFor<Family, Name, { received: T }>, T, Family, Name>
        : never

type TiedMember<F, T, Family, Name> = F extends (...params: infer Params) => infer Returned
  ? Receives<
      T,
      ReceivedOf<Params>,
      Family extends { typeArgument: unknown }
        ? TypedCall<Family, Name, T, CallResult<Returned>>
        : Call<ArgumentsOf<Params>, CallResult<Returned>>
    >
  : never
