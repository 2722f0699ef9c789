import type { Attempt, State } from './host.js'

/** A snapshot belongs to an assertion. The state of an asymmetric matcher has none, nor a `promise` mode. */
export function onlyInAssertion(name: string, state: State, attempt: Attempt): Attempt {
  if (state.promise !== undefined) return attempt
  return () => {
    throw new TypeError(`${name} cannot be used in asymmetric position. Call the matcher on expect(value).`)
  }
}
