import { isFile, isInPackage, shown } from '../../../project/paths.js'
import type { Finding } from '../../finding.js'
import { describeSuite, placeOfEntry } from '../../suites.js'
import type { Examination } from '../../symptoms/index.js'

/** Vitest looks for a setup file only when a test starts. A plugin may supply one that is on no disk. */
export function checkMissingSetup({ suites, pkg }: Examination): Finding[] {
  return suites.flatMap((suite) =>
    suite.setupFiles
      .filter((file) => !isInPackage(file) && !/virtual:|\0/.test(file) && !isFile(file))
      .map((file) => ({
        ...placeOfEntry(suite, { specifier: file }, pkg),
        cause: `There is no setup file ${shown(file)}, so no test of ${describeSuite(suite)} can run.`,
        fix: 'Correct the path, or install the package that it names.',
      })),
  )
}
