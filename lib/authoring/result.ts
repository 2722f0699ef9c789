import type { MatcherResult } from '../types/definition.js'
import type { Call } from './call.js'
import { defaultMessage } from './default-message.js'
import { usageError } from './errors.js'
import { print } from './print.js'

/** Checks what a definition returned. Hosts go by truthiness, which would let a mistake pass under `.not`. */
export function toResult(call: Call, returned: unknown): MatcherResult {
  if (typeof returned === 'boolean') return { pass: returned, message: () => defaultMessage(call, returned) }
  if (!hasVerdict(returned)) throw invalidReturn(call, returned)
  if (hasLazyMessage(returned)) return returned

  const { pass, message } = returned
  if (message === undefined) return { ...returned, pass, message: () => defaultMessage(call, pass) }
  if (typeof message === 'string') return { ...returned, pass, message: () => message }
  throw usageError(
    `${call.name} returned the message ${print(message)}. Give a function that returns a string.`,
  )
}

/** A copy of `result` with another message. Its `actual` and `expected` may be costly getters, so they are not read. */
export function withMessage(result: MatcherResult, pass: boolean, message: () => string): MatcherResult {
  if (!('actual' in result) || 'value' in (Object.getOwnPropertyDescriptor(result, 'actual') ?? {}))
    return { ...result, pass, message }
  const { pass: _pass, message: _message, ...others } = Object.getOwnPropertyDescriptors(result)
  return Object.defineProperties({ pass, message }, others)
}

export function hasVerdict(value: unknown): value is { pass: boolean; message?: unknown } {
  return typeof value === 'object' && value !== null && 'pass' in value && typeof value.pass === 'boolean'
}

function hasLazyMessage(value: { pass: boolean; message?: unknown }): value is MatcherResult {
  return typeof value.message === 'function'
}

function invalidReturn({ name }: Call, returned: unknown): Error {
  const hint = returned === undefined ? ' Is a `return` missing?' : ''
  return usageError(
    `${name} returned ${print(returned)}. A matcher must return a boolean, ` +
      `or { pass, message } with a boolean pass.${hint}`,
  )
}
