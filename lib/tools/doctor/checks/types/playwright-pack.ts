// A matcher of the pack on Playwright's own `expect`, which no setup file can add it to.
import { namesOf } from '../../../analysis/index.js'
import { placeOf } from '../../../project/place.js'
import { type Finding, groupBy, namesAre } from '../../finding.js'
import { isInPackOf } from '../../packages/pack.js'
import type { Examination } from '../../symptoms/index.js'

export function checkPlaywrightPack(
  { gaps, registrations }: Examination,
  explained: ReadonlySet<string>,
): Finding[] {
  const registered = new Set(namesOf(registrations.flatMap(({ matchers }) => matchers)))
  const own = gaps.filter(
    ({ name, host, expect }) =>
      host === 'playwright' &&
      !explained.has(name) &&
      !registered.has(name) &&
      isInPackOf(expect.file, host, name),
  )
  return [...groupBy(own, ({ expect }) => expect.file).values()].map((group) => {
    const [{ use, expect }] = group
    const explains = namesOf(group)
    return {
      ...placeOf(use ?? expect.node),
      cause: `${namesAre(explains)} in Matchwright's pack, and this expect is Playwright's own.`,
      fix: 'Import expect from the pack instead:',
      code: ["import { expect } from 'matchwright/playwright'"],
      explains,
    }
  })
}
