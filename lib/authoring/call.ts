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

/** One use of a matcher. All the state of an assertion lives here, so that assertions cannot affect each other. */
export interface Call {
  name: string
  received: unknown
  args: unknown[]
  definition: Definition
  host: Host
  state: State
  position: Position
  /** The call that passed its own `this` to this one, as happens when a matcher calls a sibling. */
  caller: Call | undefined
  /** The call that this one runs inside: the `caller`, or one that reached it through the host. */
  outer: Call | undefined
  /** How many calls this one is nested in. */
  depth: number
  /** The latest call that started directly inside this one. */
  inner: Call | undefined
  /**
   * The `meta` of this call's result, kept for the outer call. A host passes `meta` on only with a failure, if at all.
   */
  meta: object | undefined
  /** In asymmetric position, this takes the result, so that the host's diff can show its reason. */
  onCompared: ((result: MatcherResult) => void) | undefined
  /**
   * The results whose `pass` has not been read. Each has the call that made it, and the name of the matcher or
   * combiner.
   */
  unread: Map<object, { call: Call; source: string }> | undefined
}

/** Whether the call's message ends up beside an asymmetric matcher, where there is room for only one line. */
export function isAsymmetric(call: Call | undefined): boolean {
  while (call && call.position !== 'asymmetric') call = call.outer
  return call !== undefined
}
