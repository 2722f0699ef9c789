import type { Attempt, State } from './host.js'

/** Only an assertion has a `promise` mode. The state given to `expect.toX()` lacks it, on every host. */
export function isAsymmetric(state: State): boolean {
  return state.promise === undefined
}

/** A snapshot belongs to an assertion, which an asymmetric matcher has not. */
export function onlyInAssertion(name: string, state: State, attempt: Attempt): Attempt {
  if (!isAsymmetric(state)) return attempt
  return () => {
    throw new TypeError(`${name} cannot be used in asymmetric position. Call the matcher on expect(value).`)
  }
}
