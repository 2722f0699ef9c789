import { keepExpectFail, type Extensible } from '../hosts/vitest-fail.js'
import type { MatcherContext } from '../types/context.js'
import type { Checked } from '../types/definition.js'
import type { ExtendedExpect, Merged } from '../types/extended-expect.js'
import { defineMatchers } from './define-matchers.js'
import { print } from './print.js'

/**
 * Registers the matchers on `expect` and returns that same `expect`, typed with them. It needs no module
 * augmentation and no `.d.ts`.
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
  for (const matchers of matcherSets.map(defineMatchers)) {
    if ('fail' in matchers) keepExpectFail(expect)
    expect.extend(matchers)
  }
  return expect
}
