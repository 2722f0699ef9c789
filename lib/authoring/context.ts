import type { MatcherContext } from '../types/context.js'
import type { Tester } from '../types/host-state.js'
import { CALLER, type Call, type Matcher } from './call.js'
import { combine } from './combine.js'
import { createDelegates } from './delegates.js'
import { refusal } from './errors.js'
import { printIn } from './print.js'

/** Builds the `this` of a definition, and makes it the call's state. */
export function createContext(call: Call, siblings: ReadonlyMap<string, Matcher>): object {
  const { state } = call
  let testers: Tester[] | undefined
  const matchers = createDelegates(call, siblings)
  const print: MatcherContext['print'] = (value) => printIn(call, value)
  const isEqual: MatcherContext['isEqual'] = (received, expected) => {
    testers ??= [...state.customTesters, state.utils.iterableEquality]
    return state.equals(received, expected, testers)
  }
  const refuse: MatcherContext['refuse'] = (needs, culprit) => {
    throw refusal(call, needs, culprit)
  }
  const all: MatcherContext['all'] = (results) => combine(call, 'all', results)
  const any: MatcherContext['any'] = (results) => combine(call, 'any', results)

  // Ours come first: adding a property to Jest's state, or after a spread of it, costs more than the whole copy.
  const context = { matchers, print, isEqual, refuse, all, any, [CALLER]: call, ...state }
  // A definition is calling this one with its own `this`.
  if ('matchers' in state)
    Object.assign(context, { matchers, print, isEqual, refuse, all, any, [CALLER]: call })
  // Vitest leaves it undefined without .not, though its types say boolean.
  context.isNot ??= false
  call.state = context
  return context
}
