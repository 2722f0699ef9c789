// Follows matchers that run inside one another, even when the host stands between them, and ends an endless recursion.
import { markThrownByDefinition } from '../hosts/thrown.js'
import type { Call } from './call.js'
import { usageError } from './errors.js'

const MOST_LEVELS = 1000
/** If fewer calls than this are nested, a stack overflow is blamed on the definition and not on matcher recursion. */
const FEWEST_LEVELS_TO_BLAME = 50

/** The call whose definition, or whose use of `this.matchers`, is running right now. */
export const nesting: { running: Call | undefined } = { running: undefined }

/** The errors that are unwinding a recursion. Each maps to a function that makes the error to report afterwards. */
const unwinding = new WeakMap<object, () => Error>()

export function checkDepth(call: Call): void {
  if (call.depth <= MOST_LEVELS) return
  const error = endless(call, 'the limit is 1,000 levels')
  unwinding.set(error, () => error)
  throw error
}

/**
 * Whether `error` is ending a recursion. Nothing may touch its stack until the outermost call has it: formatting one
 * runs regular expressions, and V8 aborts the process if it has no room left to compile them.
 */
export function isUnwinding(error: unknown, call: Call): boolean {
  if (typeof error !== 'object' || error === null || !('message' in error)) return false
  if (!unwinding.has(error)) {
    // A level that goes through the host takes more stack, which may then run out before the limit.
    if (call.depth < FEWEST_LEVELS_TO_BLAME || !isOverflow(String(error.message))) return false
    unwinding.set(error, () => endless(call, `the stack ran out after ${call.depth} levels`))
  }
  markThrownByDefinition(error)
  return true
}

function isOverflow(message: string): boolean {
  return message.includes('call stack size') || message.includes('too much recursion')
}

/** What to throw for an error that has come out of a recursion. Any other error stays as it is. */
export function unwound(error: unknown): unknown {
  const explain = typeof error === 'object' && error !== null && unwinding.get(error)
  return explain ? explain() : error
}

function endless(innermost: Call, limit: string): Error {
  // The innermost call may be to a matcher that the recursive one only uses.
  const seen = new Set<string>()
  let call = innermost
  for (; call.outer && !seen.has(call.name); call = call.outer) seen.add(call.name)
  const { name } = call
  return usageError(
    `${name} calls itself through this.matchers.${name} without end: ${limit}. That name reaches an original only ` +
      "if it is one of the host's built-ins, and the host was loaded before the matcher was defined. To build on " +
      `another custom matcher, call its function: others.${name}.call(this, received).`,
  )
}
