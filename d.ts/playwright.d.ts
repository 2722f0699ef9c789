import type { Expect, expect, ExpectMatcherState } from '@playwright/test'
import type { Returning } from '../dist/declarations/types/returning.js'
import type { IfTyped, Untyped } from '../dist/declarations/types/untyped.js'
import type { Assertion, MatcherSet } from '../dist/index.js'
import type { Inherit } from './attach.js'

declare global {
  namespace PlaywrightTest {
    interface Matchers<R, T> extends Inherit<IfTyped<T, Added<R, T>, Added<R, Untyped>>> {}
  }
}

/** `toBeEmpty` stays Playwright's, even beside the pack. */
type Added<R, T> = Attached<R, Omit<Assertion<T>, 'toBeEmpty'>>

/**
 * Playwright types each member of a union on its own, and a call must suit them all. A refusal is therefore `never`,
 * which drops out beside a member that suits.
 */
type Attached<R, Members> = {
  [Name in keyof Members]: Extract<
    R extends Promise<void> ? Returning<Members[Name], Promise<void>> : Members[Name],
    (...args: never) => unknown
  >
}

declare function builtInsOf<Own, T>(host: Expect<Own>): ReturnType<typeof host<T>>

declare module '../dist/declarations/types/playwright-expect.js' {
  interface ExactPlaywright<Host, Given> {
    builtIns: ReturnType<typeof builtInsOf<OwnMatchers<Host>, Given>>
    extended: Expect<OwnMatchers<Host> & MatcherSet<Given>>
  }
}

type OwnMatchers<Host> = Host extends Expect<infer Own> ? Own : never

declare module '../dist/declarations/types/registered.js' {
  interface HostAssertions {
    playwright: ReturnType<typeof expect<Untyped>>
  }
  interface HostStates {
    playwright: ExpectMatcherState
  }
}
