import type { MatcherResult } from '../types/definition.js'
import type { Call } from './call.js'
import { withDiffOnce } from './diff.js'
import { escaped, isWrongReceived } from './errors.js'
import { unwound } from './nesting.js'
import { toResult } from './result.js'
import type { Site } from './site.js'
import { warnOfUnread } from './unread.js'

/** The result for the host, from what the definition returned. */
export function conclude(call: Call, returned: unknown): MatcherResult {
  const result = toResult(call, returned)
  if (call.outer && result.meta) call.meta = result.meta
  if (call.unread) warnOfUnread(call, result.pass)
  call.onCompared?.(result)
  return withDiffOnce(call, result)
}

/** The result for the host, from what the definition threw. Only a refusal of the received value becomes a result. */
export function concludeWithError(call: Call, thrown: unknown, site: Site): MatcherResult {
  const error = unwound(thrown)
  if (call.position === 'assertion' || !isWrongReceived(error)) throw escaped(error, call, site)
  // The host negates `pass` for .not, so this fails an assertion and matches in neither asymmetric form.
  const result = { pass: call.state.isNot, message: () => error.message }
  call.onCompared?.(result)
  return result
}
