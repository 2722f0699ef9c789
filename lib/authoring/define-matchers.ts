import { keepExpectFail } from '../hosts/vitest-fail.js'
import type { MatcherContext } from '../types/context.js'
import type { Checked, MatcherSet, Uninferred } from '../types/definition.js'
import type { Matcher } from './call.js'
import { createMatcher, isMatcher } from './matcher.js'
import { print } from './print.js'

/**
 * Turns definitions into matchers for `expect.extend`. A definition takes the received value first, and
 * returns a boolean, a `{ pass, message, actual?, expected? }` result, or a promise of either.
 *
 * @example
 * export const matchers = defineMatchers({
 *   toBeDivisibleBy(received: number, divisor: number) {
 *     return received % divisor === 0
 *   },
 * })
 */
export function defineMatchers<M extends object>(
  definitions: M & Checked<M> & ThisType<MatcherContext<M>>,
): MatcherSet<Uninferred<M>>
export function defineMatchers(definitions: unknown): object {
  if (typeof definitions !== 'object' || definitions === null || Array.isArray(definitions)) {
    throw new TypeError(
      `Expected an object of matcher functions, such as { toBeEven(received) { … } }, but got ${print(definitions)}.`,
    )
  }
  const siblings = new Map<string, Matcher>()
  for (const [name, definition] of Object.entries(definitions)) {
    if (typeof definition !== 'function') {
      throw new TypeError(
        `The matcher ${name} must be a function that takes the received value, but it is ${print(definition)}.`,
      )
    }
    // Only that it is a function can be checked now; what it returns is checked at each call.
    const written = definition as Matcher['definition']
    siblings.set(name, isMatcher(written) ? written : createMatcher(name, written, siblings))
  }
  if (siblings.has('fail')) keepExpectFail()
  return Object.fromEntries(siblings)
}
