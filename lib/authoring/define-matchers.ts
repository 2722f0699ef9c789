import { HOSTS } from '../hosts/detect.js'
import type { MatcherContext } from '../types/context.js'
import type { Checked, MatcherSet, Uninferred } from '../types/definition.js'
import { watchComparisons } from './asymmetric.js'
import type { Definition, Matcher } from './call.js'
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
    const written = definition as Definition
    siblings.set(name, isMatcher(written) ? written : createMatcher(name, written, siblings))
  }
  for (const host of HOSTS) watchComparisons(host.globalExpect?.())
  return announced(siblings)
}

/** Tells the hosts that these names may be registered. A set that has `fail` tells them again each time it is read. */
function announced(matchers: ReadonlyMap<string, Matcher>): object {
  const names = [...matchers.keys()]
  const announce = (): void => HOSTS.forEach((host) => host.beforeRegistering?.(names))
  announce()
  const set = Object.fromEntries(matchers)
  let fail: unknown = set.fail
  if (!fail) return set
  // An `expect` whose own `fail` must be preserved may be loaded after this set is defined.
  return Object.defineProperty(set, 'fail', {
    get: () => (announce(), fail),
    set: (replacement: unknown) => (fail = replacement),
  })
}
