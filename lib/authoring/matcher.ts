import { isThenable } from '../hosts/common.js'
import { hostOf } from '../hosts/detect.js'
import type { MatcherResult } from '../types/definition.js'
import { startComparison } from './asymmetric.js'
import { runAsync } from './async.js'
import { CALLER, type Call, type CallerState, type Definition, type Matcher } from './call.js'
import { createContext } from './context.js'
import { checkDepth, isUnwinding, nesting } from './nesting.js'
import { siteOfCaller } from './site.js'
import { conclude, concludeWithError } from './verdict.js'

// From the global registry, so that another copy of Matchwright recognises our matchers.
const WRAPPED = Symbol.for('matchwright.matcher')

/** Every async assertion pays for each captured stack frame. The first five frames are ours and the host's. */
const MOST_ASYNC_FRAMES = 8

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
    const { running } = nesting
    const outer = caller ?? running
    const depth = outer ? outer.depth + 1 : 0
    const call: Call = {
      name,
      received,
      args,
      definition,
      host,
      state,
      position,
      caller,
      outer,
      depth,
      inner: undefined,
      meta: undefined,
      onCompared: undefined,
      unread: undefined,
    }
    if (outer) outer.inner = call
    if (position === 'asymmetric') call.onCompared = startComparison(call)
    nesting.running = call
    try {
      checkDepth(call)
      const returned = definition.call(createContext(call, siblings), received, ...args)
      if (!isThenable(returned)) return conclude(call, returned)
      return runAsync(call, returned, siteOfCaller(host.keptSite?.(state), MOST_ASYNC_FRAMES))
    } catch (error) {
      if (outer && isUnwinding(error, call)) throw error
      return concludeWithError(call, error, siteOfCaller(host.keptSite?.(state)))
    } finally {
      nesting.running = running
    }
  }
  // Hosts read properties of the function that they are given: Vitest a marker for expect.poll, and Bun its name.
  return Object.assign(matcher, definition, { definition, displayName: name, [WRAPPED]: true })
}
