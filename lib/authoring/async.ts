import type { MatcherResult } from '../types/definition.js'
import { auditIfUnawaited } from './audit.js'
import type { Call } from './call.js'
import { guardPass } from './early-verdict.js'
import { moveTo, type Site } from './site.js'
import { conclude, concludeWithError } from './verdict.js'
import { Watch } from './watch.js'

const RESOLVED = Promise.resolve()

/** Finishes a call whose definition returned a promise. */
export function runAsync(call: Call, returned: PromiseLike<unknown>, site: Site): Promise<MatcherResult> {
  const { host, state, position } = call
  const guard = position === 'asymmetric' || call.caller ? undefined : host.guard
  const watch =
    guard &&
    new Watch(call.name, guard.ownHandlers(state), (error) => {
      if (host.isStacklessFailure?.(error, state)) moveTo(error, site)
    })

  function fromVerdict(verdict: unknown): MatcherResult {
    try {
      const result = conclude(call, verdict)
      watch?.finish()
      if (result.pass !== call.state.isNot) watch?.pass()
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
  if (!watch) return guardPass(call.name, result)
  // An `await` on the assertion's own line takes effect in the next microtask, just after this one.
  void RESOLVED.then(() => void RESOLVED.then(() => auditIfUnawaited({ call, site, watch })))
  return watch.follow(result)
}
