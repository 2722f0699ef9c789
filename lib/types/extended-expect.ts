import type { AsymmetricForm, OrUntyped, Untyped } from './host-expect.js'
import type { MatchersOf } from './matchers-of.js'
import type { Returning } from './returning.js'

/** `Expect` with the matchers `M` added. Its signatures come first, so they are the ones that a call picks. */
export type ExtendedExpect<Expect, M> = Entry<Expect, M> &
  (Expect extends { soft: unknown } ? { soft: Entry<Expect, M> } : unknown) &
  (Expect extends { poll: infer Poll } ? { poll: PollEntry<Poll, Expect, M> } : unknown) &
  // Vitest's `expect.fail` stays Chai's, even beside a matcher of that name.
  Negatable<Omit<AsymmetricForms<MatchersOf<M, Untyped<Expect>>, Expect>, 'fail' & keyof Expect>> &
  Expect

// Inferring two overloads reaches Vitest's own signature, which stands before the one it inherits from Chai.
type Entry<Expect, M> = Expect extends {
  (actual: never, ...rest: infer Rest): infer BuiltIns
  (...args: never): unknown
}
  ? <T>(
      actual: T,
      ...rest: Rest
    ) => Negatable<MatchersOf<M, OrUntyped<T, Expect>>> & {
      resolves: Awaiting<M, OrUntyped<Settled<T>, Expect>>
      rejects: Awaiting<M, Untyped<Expect>>
    } & BuiltIns
  : never

type PollEntry<Poll, Expect, M> = Poll extends (actual: never, ...rest: infer Rest) => infer BuiltIns
  ? <T>(actual: () => T, ...rest: Rest) => Awaiting<M, OrUntyped<Awaited<T>, Expect>> & BuiltIns
  : never

/** Jest's `.resolves` also takes a function that returns a promise. */
type Settled<T> = T extends () => infer Returned ? Awaited<Returned> : Awaited<T>

type Awaiting<M, T> = Negatable<{
  [Name in keyof MatchersOf<M, T>]: Returning<MatchersOf<M, T>[Name], Promise<void>>
}>

type AsymmetricForms<Members, Expect> = { [Name in keyof Members]: AsymmetricForm<Members[Name], Expect> }

type Negatable<Members> = Members & { not: Members }

export type Merged<Sets> = Sets extends readonly [infer First, ...infer Rest] ? First & Merged<Rest> : unknown
