import { registeredTesters } from '../hosts/registry.js'
import type { MatcherContext } from '../types/context.js'
import { isAsymmetric, type Call, type Matcher } from './call.js'
import { createDelegates } from './delegates.js'
import { refusal } from './errors.js'
import { print } from './print.js'

type Additions = { -readonly [Key in 'isEqual' | 'print' | 'refuse']?: MatcherContext[Key] } & {
  matchers?: object
}

/** Builds the `this` of a definition. */
export function createContext(call: Call, siblings: ReadonlyMap<string, Matcher>): object {
  const { state } = call
  // Hosts make a state for each call, so adding to it is safe and spares a copy. One that has `matchers`
  // belongs to a definition that is calling this one with its own `this`.
  const context: Additions & typeof state = 'matchers' in state ? { ...state } : state
  let testers: typeof state.customTesters | undefined

  // Vitest leaves it undefined without .not, though its types say boolean.
  context.isNot ??= false
  // Vitest 5 hands an asymmetric matcher the testers of the comparison around it: more inside toMatchObject and
  // toStrictEqual, and none inside a bare `this.equals`. Other hosts give the registered ones.
  if (isAsymmetric(call)) Object.assign(context, { customTesters: registeredTesters() })
  context.matchers = createDelegates(call, siblings)
  context.print = print
  context.isEqual = (received, expected) => {
    testers ??= [...registeredTesters(), state.utils.iterableEquality]
    return state.equals(received, expected, testers)
  }
  context.refuse = (needs, culprit) => {
    throw refusal(call, needs, culprit)
  }
  return context
}
