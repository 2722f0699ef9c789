import { chaiHost, isChaiBased } from '../chai/chai.js'
import { keepFailThrough } from '../chai/expect-fail.js'
import { VITEST_REGISTRY, type ChaiState } from '../chai/privates.js'
import { unsupported } from '../common.js'
import type { Host, Scope } from '../host.js'
import { processScope } from '../process-end.js'
import { vitestScope } from './file-end.js'
import { isHelper, vitestExports, worker } from './privates.js'
import { findSnapshotMatcher } from './snapshots.js'

const shared = chaiHost({ title: 'Vitest', key: VITEST_REGISTRY }, scopeOf)

/** Vitest, and `@vitest/expect` as a Chai plugin. */
export const vitest: Host<ChaiState> = {
  ...shared,
  recognises: isChaiBased,
  findMatcher: (name, state) => shared.findMatcher(name, state) ?? findSnapshotMatcher(name, state),
  findReplaced: (name, state) => shared.findReplaced?.(name, state) ?? findSnapshotMatcher(name, state),
  beforeRegistering(names) {
    shared.beforeRegistering?.(names)
    if (names.includes('fail')) keepFailThrough(vitestExports()?.chai?.expect)
  },
  globalExpect: () => vitestExports()?.expect ?? shared.globalExpect?.(),
  writesSnapshotFirst: true,
  isHelper,
  rememberSite({ assertion }, site) {
    if (assertion) assertion.__flags.error ??= site
  },
}

function scopeOf(state: ChaiState): Scope | undefined {
  if (worker()) return vitestScope(state)
  // Only the runner knows the test file.
  if ('testPath' in state) throw unsupported('Vitest', 'the missing-await guard', 'worker state')
  return processScope()
}
