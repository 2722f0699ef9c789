import { HOSTS } from '../hosts/detect.js'
import type { Extensible, HostMatcher } from '../hosts/host.js'
import type { MatcherContext } from '../types/context.js'
import type { Checked } from '../types/definition.js'
import type { ExtendedExpect, Merged } from '../types/extended-expect.js'
import { watchComparisons } from './asymmetric.js'
import { defineMatchers } from './define-matchers.js'
import { print } from './print.js'

/**
 * Registers the matchers on `expect` and returns the `expect` that has them, typed with them: the same one, except
 * on Playwright. It needs no module augmentation and no `.d.ts`.
 *
 * @example
 * import { expect as base } from 'vitest'
 * export const expect = extend(base, matchers)
 */
export function extend<Expect extends { extend(matchers: never): unknown }, Sets extends object[]>(
  expect: Expect,
  ...matcherSets: { [Index in keyof Sets]: Sets[Index] & Checked<Sets[Index]> & ThisType<MatcherContext> }
): ExtendedExpect<Expect, Merged<Sets>>
export function extend(expect: Extensible | undefined, ...matcherSets: object[]): unknown {
  if (typeof expect?.extend !== 'function') {
    throw new TypeError(
      `Call extend(expect, matchers) with your runner's expect first, not ${print(expect)}.`,
    )
  }
  const matchers: Record<string, HostMatcher> = {}
  for (const set of matcherSets) Object.assign(matchers, defineMatchers(set))
  watchComparisons(expect)
  return register(expect, matchers)
}

function register(expect: Extensible, matchers: Record<string, HostMatcher>): object {
  for (const host of HOSTS) {
    const extended = host.register?.(expect, matchers)
    if (extended) return extended
  }
  const returned = expect.extend(matchers)
  // A host that we do not know may return a new `expect`, as Playwright does.
  return typeof returned === 'function' ? returned : expect
}
