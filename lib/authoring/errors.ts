import { markThrownByDefinition, wasThrownByDefinition } from '../hosts/thrown.js'
import type { Call } from './call.js'
import { print } from './print.js'
import { moveTo, type Site } from './site.js'

// From the global registry, since an error may pass through the matchers of another copy of Matchwright.
const USAGE = Symbol.for('matchwright.usage-error')

const thrownByHelpers = new WeakSet<Error>()

/** An error about how a matcher was used. It belongs on the user's assertion line, not in our code. */
interface UsageError extends Error {
  /** Other copies of Matchwright read `text`, which is the original message. */
  [USAGE]: { text: string; wrongReceived: boolean; isLabelled?: boolean }
}

function isError(value: unknown): value is Error {
  // Not instanceof: the error may come from another realm.
  return typeof value === 'object' && value !== null && 'stack' in value && 'message' in value
}

function isUsageError(value: unknown): value is UsageError {
  return isError(value) && USAGE in value
}

function mark(error: Error, wrongReceived: boolean): Error {
  Reflect.defineProperty(error, USAGE, { value: { text: error.message, wrongReceived } })
  return error
}

export function usageError(message: string): Error {
  return mark(new TypeError(message), false)
}

export function refusal({ name, received }: Call, needs: string, culprit?: { argument: unknown }): Error {
  return culprit
    ? usageError(`${name} needs ${needs}, but was given ${print(culprit.argument)}`)
    : mark(new TypeError(`${name} needs ${needs}, but received ${print(received)}`), true)
}

export function isWrongReceived(error: unknown): error is Error {
  return isUsageError(error) && error[USAGE].wrongReceived
}

/** Marks what a delegated matcher threw as a usage error, unless it is a crash in somebody's definition. */
export function misuse(error: unknown): unknown {
  return isError(error) && !isUsageError(error) && !wasThrownByDefinition(error) ? mark(error, false) : error
}

/**
 * Prepares an error that a definition threw. The definition's own exceptions keep their stack, unless it is a helper
 * whose errors the host reports at its caller. That caller would be our wrapper, so they move to the user's assertion.
 */
export function escaped(error: unknown, { host, state, definition }: Call, site: Site): unknown {
  markThrownByDefinition(error)
  if (isError(error) && host.isHelper?.(definition)) thrownByHelpers.add(error)
  if (!isUsageError(error)) return isError(error) && thrownByHelpers.has(error) ? moveTo(error, site) : error
  const label = host.label?.(state)
  // The error may pass through several nested definitions, and any of them may have added to its message.
  if (label && !error[USAGE].isLabelled) {
    error[USAGE].isLabelled = true
    Reflect.set(error, 'message', `${label}: ${error.message}`)
  }
  return moveTo(error, site)
}
