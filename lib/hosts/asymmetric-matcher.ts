// The objects that Vitest, Jest and Playwright make for the asymmetric form of a custom matcher. Private: the members
// below, and that their base class is that of `expect.anything()`. Without them, a mismatch only loses its reason.
// lib/values reads `sample`, `inverse` and `$$typeof` too, to print a matcher and to look inside `objectContaining`.
import type { State } from './host.js'

export const CHAI_INSPECT = Symbol.for('chai/inspect')

export interface AsymmetricMatcher {
  /** The matcher's arguments. */
  sample: unknown[]
  inverse: boolean
  toAsymmetricMatcher: (this: AsymmetricMatcher) => string
  /** Prints it in the summary above a diff, on the hosts that are built on Chai. */
  [CHAI_INSPECT]?: (this: AsymmetricMatcher, ...args: unknown[]) => string
  /** Makes the state for each comparison, just before the matcher is called. */
  getMatcherContext: (this: AsymmetricMatcher, ...args: unknown[]) => State
  toString(): string
}

/** The prototype of all of a host's asymmetric matchers. `anything` may be any function that makes such a matcher. */
export function basePrototype(expect: { anything?: unknown }): AsymmetricMatcher | undefined {
  try {
    // The value that the function returns is checked below.
    const base = Object.getPrototypeOf(
      Object.getPrototypeOf((expect as { anything(): unknown }).anything()),
    ) as AsymmetricMatcher
    return Object.hasOwn(base, 'getMatcherContext') ? base : undefined
  } catch {
    // The function does not make a matcher. It may be Chai's expect.fail, for example.
    return undefined
  }
}

/**
 * When a matcher mismatches an array, Vitest 4 takes it for `arrayContaining` and draws its `sample` as the expected
 * array. It goes by the tag, which it reads just after the comparison.
 */
export function hideSampleFromDiff({ sample }: AsymmetricMatcher): void {
  if (Array.isArray(sample)) Reflect.defineProperty(sample, Symbol.toStringTag, { value: 'Arguments' })
}
