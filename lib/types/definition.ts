import type { Fits } from './fits.js'
import type { Loosened } from './loosened.js'
import type { HasPlaywrightEntry } from './playwright-expect.js'
import type { ArgumentsOf, IsSame } from './signatures.js'

/** A verdict with its explanation, as `this.matchers` gives it. Return it, or spread and amend it. */
export interface MatcherResult {
  /** Whether the value matches, ignoring `.not`. */
  pass: boolean
  /** Why the value does not match or, when `pass` is true, why that is a failure under `.not`. */
  message: () => string
  actual?: unknown
  expected?: unknown
  /** Anything else about the result. Vitest 4.1 and later hand it to reporters with the failure. */
  meta?: object
}

/** What a definition may return. Without a message, one is made from the matcher's name. */
export type Verdict =
  | boolean
  | { pass: boolean; message?: string | (() => string); actual?: unknown; expected?: unknown; meta?: unknown }

/**
 * Turns each member of `M` that is no function into a compiler error that says so. As a constraint on `M`,
 * this would give definitions a contextual signature, and the compiler would then erase their type parameters
 * and settle `this` before it knows their siblings.
 *
 * What a definition returns must not be asked for here. One that uses `expect.objectContaining` needs the
 * members of `expect`, which include this very set. `MatcherSet` asks later, when the set is registered.
 */
export type Checked<M> = NoInfer<{
  [Name in keyof M]: M[Name] extends (...args: never) => unknown ? unknown : 'a matcher must be a function'
}>

/** A definition without a type, such as one from an untyped module, is checked only at run time. */
type HostResult<F> = (unknown extends F ? true : GivesVerdict<F>) extends true
  ? MatcherResult | Promise<MatcherResult>
  : { error: 'a matcher must return a boolean or { pass, message }' }

// The first test is for speed: against `never`, unlike `never[]`, the compiler makes a tuple of the parameters.
type GivesVerdict<F> = F extends (...args: never[]) => Verdict | PromiseLike<Verdict>
  ? true
  : Fits<F, (...args: never) => Verdict | PromiseLike<Verdict>>

/**
 * Playwright's own `extend` reads a matcher's last signature, so this adds one for it. It is added only when
 * Playwright's types entry is loaded, because it also restricts `matcher.call(…)`, which otherwise takes any arguments.
 */
type ForPlaywright<F> = HasPlaywrightEntry extends true
  ? (
      this: { utils: object },
      received: unknown,
      ...args: HostArguments<DefinitionOf<F>>
    ) => ExactResult<DefinitionOf<F>>
  : unknown

type ExactResult<F> = F extends (...args: never) => Verdict
  ? Exclude<HostResult<F>, Promise<unknown>>
  : F extends (...args: never) => PromiseLike<unknown>
    ? Exclude<HostResult<F>, MatcherResult>
    : HostResult<F>

/** One signature cannot stand for a generic, tied or overloaded definition, so those take anything. */
type HostArguments<F> = F extends (...params: infer Params) => infer Returned
  ? IsSame<F, (...params: Params) => Returned> extends true
    ? Loosened<ArgumentsOf<Params>>
    : unknown[]
  : unknown[]

/** What `defineMatchers` returns: matchers in the form that `expect.extend` takes. */
export type MatcherSet<M> = {
  [Name in keyof M]: {
    (this: { utils: object }, received: unknown, ...args: unknown[]): HostResult<DefinitionOf<M[Name]>>
    /** The function as its author wrote it. */
    readonly definition: DefinitionOf<M[Name]>
    // eslint-disable-next-line @typescript-eslint/no-redundant-type-constituents -- it is unknown only without that entry
  } & ForPlaywright<M[Name]>
}

export type DefinitionOf<F> = F extends { readonly definition: unknown } ? F['definition'] : F

/**
 * Keeps `expect.extend(defineMatchers(…))` from inferring `M` from the host's parameter. Unlike `NoInfer`, it
 * leaves no trace in the resulting type.
 */
export type Uninferred<M> = [M][M extends unknown ? 0 : never]
