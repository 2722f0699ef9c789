import { isThenable } from '../hosts/common.js'
import { attemptFunction } from '../hosts/function-matcher.js'
import type { Attempt, Outcome } from '../hosts/host.js'
import type { MatcherResult } from '../types/definition.js'
import { isAsymmetric, type Call, type Matcher } from './call.js'
import { defaultMessage } from './default-message.js'
import { guardPass } from './early-verdict.js'
import { misuse, usageError } from './errors.js'
import { isUnwinding, nesting } from './nesting.js'
import { wordedAsReason } from './reason.js'
import { toResult, withMessage } from './result.js'
import { isSnapshotMatcher, snapshotArguments } from './snapshots.js'
import { trackArrival, trackReading } from './unread.js'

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
      delegate(caller.call, { ...caller.call, name, received, args }, attempt)
  },
  has: (caller, name) => typeof name === 'string' && find(caller, name) !== undefined,
  // The proxy target's own members are not matchers, so they must not show when the object is listed or printed.
  ownKeys: () => [],
}

/** `this.matchers`. Names are looked up on use, since any setup file may register more at any time. */
export function createDelegates(call: Call, siblings: ReadonlyMap<string, Matcher>): object {
  return new Proxy({ call, siblings }, handler)
}

function find({ call, siblings }: Caller, name: string): Attempt | undefined {
  const { host, state } = call
  // When a matcher that replaced a built-in uses its own name, it gets the original. Any other matcher gets itself.
  const original = isRunning(call, name) ? host.findReplaced?.(name, state) : undefined
  const sibling = siblings.get(name)
  return original ?? (sibling ? attemptFunction(sibling, state) : host.findMatcher(name, state))
}

function isRunning(call: Call | undefined, name: string): boolean {
  while (call && call.name !== name) call = call.caller
  return call !== undefined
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
function delegate(call: Call, use: Call, attempt: Attempt): MatcherResult | Promise<MatcherResult> {
  const { isNot } = call.state
  const isSnapshot = isSnapshotMatcher(use.name)
  let inner: Call | undefined
  const finish = (outcome: Outcome, canRunAgain: boolean): MatcherResult => {
    let result = toResult(use, outcome)
    if (inner?.meta && !result.meta) result = { ...result, meta: inner.meta }
    const { pass } = result
    // This verdict satisfies the assertion, so the matcher gave no failure message. One is needed only if the caller
    // inverts the verdict.
    if (pass !== isNot) {
      const message = (): string =>
        (canRunAgain && wordAgain(use, attempt, pass)) || defaultMessage(use, pass)
      result = withMessage(result, pass, message)
    } else if (!pass && isAsymmetric(call)) result = wordedAsReason(use, result)
    return trackReading(call, use.name, result)
  }
  // After an `await`, the calling definition is no longer on the stack.
  const { running } = nesting
  nesting.running = call
  try {
    const outcome = attempt(use.received, isSnapshot ? snapshotArguments(call, use) : use.args, isNot)
    if (call.inner?.name === use.name) inner = call.inner
    // Rerunning for a message is not possible for an async matcher, or for a snapshot matcher, which would count twice.
    if (!isThenable(outcome)) return finish(outcome, !isSnapshot)
    const result = Promise.resolve(outcome).then((settled) => finish(settled, false))
    return guardPass(use.name, trackArrival(call, use.name, result))
  } catch (error) {
    throw isUnwinding(error, call) ? error : misuse(error)
  } finally {
    nesting.running = running
  }
}

function wordAgain(use: Call, attempt: Attempt, pass: boolean): string | undefined {
  try {
    const again = attempt(use.received, use.args, pass)
    if (isThenable(again)) again.then(undefined, () => {})
    else if (again.pass === pass) return toResult(use, again).message()
  } catch {
    // The verdict stands. Only the wording is lost, and the default sentence replaces it.
  }
  return undefined
}
