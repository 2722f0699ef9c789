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
  /** The call that handed this one its `this`, as a sibling does. */
  caller: Call | undefined
  /** The call that this one runs inside: the `caller`, or one that reached it through the host. */
  outer: Call | undefined
  /** How many calls are around this one. */
  depth: number
  /** The latest call that started directly inside this one. */
  inner: Call | undefined
  /** The `meta` of this call's result, for the outer call: a host hands it on only with a failure, if at all. */
  meta: object | undefined
  /** In asymmetric position, this takes the result, so that the host's diff can show its reason. */
  onCompared: ((result: MatcherResult) => void) | undefined
  /** The results whose verdict nobody has read, each with the call and the matcher, `all` or `any` that made it. */
  unread: Map<object, { call: Call; source: string }> | undefined
}

/** Whether the call's message ends up beside an asymmetric matcher, where there is room for only one line. */
export function isAsymmetric(call: Call | undefined): boolean {
  while (call && call.position !== 'asymmetric') call = call.outer
  return call !== undefined
}
