import type { BunBuiltIns } from './bun-expect.js'
import type { AsymmetricForms, Awaiting } from './forms.js'
import type { MatchersOf } from './matchers-of.js'
import type { Negatable } from './negatable.js'
import type { PlaywrightBuiltIns, PlaywrightExpect, PlaywrightShape } from './playwright-expect.js'
import type { IfTyped, Untyped } from './untyped.js'

/**
 * What `extend` returns: `Expect` with the matchers `M` added. The compiler needs the name to write the declaration
 * of an exported `expect`.
 */
export type ExtendedExpect<Expect, M> = Marked<HostOf<Expect>, WithEarlier<Expect, M>>

// An intersection keeps the name above, which a conditional type would not.
type Marked<Host, M> = Extended<Host, M> & {
  /** For the compiler only. */
  readonly extendedFrom?: { host: Host; matchers: M }
}

type HostOf<Expect> = Origin<Expect> extends { host: infer Host } ? Host : Expect

type WithEarlier<Expect, M> =
  Origin<Expect> extends { matchers: infer Earlier } ? Omit<Earlier, keyof M> & M : M

type Origin<Expect> = 'extendedFrom' extends keyof Expect ? NonNullable<Expect['extendedFrom']> : unknown

/** Our signatures come first, so they are the ones that a call picks. */
type Extended<Expect, M> = Expect extends PlaywrightShape
  ? Chainable<Expect, M> & Statics<Expect, M> & PlaywrightExpect<Expect, M>
  : Entry<Expect, M> &
      (Expect extends { soft: unknown } ? { soft: Entry<Expect, M> } : unknown) &
      (Expect extends { poll: infer Poll } ? { poll: PollEntry<Poll, M> } : unknown) &
      (Expect extends { element: infer Element } ? ElementEntry<Element, M> : unknown) &
      Statics<Expect, M> &
      Expect

// Vitest's `expect.fail` stays Chai's, even beside a matcher of that name.
type Statics<Expect, M> = Negatable<
  Omit<AsymmetricForms<MatchersOf<M, Untyped>, Expect>, 'fail' & keyof Expect>
>

// Inferring two overloads reaches Vitest's own signature, which stands before the one it inherits from Chai.
type Entry<Expect, M> = Expect extends {
  (actual: never, ...rest: infer Rest): infer Erased
  (...args: never): unknown
}
  ? <T>(
      actual: T,
      ...rest: Rest
    ) => Added<M, T, Erased> & (Expect extends { resolvesTo: unknown } ? BunBuiltIns<T> : Erased)
  : never

/** Storybook's own matchers all return a promise, and so do those added to it. */
type Added<M, T, BuiltIns = unknown> = (BuiltIns extends { toBe: (expected: never) => Promise<void> }
  ? Later<M, T>
  : IfTyped<T, Negatable<MatchersOf<M, T>>, Negatable<MatchersOf<M, Untyped>>>) & {
  resolves: Later<M, Settled<T>>
  rejects: Later<M, Untyped>
}

type Later<M, T> = IfTyped<
  T,
  Negatable<Awaiting<MatchersOf<M, T>>>,
  Negatable<Awaiting<MatchersOf<M, Untyped>>>
>

/** Jest's `.resolves` also takes a function that returns a promise. */
type Settled<T> = T extends () => infer Returned ? Awaited<Returned> : Awaited<T>

type PollEntry<Poll, M> = Poll extends (actual: never, ...rest: infer Rest) => infer BuiltIns
  ? <T>(actual: () => T, ...rest: Rest) => Later<M, Awaited<T>> & BuiltIns
  : never

/** Vitest gives the matcher the element that it finds. Rstest's `expect.element` has only matchers of its own. */
type ElementEntry<Entry, M> = Entry extends (target: infer Target, ...rest: infer Rest) => infer BuiltIns
  ? BuiltIns extends { toEqual: unknown }
    ? {
        element: (
          target: Target,
          ...rest: Rest
        ) => Later<M, Extract<Target, { nodeType: number } | null>> & BuiltIns
      }
    : unknown
  : unknown

/** Each way to derive an `expect` from Playwright's keeps the matchers. */
interface Chainable<Expect extends PlaywrightShape, M> {
  <T>(actual: T, messageOrOptions?: Parameters<Expect>[1]): Added<M, T> & PlaywrightBuiltIns<Expect, T>
  soft: ExtendedExpect<Expect, M>
  poll: PollEntry<Expect['poll'], M>
  configure(configuration: Parameters<Expect['configure']>[0]): ExtendedExpect<Expect, M>
  extend<More extends Parameters<Expect['extend']>[0]>(
    matchers: More,
  ): ExtendedExpect<Expect, Omit<M, keyof More> & More>
}

export type Merged<Sets> = Sets extends readonly [infer First, ...infer Rest] ? First & Merged<Rest> : unknown
