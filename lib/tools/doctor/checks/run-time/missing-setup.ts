import { isFile, isInPackage } from '../../../project/paths.js'
import type { CheckInput } from '../../failures/index.js'
import type { Finding } from '../../finding.js'
import { isSeenToLoad } from '../../probes.js'
import { describeSuite, placeOfEntry } from '../../suites.js'
import { FIXES } from '../../wording/fixes.js'

/** Vitest looks for a setup file only when a test starts. A plugin may also supply a virtual one. */
export function checkMissingSetup({ suites, pkg }: CheckInput): Finding[] {
  return suites
    .filter((suite) => !isSeenToLoad(suite))
    .flatMap((suite) =>
      suite.setupFiles
        .filter((file) => !isInPackage(file) && !/virtual:|\0/.test(file) && !isFile(file))
        .map((file) => ({
          code: 'missing-setup-file',
          facts: { file, suite: describeSuite(suite) },
          ...placeOfEntry(suite, { specifier: file }, pkg),
          fix: FIXES.correctPath(),
        })),
    )
}
