import { isThenable } from '../hosts/common.js'
import { hostOf } from '../hosts/detect.js'
import type { MatcherResult } from '../types/definition.js'
import { runAsync } from './async.js'
import { CALLER, type Call, type CallerState, type Definition, type Matcher } from './call.js'
import { createContext } from './context.js'
import { captureSite } from './site.js'
import { conclude, concludeWithError } from './verdict.js'

// From the global registry, so that another copy of Matchwright recognises our matchers.
const WRAPPED = Symbol.for('matchwright.matcher')

export function isMatcher(definition: object): definition is Matcher {
  return WRAPPED in definition
}

export function createMatcher(
  name: string,
  definition: Definition,
  siblings: ReadonlyMap<string, Matcher>,
): Matcher {
  function matcher(
    this: CallerState | undefined,
    received: unknown,
    ...args: unknown[]
  ): MatcherResult | Promise<MatcherResult> {
    // A host that we do not know may give no state. Its adapter takes any object.
    const given = this ?? ({} as CallerState)
    const caller = given[CALLER]
    const host = caller?.host ?? hostOf(given)
    const state = caller ? given : host.adopt(given)
    const position = caller ? 'assertion' : host.positionOf(state)
    const call: Call = { name, received, args, definition, host, state, position, caller, unread: undefined }
    try {
      const returned = definition.call(createContext(call, siblings), received, ...args)
      return isThenable(returned)
        ? runAsync(call, returned, captureSite(call, matcher))
        : conclude(call, returned)
    } catch (error) {
      return concludeWithError(call, error, () => captureSite(call, matcher))
    }
  }
  // Hosts read markers from the function they are given, such as Vitest's for expect.poll, and Bun the name.
  return Object.assign(matcher, definition, { definition, displayName: name, [WRAPPED]: true })
}
