// Types do not reach plain JavaScript or a value typed any, so each matcher checks its input with these.
import type { MatcherContext } from '../../../index.js'
import { isNumeric, isThenable, tagOf } from '../../../values/recognise.js'

/** The part of a definition's `this` that the helpers use. */
export type Context = Omit<MatcherContext, 'matchers'>

/**
 * Refuses `argument` unless `isFit`. Check arguments before the received value: in asymmetric position a wrong
 * received value is a quiet mismatch, which would hide them.
 */
export function needArgument(context: Context, argument: unknown, isFit: boolean, needs: string): void {
  if (!isFit) context.refuse(needs, { argument })
}

export function needFunction(context: Context, argument: unknown, needs: string): void {
  needArgument(context, argument, typeof argument === 'function', needs)
}

export function needCount(context: Context, count: number, name: string): void {
  needArgument(
    context,
    count,
    Number.isInteger(count) && count >= 0,
    `${name} that is a whole number, 0 or more`,
  )
}

export function needRange(context: Context, start: number | bigint, end: number | bigint): void {
  const isRange = isNumeric(start) && isNumeric(end) && start < end
  needArgument(context, [start, end], isRange, 'two numbers, the first below the second')
}

export function needString(context: Context, received: unknown): void {
  if (typeof received !== 'string') context.refuse('a string')
}

export function needNumeric(context: Context, received: unknown): void {
  if (!isNumeric(received)) context.refuse('a number or a bigint')
}

/** A promise holds nothing that a matcher can see, so a forgotten `await` would pass under `.not`. */
export function needSettled(context: Context, received: unknown): void {
  if (tagOf(received) === 'Promise') context.refuse('an awaited value')
}

/**
 * Returns what the user's `callback` returned, but refuses a promise, which is truthy and equal to any other promise.
 */
export function synchronous<Value>(context: Context, callback: unknown, returned: Value): Value {
  if (!isThenable(returned)) return returned
  // The user should see the refusal, and not an unhandled rejection from this promise.
  returned.then(undefined, () => {})
  return context.refuse('a function that does not return a promise', { argument: callback })
}
