// An entry of the pack that throws as it loads: another runner's, or Jest's where there is no `expect` yet.
import { factsOf, type Host, type Import, namesOf } from '../../../analysis/index.js'
import { ts } from '../../../compiler/index.js'
import { isInPackage } from '../../../project/paths.js'
import { setupEntry } from '../../../runner/setup-option.js'
import type { Finding, Fix } from '../../finding.js'
import { entryInPlaceOf, setupFix } from '../../fixes/runner.js'
import { hostOfPackEntry, registersOn } from '../../packages/pack.js'
import { hostOfSuite, placeOfEntry, type Suite } from '../../suites.js'
import type { Examination } from '../../symptoms/index.js'
import { hasGlobalExpect } from './globals-off.js'

export function checkPackEntries(examination: Examination): Finding[] {
  const { suites, expects, pkg } = examination
  const explains = namesOf(expects.flatMap(({ uses }) => uses))
  return suites.flatMap((suite) =>
    [...suite.earlyFiles, ...suite.setupFiles].flatMap((file) =>
      suite.graph.loadedBy([file], isAtTopLevel).packages.flatMap((entry) => {
        const host = hostOfPackEntry(entry.specifier)
        // Playwright's loads anywhere, and leaves the runner's `expect` alone.
        if (!host || host === 'playwright') return []
        const fault = suite.earlyFiles.includes(file)
          ? tooEarly(suite, file, host)
          : unfit(examination, suite, entry, host)
        return fault ? { ...placeOfEntry(suite, entry, pkg), ...fault, explains } : []
      }),
    ),
  )
}

type Fault = Fix & { cause: string }

/** Vitest's `globalSetup` has an `expect` to import, though no test sees it. */
function tooEarly(suite: Suite, file: string, host: Host): Fault | undefined {
  if (suite.runner !== 'jest') return undefined
  const entry = isInPackage(file) ? `matchwright/${host}` : setupEntry(suite.runner, suite.root, file)
  return {
    cause: `Jest loads matchwright/${host} before there is an expect, so no test can run.`,
    ...setupFix(suite, entry, { isMisplaced: true }),
  }
}

function unfit(examination: Examination, suite: Suite, entry: Import, host: Host): Fault | undefined {
  const { title } = factsOf(suite.runner)
  const lacksGlobal = host === 'jest' && !hasGlobalExpect(examination, suite)
  if (!lacksGlobal && registersOn(host, suite.runner)) return undefined
  const reason = lacksGlobal
    ? `needs a global expect, but ${title}'s globals are off`
    : `is for ${factsOf(host).title}, but it is ${title} that loads it`
  return {
    cause: `matchwright/${host} ${reason}, so no test can run.`,
    ...entryInPlaceOf(entry, `matchwright/${hostOfSuite(suite)}`),
  }
}

/** A setup file that two runners share may choose its entry, so only what stands at the top level counts. */
function isAtTopLevel({ node }: Import): boolean {
  const statement = node && ts.isExpressionStatement(node.parent) ? node.parent : node
  return statement !== undefined && ts.isSourceFile(statement.parent)
}
