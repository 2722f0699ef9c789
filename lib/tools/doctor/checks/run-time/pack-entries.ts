// An entry of the pack that throws as it loads: another runner's, or Jest's where there is no `expect` yet.
import { factsOf, type Host, type Import, namesOf } from '../../../analysis/index.js'
import { isInPackage } from '../../../project/paths.js'
import { setupEntry } from '../../../runner/setup-option.js'
import type { CheckInput } from '../../failures/index.js'
import type { Finding } from '../../finding.js'
import { entryInPlaceOf, setupFix } from '../../fixes/runner.js'
import { hostOfPackEntry, registersOn } from '../../packages/pack.js'
import { isSeenToLoad } from '../../probes.js'
import { hostOfSuite, placeOfEntry, type Suite } from '../../suites.js'
import type { Fix } from '../../wording/fixes.js'
import type { Cause } from '../../wording/messages.js'
import { hasGlobalExpect } from './globals-off.js'

export function checkPackEntries(input: CheckInput): Finding[] {
  const { suites, expects, pkg } = input
  const explains = namesOf(expects.flatMap(({ uses }) => uses))
  return suites
    .filter((suite) => !isSeenToLoad(suite))
    .flatMap((suite) =>
      [...suite.earlyFiles, ...suite.setupFiles].flatMap((file) => {
        const loaded = suite.graph.loadedBy([file])
        return loaded.packages.flatMap((entry) => {
          const host = hostOfPackEntry(entry.specifier)
          // Playwright's entry loads under any runner. A setup file that two runners share may pick its entry by a
          // condition.
          if (!host || host === 'playwright' || loaded.obstacleTo(entry)) return []
          const fault = suite.earlyFiles.includes(file)
            ? tooEarly(suite, file, host)
            : unfit(input, suite, entry, host)
          return fault ? { ...placeOfEntry(suite, entry, pkg), ...fault, explains } : []
        })
      }),
    )
}

type Fault = Cause & { fix: Fix }

/** Vitest's `globalSetup` has an `expect` to import, though no test sees it. */
function tooEarly(suite: Suite, file: string, host: Host): Fault | undefined {
  if (suite.runner !== 'jest') return undefined
  const entry = isInPackage(file) ? `matchwright/${host}` : setupEntry(suite.runner, suite.root, file)
  return {
    code: 'setup-too-early',
    facts: { entry: `matchwright/${host}` },
    fix: setupFix(suite, entry, { isMisplaced: true }),
  }
}

function unfit(input: CheckInput, suite: Suite, entry: Import, host: Host): Fault | undefined {
  const { title } = factsOf(suite.runner)
  const lacksGlobal = host === 'jest' && !hasGlobalExpect(input, suite)
  if (!lacksGlobal && registersOn(host, suite.runner)) return undefined
  const facts = { entry: `matchwright/${host}`, runner: title }
  const fix = entryInPlaceOf(entry, `matchwright/${hostOfSuite(suite)}`)
  return lacksGlobal
    ? { code: 'no-global-expect', facts: { ...facts, stopsAll: true }, fix }
    : { code: 'wrong-pack-entry', facts: { ...facts, meantFor: factsOf(host).title }, fix }
}
