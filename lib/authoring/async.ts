import type { MatcherResult } from '../types/definition.js'
import { auditIfUnawaited } from './audit.js'
import type { Call } from './call.js'
import { usageError } from './errors.js'
import { moveTo, stackAbove } from './site.js'
import { conclude, concludeWithError } from './verdict.js'
import { Watch } from './watch.js'

/** Finishes a call whose definition returned a promise. */
export function runAsync(call: Call, returned: PromiseLike<unknown>, site: Error): Promise<MatcherResult> {
  const { host, state } = call
  const fromError = (error: unknown): MatcherResult => concludeWithError(call, error, () => site)
  const result = Promise.resolve(returned).then((verdict) => {
    try {
      return conclude(call, verdict)
    } catch (error) {
      return fromError(error)
    }
  }, fromError)
  if (call.position === 'asymmetric') return guardPass(call, result)
  host.rememberSite?.(state, site)
  if (!host.guard || call.caller) return guardPass(call, result)

  const watch = new Watch(host.guard.ownHandlers(state), {
    onFailure(error) {
      if (host.isStacklessFailure?.(error, state)) moveTo(error, site)
    },
    afterItsTurn: () => auditIfUnawaited({ call, site, watch }),
  })
  return guardPass(call, watch.follow(result))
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
