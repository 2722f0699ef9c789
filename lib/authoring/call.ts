import type { State } from '../hosts/host.js'
import type { MatcherResult } from '../types/definition.js'

/** A definition wrapped for the host. */
export interface Matcher {
  (this: State, received: unknown, ...args: unknown[]): MatcherResult | Promise<MatcherResult>
  readonly definition: (this: unknown, received: unknown, ...args: unknown[]) => unknown
}

/** One use of a matcher. Everything about an assertion lives here, so none can see another's. */
export interface Call {
  name: string
  state: State
  received: unknown
  args: unknown[]
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === 'object' && value !== null && 'then' in value && typeof value.then === 'function'
}
