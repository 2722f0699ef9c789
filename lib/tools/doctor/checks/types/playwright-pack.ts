// A matcher of the pack on Playwright's own `expect`, which no setup file can add it to.
import { namesOf } from '../../../analysis/index.js'
import { placeOf } from '../../../project/place.js'
import type { CheckInput } from '../../failures/index.js'
import { type Finding, groupBy } from '../../finding.js'
import { isInPackOf } from '../../packages/pack.js'
import { FIXES } from '../../wording/fixes.js'

export function checkPlaywrightPack(
  { missingTypes, registrations }: CheckInput,
  explained: ReadonlySet<string>,
): Finding[] {
  const registered = new Set(namesOf(registrations.flatMap(({ matchers }) => matchers)))
  const own = missingTypes.filter(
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
      code: 'wrong-expect',
      facts: { names: explains, typedBy: 'pack' },
      ...placeOf(use ?? expect.node),
      fix: FIXES.importPackExpect("import { expect } from 'matchwright/playwright'"),
      explains,
    }
  })
}
