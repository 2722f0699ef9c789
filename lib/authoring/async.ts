import type { MatcherResult } from '../types/definition.js'
import { auditIfUnawaited } from './audit.js'
import type { Call } from './call.js'
import { usageError } from './errors.js'
import { moveTo, siteOfCaller, type Site } from './site.js'
import { conclude, concludeWithError } from './verdict.js'
import { Watch } from './watch.js'

const RESOLVED = Promise.resolve()

/** Finishes a call whose definition returned a promise. */
export function runAsync(call: Call, returned: PromiseLike<unknown>, site: Site): Promise<MatcherResult> {
  const { host, state, position } = call
  const guard = position === 'asymmetric' || call.caller ? undefined : host.guard
  const watch =
    guard &&
    new Watch(guard.ownHandlers(state), (error) => {
      if (host.isStacklessFailure?.(error, state)) moveTo(error, site)
    })

  function fromVerdict(verdict: unknown): MatcherResult {
    try {
      const result = conclude(call, verdict)
      watch?.finish()
      return result
    } catch (error) {
      return fromError(error)
    }
  }
  function fromError(thrown: unknown): MatcherResult {
    watch?.finish({ error: thrown })
    return concludeWithError(call, thrown, site)
  }

  const result = Promise.resolve(returned).then(fromVerdict, fromError)
  if (position !== 'asymmetric') host.rememberSite?.(state, site.trace)
  if (!watch) return guardPass(call, result)
  // An `await` on the assertion's own line takes effect in the next microtask, just after this one.
  void RESOLVED.then(() => void RESOLVED.then(() => auditIfUnawaited({ call, site, watch })))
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
    throw moveTo(error, siteOfCaller())
  }
  return Object.defineProperty(promise, 'pass', { get })
}
