import { hostOf } from '../hosts/detect.js'
import { attemptFunction } from '../hosts/function-matcher.js'
import type { Attempt, Outcome } from '../hosts/host.js'
import type { MatcherResult } from '../types/definition.js'
import { guardPass } from './async.js'
import { isThenable, type Call, type Matcher } from './call.js'
import { defaultMessage } from './default-message.js'
import { misuse, usageError } from './errors.js'
import { toResult } from './result.js'

interface Caller {
  call: Call
  siblings: ReadonlyMap<string, Matcher>
}

const handler: ProxyHandler<Caller> = {
  get(caller, name) {
    // `await` and printers probe for these two.
    if (typeof name === 'symbol' || name === 'then' || name === 'toJSON') return undefined
    const attempt = find(caller, name)
    if (!attempt) throw unknownMatcher(caller.call, name)
    return (received: unknown, ...args: unknown[]) =>
      delegate({ name, state: caller.call.state, received, args }, attempt)
  },
  has: (caller, name) => typeof name === 'string' && find(caller, name) !== undefined,
  // The target's own members are no matchers, and must not show when the object is listed or printed.
  ownKeys: () => [],
}

/** `this.matchers`. Names are looked up on use, since any setup file may register more at any time. */
export function createDelegates(call: Call, siblings: ReadonlyMap<string, Matcher>): object {
  return new Proxy({ call, siblings }, handler)
}

function find({ call, siblings }: Caller, name: string): Attempt | undefined {
  const sibling = siblings.get(name)
  return sibling ? attemptFunction(sibling, call.state) : hostOf(call.state).findMatcher(name, call.state)
}

function unknownMatcher(caller: Call, name: string): Error {
  return usageError(
    `${caller.name} uses this.matchers.${name}, but no matcher has that name. ` +
      'Check the spelling, or register it with expect.extend() first.',
  )
}

/**
 * Runs the matcher once, negated if the caller is. A result passed straight through then fails exactly as the
 * matcher itself would have, and the callback of a toThrow runs once.
 */
function delegate(call: Call, attempt: Attempt): MatcherResult | Promise<MatcherResult> {
  const finish = (outcome: Outcome): MatcherResult => {
    const result = toResult(call, outcome)
    if (result.pass === call.state.isNot) return result
    // This verdict satisfies the assertion, so it has no failure message. Only a caller that overrules the
    // verdict will ask for one.
    return { ...result, message: () => oppositeMessage(call, attempt, result.pass) }
  }
  try {
    const outcome = attempt(call.received, call.args, call.state.isNot)
    return isThenable(outcome) ? guardPass(call, Promise.resolve(outcome).then(finish)) : finish(outcome)
  } catch (error) {
    throw misuse(error)
  }
}

function oppositeMessage(call: Call, attempt: Attempt, pass: boolean): string {
  // A second run of a snapshot matcher would count as another snapshot.
  if (!call.name.includes('Snapshot')) {
    try {
      const again = attempt(call.received, call.args, pass)
      if (isThenable(again)) again.then(undefined, () => {})
      else if (again.pass === pass) return toResult(call, again).message()
    } catch {
      // The verdict stands. Only the wording is lost, and the default sentence replaces it.
    }
  }
  return defaultMessage(call, pass)
}
