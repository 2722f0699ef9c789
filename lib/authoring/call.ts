import type { Host, Position, State } from '../hosts/host.js'
import type { MatcherResult } from '../types/definition.js'

/** A definition wrapped for the host. */
export interface Matcher {
  (this: CallerState, received: unknown, ...args: unknown[]): MatcherResult | Promise<MatcherResult>
  readonly definition: Definition
}

export type Definition = (this: unknown, received: unknown, ...args: unknown[]) => unknown

export const CALLER = Symbol('caller')

/** The state that a matcher is called with. If that is another matcher's `this`, it leads back to that call. */
export interface CallerState extends State {
  [CALLER]?: Call
}

/** One use of a matcher. Everything about an assertion lives here, so none can see another's. */
export interface Call {
  name: string
  received: unknown
  args: unknown[]
  definition: Definition
  host: Host
  state: State
  position: Position
  caller: Call | undefined
  /** The failing results from `this.matchers` whose verdict nobody has read, with the name that gave each. */
  unread: Map<object, string> | undefined
}
