import type { MatcherResult } from './definition.js'
import type { IsAsync } from './forms.js'
import type { HostState } from './host-state.js'
import type { Overloads, Signature } from './signatures.js'

/** Each `matchwright/types/*` entry adds a property here: what its host's `expect(value)` returns. */
export interface HostAssertions {}

/** Each entry adds a property here too: the `this` that its host gives to a plain matcher. */
export interface HostStates {}

/** What every host has, and what each loaded host adds to it. */
export type LoadedHostState = StateTakers extends (state: infer All) => void ? HostState & All : HostState

/** From a union of functions, the compiler infers a parameter as an intersection. */
type StateTakers = { [Host in keyof HostStates]: (state: HostStates[Host]) => void }[keyof HostStates]

/** Every matcher that a host's `expect` is declared to have, except those in `Taken`, in its `this.matchers` form. */
export type RegisteredMatchers<Taken> = {
  [Name in Exclude<MatcherNames<HostAssertion>, Taken>]: Delegated<MemberOf<HostAssertion, Name>>
}

type HostAssertion = HostAssertions[keyof HostAssertions]

/** Vitest's assertion has Chai's members too, such as `to` and `equal`, which give no result. */
type MatcherNames<Host> = Host extends unknown ? Exclude<keyof Host & `to${Capitalize<string>}`, 'to'> : never

type MemberOf<Host, Name> = Host extends unknown ? Host[Name & keyof Host] : never

type Delegated<Member> =
  Overloads<Member> extends [infer A, infer B, infer C, infer D]
    ? Delegate<A, Member> & Delegate<B, Member> & Delegate<C, Member> & Delegate<D, Member>
    : never

type Delegate<S, Member> =
  S extends Signature<infer Args extends readonly unknown[]>
    ? (
        received: unknown,
        ...args: Args
      ) => IsAsync<Member> extends true ? Promise<MatcherResult> : MatcherResult
    : never
