import type { Host, State } from './host.js'
import { jest } from './jest.js'
import { vitest } from './vitest.js'

/** Goes by the call's own state, not by globals, which a process with both hosts loaded would mix. */
export function hostOf(state: State): Host {
  return state.dontThrow ? jest : vitest
}
