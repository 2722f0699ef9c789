// The `types` compiler option: where it stands, and whether it or an import loads our entry.
import { loadsEntry, namesOf } from '../../../analysis/index.js'
import { ts } from '../../../compiler/index.js'
import { listInConfig } from '../../../project/config-syntax.js'
import { placeOf } from '../../../project/place.js'
import { type Finding, groupBy, namesAre } from '../../finding.js'
import { lineAtTop, property, typesFix } from '../../fixes/compiler.js'
import { packageNameOf } from '../../packages/names.js'
import { EXPECT } from '../../symptoms/compile-errors.js'
import { gapsOf } from '../../symptoms/gaps.js'
import type { Examination } from '../../symptoms/index.js'
import { sees, type View } from '../../views.js'

export function checkTypesOption(examination: Examination, explained: ReadonlySet<string>): Finding[] {
  return examination.views.flatMap((view) => {
    const misplaced = misplacedList(examination, view)
    // A list that names a runner's types is the cause of their absence, and moving it is the one fix.
    if (misplaced.some(({ explains }) => explains)) return misplaced
    return [
      ...misplaced,
      ...missingEntry(examination, view, explained),
      ...jestEntryOnVitest(examination, view),
    ]
  })
}

function misplacedList({ gaps, errors }: Examination, view: View): Finding[] {
  if (!view.config) return []
  const listed = view.config.parsed.options.types ?? []
  const lacksExpect = errors.some((error) => error.view === view && error.name === EXPECT)
  const explains = [...namesOf(gaps.filter((gap) => gap.view === view)), ...(lacksExpect ? [EXPECT] : [])]
  return [view.config.file, ...view.config.parsed.extended].flatMap((file) => {
    const list = file.endsWith('.json') ? listInConfig(file, 'types') : undefined
    if (!list) return []
    const entries = list.elements.filter(ts.isStringLiteral).map(({ text }) => text)
    const bearsOnTests = entries.some(
      (entry) => !listed.includes(entry) && /^\.|jest|test|match|expect/.test(entry),
    )
    return {
      ...placeOf(list),
      cause: '"types" is outside "compilerOptions", where the compiler ignores it.',
      fix: 'Move it under "compilerOptions":',
      code: [property('types', [...listed, ...entries])],
      ...(bearsOnTests && explains.length > 0 && { explains }),
    }
  })
}

function missingEntry(
  { project, declarations, gaps, generated }: Examination,
  view: View,
  explained: ReadonlySet<string>,
): Finding[] {
  const unattached = declarations
    .filter(({ target, file }) => target === 'matchwright' && sees(view, file) && !generated.includes(file))
    .flatMap((declaration) => gapsOf(declaration, gaps).map((gap) => ({ ...gap, declaration })))
    .filter((gap) => gap.view === view && !explained.has(gap.name))

  return [...groupBy(unattached, ({ host }) => host)].flatMap(([host, group]) => {
    const [{ declaration }] = group
    // A package's entry for another host is put right as a whole.
    if (loadsEntry(view.program, host) || packageNameOf(declaration.file) === 'matchwright') return []
    const entry = `matchwright/types/${host}`
    const explains = namesOf(group)
    const fix =
      view.config?.parsed.options.types?.length || !declaration.isOwn
        ? typesFix(project, view, entry, group[0].expect.file)
        : lineAtTop(declaration.file, `import '${entry}'`)
    const cause = `${namesAre(explains)} declared on Matchwright's Assertion, but nothing loads ${entry}, which attaches that to expect.`
    return { ...placeOf(declaration.node), cause, ...fix, explains }
  })
}

/** Vitest 3 and 4 inherit `jest.Matchers`, so this slip leaves no gap on `expect(value)`, only on `expect.toX()`. */
function jestEntryOnVitest({ answers, gaps, declarations }: Examination, view: View): Finding[] {
  const declaration = declarations.find(
    ({ target, isOwn, file }) => target === 'matchwright' && isOwn && sees(view, file),
  )
  const isSlip =
    answers.runners.join() === 'vitest' &&
    view.expects.some(({ host }) => host === 'vitest') &&
    view.expects.every(({ host }) => host !== 'jest') &&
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
      explains: namesOf(view.expects.flatMap(({ uses }) => uses).filter(({ isTyped }) => !isTyped)),
    },
  ]
}
