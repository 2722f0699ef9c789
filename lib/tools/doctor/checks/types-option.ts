// The `types` compiler option: where it stands, and what it lists.
import { loadsEntry, namesOf } from '../../analysis/index.js'
import { findPackage } from '../../project/packages.js'
import { shown } from '../../project/paths.js'
import { placeOf } from '../../project/place.js'
import { exportOf } from '../../runner/layers.js'
import { parseFile } from '../../runner/parse.js'
import { isKnown, itemsOf, stringOf, valueAt } from '../../runner/values.js'
import type { Examination } from '../examine.js'
import { groupBy, namesAre, type Finding } from '../finding.js'
import { typesFix } from '../fixes.js'
import { gapsOf } from '../gaps.js'
import { sees, type View } from '../views.js'

export function checkTypesOption(examination: Examination): Finding[] {
  return examination.views.flatMap((view) => {
    const missing = [
      ...missingGlobals(examination, view),
      ...missingEntry(examination, view),
      ...jestEntryOnVitest(examination, view),
    ]
    const misplaced = misplacedList(examination, view, missing.length > 0)
    // A list that names a runner's types is the cause of their absence, and moving it is the one fix.
    return misplaced.some(({ isNote }) => !isNote) ? misplaced : [...misplaced, ...missing]
  })
}

function misplacedList({ gaps }: Examination, view: View, lacksTypes: boolean): Finding[] {
  if (!view.config) return []
  const listed = view.config.parsed.options.types ?? []
  const explains = namesOf(gaps.filter((gap) => gap.view === view))
  return [view.config.file, ...view.config.extended].flatMap((file) => {
    const list = file.endsWith('.json') ? valueAt(exportOf(parseFile(file)), 'types') : undefined
    if (!isKnown(list)) return []
    const entries = itemsOf(list)
      .map(stringOf)
      .filter((entry) => isKnown(entry))
    const bearsOnTests = entries.some(
      (entry) => !listed.includes(entry) && /^\.|jest|vitest|match|expect/.test(entry),
    )
    const isNote = !bearsOnTests || (!lacksTypes && explains.length === 0)
    return {
      ...placeOf(list),
      cause: '"types" is outside "compilerOptions", where the compiler ignores it.',
      fix: 'Move it under "compilerOptions":',
      code: [
        `"types": [${[...new Set([...listed, ...entries])].map((entry) => JSON.stringify(entry)).join(', ')}]`,
      ],
      isNote,
      explains: isNote ? [] : explains,
    }
  })
}

function missingGlobals({ project, runTime, gaps }: Examination, view: View): Finding[] {
  const [runner] = runTime.runners
  const mistyped = gaps.filter(
    (gap) => gap.view === view && gap.host === 'jest' && runTime.runners.join() === 'vitest',
  )
  if (mistyped[0]) {
    return [
      {
        ...placeOf(mistyped[0].expect),
        cause: `The tests run on Vitest, but their global expect takes its type from @types/jest, so ${namesAre(namesOf(mistyped))} missing.`,
        ...typesFix(project, view, 'vitest/globals', mistyped[0].expect.getSourceFile().fileName, 'jest'),
        explains: namesOf(mistyped),
      },
    ]
  }

  const bare = view.expects.find(({ isUndeclared }) => isUndeclared)
  if (!bare || !runner || !view.isChecked) return []
  const place = placeOf(bare.node)
  const cause = 'The compiler does not know the global expect'
  const hasGlobals = runTime.configs.some(({ globals }) => globals !== false)
  if (runner === 'vitest' && !hasGlobals && runTime.runners.length === 1 && runTime.configs.length > 0) {
    const fix = `Import it in ${shown(place.file)}, or turn on "globals" and add "vitest/globals" to "types":`
    return [
      {
        ...place,
        cause: `${cause}, and Vitest's config does not provide one.`,
        fix,
        code: ["import { expect, test } from 'vitest'"],
      },
    ]
  }
  const entry = runner === 'vitest' ? 'vitest/globals' : 'jest'
  const { fix, code = [] } = typesFix(project, view, entry, place.file)
  const install =
    runner === 'jest' && !findPackage(project.root, '@types/jest') ? 'Install @types/jest. ' : ''
  return [{ ...place, cause: `${cause}: nothing loads the types of "${entry}".`, fix: install + fix, code }]
}

function missingEntry({ project, declarations, gaps, generated }: Examination, view: View): Finding[] {
  const unattached = declarations
    .filter(({ target, file }) => target === 'matchwright' && sees(view, file) && !generated.includes(file))
    .flatMap((declaration) => gapsOf(declaration, gaps).map((gap) => ({ ...gap, declaration })))
    .filter((gap) => gap.view === view)

  return [...groupBy(unattached, ({ host }) => host)].flatMap(([host, group]) => {
    const [{ declaration }] = group
    if (loadsEntry(view.program, host)) return []
    const entry = `matchwright/types/${host}`
    const explains = namesOf(group)
    const fix =
      view.config?.parsed.options.types?.length || !declaration.isOwn
        ? typesFix(project, view, entry, group[0].expect.getSourceFile().fileName)
        : { fix: `Add this line at the top of ${shown(declaration.file)}:`, code: [`import '${entry}'`] }
    const cause = `${namesAre(explains)} declared on Matchwright's Assertion, but nothing loads ${entry}, which attaches that to expect.`
    return { ...placeOf(declaration.node), cause, ...fix, explains }
  })
}

/** Vitest 3 and 4 inherit `jest.Matchers`, so this slip leaves no gap on `expect(value)`, only on `expect.toX()`. */
function jestEntryOnVitest({ runTime, gaps, declarations }: Examination, view: View): Finding[] {
  const declaration = declarations.find(
    ({ target, isOwn, file }) => target === 'matchwright' && isOwn && sees(view, file),
  )
  const isSlip =
    runTime.runners.join() === 'vitest' &&
    loadsEntry(view.program, 'jest') &&
    !loadsEntry(view.program, 'vitest')
  if (!declaration || !isSlip || gapsOf(declaration, gaps).length > 0) return []
  return [
    {
      ...placeOf(declaration.node),
      cause:
        'The tests run on Vitest, but these matchers are attached by matchwright/types/jest, so their asymmetric forms have no types.',
      fix: 'Wherever you name matchwright/types/jest, write this in its place:',
      code: ['matchwright/types/vitest'],
    },
  ]
}
