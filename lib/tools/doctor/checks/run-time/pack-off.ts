// A call of one of the pack's matchers, in a project that does not load the pack.
import { factsOf, familyOf, type Host, namesOf } from '../../../analysis/index.js'
import { isInPackage } from '../../../project/paths.js'
import { placeOf } from '../../../project/place.js'
import { type Finding, namesAre } from '../../finding.js'
import { lineAtTop, typesFix } from '../../fixes/compiler.js'
import { setupFix } from '../../fixes/runner.js'
import { isInPackOf } from '../../packages/pack.js'
import { hostOfSuite } from '../../suites.js'
import type { Examination } from '../../symptoms/index.js'
import type { UnmetCall } from '../../symptoms/unmet-calls.js'
import { sees } from '../../views.js'

export function isInPack(call: UnmetCall): boolean {
  return isInPackOf(call.expect.file, hostOf(call), call.name)
}

function hostOf({ expect: { host }, suite }: UnmetCall): Host {
  const own = hostOfSuite(suite)
  if (own === 'jest-globals') return own
  return host && familyOf(host) === own && factsOf(host).hasPackEntry ? host : own
}

/** One import mends it, if a setup file is there for both the runner and the compiler to read. */
export function packOff(
  { project, views, errors }: Examination,
  calls: [UnmetCall, ...UnmetCall[]],
): Finding[] {
  const [call] = calls
  const { node, suite, expect } = call
  const names = namesOf(calls)
  const entry = `matchwright/${hostOf(call)}`
  const problem = (reader: string): Pick<Finding, 'file' | 'line' | 'cause'> => ({
    ...placeOf(node),
    cause: `${namesAre(names)} in Matchwright's pack, but ${reader} ${entry}.`,
  })

  const view = views.find((each) => sees(each, expect.file))
  const setupFile = suite.setupFiles.find(
    (file) => /\.[cm]?tsx?$/.test(file) && !isInPackage(file) && (!view || sees(view, file)),
  )
  if (setupFile) return [{ ...problem('nothing loads'), ...lineAtTop(setupFile, `import '${entry}'`) }]

  const unloaded = { ...problem('the runner does not load'), ...setupFix(suite, entry) }
  const error = errors.find(({ name }) => name !== undefined && names.includes(name))
  if (!error) return [unloaded]
  return [
    unloaded,
    { ...problem('the compiler does not load'), ...typesFix(project, error.view, entry, expect.file) },
  ]
}
