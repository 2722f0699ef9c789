import { findChaiMatcher, isExtendError } from './chai-matcher.js'
import type { Host } from './host.js'
import { holdRunOpen } from './vitest-pending.js'
import { findSnapshotMatcher } from './vitest-snapshots.js'

/** Vitest, and `@vitest/expect` as a Chai plugin. */
export const vitest: Host = {
  findMatcher: (name, state) => findChaiMatcher(name, state) ?? findSnapshotMatcher(name, state),
  label({ assertion }) {
    const label = assertion?.__flags.message
    return typeof label === 'string' ? label : undefined
  },
  drawsDiff: ({ actual, expected }) => actual !== undefined && expected !== undefined,
  diff: ({ actual, expected }, state) => state.utils.printDiffOrStringify(actual, expected),
  rememberSite({ assertion }, site) {
    if (assertion) assertion.__flags.error ??= site
  },
  isStacklessFailure: isExtendError,
  holdRunOpen,
}
