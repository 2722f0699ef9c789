import { isAsymmetric } from '../hosts/position.js'
import { registeredTesters } from '../hosts/registry.js'
import type { MatcherContext } from '../types/context.js'
import type { Call, Matcher } from './call.js'
import { createDelegates } from './delegates.js'
import { refusal } from './errors.js'
import { print } from './print.js'

/** Builds the `this` of a definition, and makes it the call's state. */
export function createContext(call: Call, siblings: ReadonlyMap<string, Matcher>): object {
  const { state } = call
  let testers: typeof state.customTesters | undefined
  const matchers = createDelegates(call, siblings)
  const isEqual: MatcherContext['isEqual'] = (received, expected) => {
    testers ??= [...registeredTesters(), state.utils.iterableEquality]
    return state.equals(received, expected, testers)
  }
  const refuse: MatcherContext['refuse'] = (needs, culprit) => {
    throw refusal(call, needs, culprit)
  }

  // Ours come first: adding a property to Jest's state, or after a spread of it, costs more than the whole copy.
  const context = { matchers, print, isEqual, refuse, ...state }
  // A definition is calling this one with its own `this`.
  if ('matchers' in state) Object.assign(context, { matchers, isEqual, refuse })
  // Vitest leaves it undefined without .not, though its types say boolean.
  context.isNot ??= false
  // Vitest 5 hands an asymmetric matcher the testers of the comparison around it: more inside toMatchObject and
  // toStrictEqual, and none inside a bare `this.equals`. Other hosts give the registered ones.
  if (isAsymmetric(state)) context.customTesters = registeredTesters()
  call.state = context
  return context
}
