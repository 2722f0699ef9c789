import { hostOf } from '../hosts/detect.js'
import { isAsymmetric } from '../hosts/position.js'
import type { MatcherResult } from '../types/definition.js'
import type { Call, Matcher } from './call.js'
import { withDiffOnce } from './diff.js'
import { escaped, usageError } from './errors.js'
import { toResult } from './result.js'
import { captureSite, moveTo, stackAbove } from './site.js'
import { Watch } from './watch.js'

/** Finishes a call whose definition returned a promise. */
export function runAsync(
  call: Call,
  returned: PromiseLike<unknown>,
  matcher: (...args: Parameters<Matcher>) => unknown,
): Promise<MatcherResult> {
  const { state } = call
  const site = captureSite(call, matcher)
  const result = Promise.resolve(returned)
    .then((verdict) => withDiffOnce(call, toResult(call, verdict)))
    .catch((error: unknown) => {
      throw escaped(error, call, site)
    })
  // expect.poll retries, gives up on slow attempts and reports a missing await by itself.
  if (isAsymmetric(state) || state.poll) return guardPass(call, result)

  const host = hostOf(state)
  host.rememberSite(state, site)
  const watch = new Watch({
    // Vitest makes its error in a promise callback, where the user's line has left the stack.
    onFailure: (error) => {
      if (host.isStacklessFailure(error) && !state.promise) moveTo(error, site)
    },
    explain: (failure) => moveTo(notAwaited(call, failure), site),
  })
  const watched = watch.follow(result)
  host.holdRunOpen(watch, state)
  return guardPass(call, watched)
}

/** Hosts read `pass` straight off the promise in asymmetric position, where undefined would be a verdict. */
export function guardPass<P extends Promise<unknown>>({ name }: Call, promise: P): P {
  function get(): never {
    // This error replaces whatever the promise comes to.
    promise.catch(() => {})
    const error = usageError(
      `${name} is async, so it has no verdict yet. It cannot be asymmetric, as in expect.${name}(): ` +
        `write \`await expect(value).${name}()\`, or \`await this.matchers.${name}(value)\` in a matcher.`,
    )
    throw moveTo(error, stackAbove(get))
  }
  return Object.defineProperty(promise, 'pass', { get })
}

function notAwaited({ name, state, args }: Call, failure?: { error: unknown }): Error {
  const chain = [state.promise, state.isNot && 'not', name].filter(Boolean).join('.')
  const fix = `await expect${state.soft ? '.soft' : ''}(…).${chain}(${args.length > 0 ? '…' : ''})`
  if (!failure)
    return new Error(`${name} was still running when the test ended. If it was not awaited, write: ${fix}`)
  const { error } = failure
  const reason = typeof error === 'object' && error !== null && 'message' in error ? error.message : error
  return new Error(`${name} is async and was not awaited. Write: ${fix}\n\nIt failed with: ${String(reason)}`)
}
