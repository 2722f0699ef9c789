import type { Attempt, HostMatcher, State } from './host.js'

/** Attempts a matcher that returns its result: any of Jest's, or a sibling on every host. */
export function attemptFunction(matcher: HostMatcher, state: State): Attempt {
  return (received, args, negated) =>
    // The value has settled already, and a refusal must reach the caller even in asymmetric position: hence
    // the empty promise mode. The caller checks what comes back.
    matcher.call({ ...state, isNot: negated, promise: '' }, received, ...args) as ReturnType<Attempt>
}
