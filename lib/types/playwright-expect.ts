// Which matchers Playwright offers depends on `T`, which inference would erase. Its types cannot be imported here:
// every project that has it installed would then load them.
import type { Negatable } from './negatable.js'

export interface PlaywrightShape {
  (actual: never, messageOrOptions?: never): { rejects: unknown }
  configure: (configuration: never) => unknown
  extend: (matchers: never) => unknown
  poll: unknown
}

/** `matchwright/types/playwright`, which can import them, adds the exact answers here. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- the augmentation must repeat them
export interface ExactPlaywright<Host, Given> {}

export type HasPlaywrightEntry = 'extended' extends keyof ExactPlaywright<unknown, unknown> ? true : false

/** What `expect(value)` returns. */
export type PlaywrightBuiltIns<Expect extends PlaywrightShape, T> =
  ExactPlaywright<Expect, T> extends { builtIns: infer Exact } ? Exact : Probed<Expect, T, ReturnType<Expect>>

/** What Playwright's own `extend` would return, which is where its `mergeExpects` looks for the matchers. */
export type PlaywrightExpect<Expect, M> =
  ExactPlaywright<Expect, M> extends { extended: infer Exact } ? Exact : Expect

/** Under `.rejects` the value is `any`, so every matcher is there. Each is then asked for on `T`. */
type Probed<Expect, T, Erased extends { rejects: unknown }> = Offered<
  Expect,
  T,
  Erased['rejects'],
  Erased
> & {
  resolves: Offered<Expect, Awaited<T>, Erased['rejects'], unknown>
  rejects: Erased['rejects']
}

type Offered<Expect, T, All, Preferred> = Negatable<{
  [Name in keyof Omit<All, 'not' | 'resolves' | 'rejects'>]: IsOffered<Expect, T, Name> extends infer Is
    ? Is extends false
      ? { error: 'wrong received type'; received: T }
      : Name extends keyof Preferred
        ? Preferred[Name]
        : All[Name]
    : never
}>

/** The compiler does instantiate a generic function to compare it with a concrete one. */
type IsOffered<Expect, T, Name extends PropertyKey> = [Expect] extends [(actual: T) => Record<Name, unknown>]
  ? true
  : false
