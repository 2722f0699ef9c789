import type { State } from '../hosts/host.js'
import { isAsymmetric } from '../hosts/position.js'
import type { MatcherResult } from '../types/definition.js'
import { runAsync } from './async.js'
import { isThenable, type Call, type Matcher } from './call.js'
import { createContext } from './context.js'
import { withDiffOnce } from './diff.js'
import { escaped, isWrongReceived } from './errors.js'
import { toResult } from './result.js'
import { captureSite } from './site.js'

// From the global registry, so that another copy of Matchwright recognises our matchers.
const WRAPPED = Symbol.for('matchwright.matcher')

export function isMatcher(definition: object): definition is Matcher {
  return WRAPPED in definition
}

export function createMatcher(
  name: string,
  definition: Matcher['definition'],
  siblings: ReadonlyMap<string, Matcher>,
): Matcher {
  function matcher(
    this: State,
    received: unknown,
    ...args: unknown[]
  ): MatcherResult | Promise<MatcherResult> {
    const call: Call = { name, state: this, received, args }
    try {
      const returned = definition.call(createContext(call, siblings), received, ...args)
      if (isThenable(returned)) return runAsync(call, returned, matcher)
      return withDiffOnce(call, toResult(call, returned))
    } catch (error) {
      // The host negates `pass` for expect.not.toX(), so this matches in neither form.
      if (isWrongReceived(error) && isAsymmetric(call.state))
        return { pass: call.state.isNot, message: () => error.message }
      throw escaped(error, call, captureSite(call, matcher))
    }
  }
  // Hosts read markers from the function they are given, such as Vitest's for expect.poll.
  return Object.assign(matcher, definition, { definition, [WRAPPED]: true })
}
