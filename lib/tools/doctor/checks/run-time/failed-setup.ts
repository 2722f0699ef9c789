// A set-up that threw when the probe ran it.
import { relative } from '../../../project/paths.js'
import type { Place } from '../../../project/place.js'
import type { CheckInput } from '../../failures/index.js'
import type { Finding } from '../../finding.js'
import { errorOf } from '../../probes.js'
import { describeSuite, type Suite } from '../../suites.js'
import { FIXES } from '../../wording/fixes.js'

export function checkFailedSetup({ suites, pkg }: CheckInput): Finding[] {
  return suites.flatMap((suite) =>
    suite.probes.flatMap((probe): Finding[] => {
      const error = errorOf(suite, probe)
      if (error === undefined) return []
      const place = placeIn(probe.error ?? '', suite) ?? {
        file: suite.configFile ?? `${pkg.root}/package.json`,
      }
      const facts = { suite: describeSuite(suite, isSeenElsewhere(suite) ? probe.testFiles : []), error }
      return [{ code: 'setup-failed', facts, ...place, fix: FIXES.followRunner(suite.run.invocation.label) }]
    }),
  )
}

function isSeenElsewhere({ probes }: Suite): boolean {
  return probes.some(({ seen }) => seen)
}

/** The first setup file that the error mentions, preferably with a line. Jest gives paths relative to its root. */
function placeIn(
  error: string,
  { setUp, earlyFiles, root }: Suite,
): (Partial<Place> & { file: string }) | undefined {
  const words = error.replaceAll('\\', '/').replaceAll('file://', '')
  const mentions = [...setUp.files, ...earlyFiles].flatMap((file) => {
    const spellings = [file, relative(root, file)].map((path) => path.replace(/[^\w/]/g, '\\$&'))
    const found = words.matchAll(new RegExp(`(?<![\\w/.-])(?:${spellings.join('|')})(?::(\\d+))?`, 'g'))
    return Array.from(found, ({ index, 1: line }) => ({
      index,
      place: { file, ...(line && { line: Number(line) }) },
    }))
  })
  const places = mentions.sort((a, b) => a.index - b.index).map(({ place }) => place)
  return places.find(({ line }) => line) ?? places[0]
}
