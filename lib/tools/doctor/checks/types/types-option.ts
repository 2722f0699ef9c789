// The `types` compiler option: where it stands, and whether it or an import loads our entry.
import { loadsEntry, namesOf } from '../../../analysis/index.js'
import { ts } from '../../../compiler/index.js'
import { listInConfig } from '../../../project/config-syntax.js'
import { placeOf } from '../../../project/place.js'
import { EXPECT } from '../../failures/compile-errors.js'
import type { CheckInput } from '../../failures/index.js'
import { missingTypesOf } from '../../failures/missing-types.js'
import { type Finding, groupBy } from '../../finding.js'
import { property, typesFix } from '../../fixes/compiler.js'
import { packageNameOf } from '../../packages/names.js'
import { includesFile, type TsProject } from '../../ts-projects.js'
import { FIXES } from '../../wording/fixes.js'

export function checkTypesOption(input: CheckInput, explained: ReadonlySet<string>): Finding[] {
  return input.tsProjects.flatMap((tsProject) => {
    const misplaced = misplacedList(input, tsProject)
    // If a misplaced `types` list names the runner's types, it explains why they are missing, and nothing else is
    // reported.
    if (misplaced.some(({ explains }) => explains)) return misplaced
    return [
      ...misplaced,
      ...missingEntry(input, tsProject, explained),
      ...jestEntryOnVitest(input, tsProject),
    ]
  })
}

function misplacedList({ missingTypes, errors }: CheckInput, tsProject: TsProject): Finding[] {
  if (!tsProject.config) return []
  const listed = tsProject.config.parsed.options.types ?? []
  const lacksExpect = errors.some((error) => error.tsProject === tsProject && error.name === EXPECT)
  const explains = [
    ...namesOf(missingTypes.filter((missingType) => missingType.tsProject === tsProject)),
    ...(lacksExpect ? [EXPECT] : []),
  ]
  return [tsProject.config.file, ...tsProject.config.parsed.extended].flatMap((file) => {
    const list = file.endsWith('.json') ? listInConfig(file, 'types') : undefined
    if (!list) return []
    const entries = list.elements.filter(ts.isStringLiteral).map(({ text }) => text)
    const bearsOnTests = entries.some(
      (entry) => !listed.includes(entry) && /^\.|jest|test|match|expect/.test(entry),
    )
    return {
      code: 'misplaced-types-option',
      facts: undefined,
      ...placeOf(list),
      fix: FIXES.moveUnderCompilerOptions(property('types', [...listed, ...entries])),
      ...(bearsOnTests && explains.length > 0 && { explains }),
    }
  })
}

function missingEntry(
  { project, declarations, missingTypes, generated }: CheckInput,
  tsProject: TsProject,
  explained: ReadonlySet<string>,
): Finding[] {
  const unattached = declarations
    .filter(
      ({ target, file }) =>
        target === 'matchwright' && includesFile(tsProject, file) && !generated.includes(file),
    )
    .flatMap((declaration) =>
      missingTypesOf(declaration, missingTypes).map((missingType) => ({ ...missingType, declaration })),
    )
    .filter((missingType) => missingType.tsProject === tsProject && !explained.has(missingType.name))

  return [...groupBy(unattached, ({ host }) => host)].flatMap(([host, group]) => {
    const [{ declaration }] = group
    // If the declaration is in a package's entry for another host, the fix is to replace that entry instead.
    if (loadsEntry(tsProject.program, host) || packageNameOf(declaration.file) === 'matchwright') return []
    const entry = `matchwright/types/${host}`
    const explains = namesOf(group)
    const fix =
      tsProject.config?.parsed.options.types?.length || !declaration.isOwn
        ? typesFix(project, tsProject, entry, group[0].expect.file)
        : FIXES.addAtTop(declaration.file, `import '${entry}'`)
    return {
      code: 'missing-types-entry',
      facts: { names: explains, entry },
      ...placeOf(declaration.node),
      fix,
      explains,
    }
  })
}

/** Vitest 3 and 4 inherit `jest.Matchers`, so this mistake loses only the types of `expect.toX()`. */
function jestEntryOnVitest(
  { answers, missingTypes, declarations }: CheckInput,
  tsProject: TsProject,
): Finding[] {
  const declaration = declarations.find(
    ({ target, isOwn, file }) => target === 'matchwright' && isOwn && includesFile(tsProject, file),
  )
  const isSlip =
    answers.runners.join() === 'vitest' &&
    tsProject.expects.some(({ host }) => host === 'vitest') &&
    tsProject.expects.every(({ host }) => host !== 'jest') &&
    loadsEntry(tsProject.program, 'jest') &&
    !loadsEntry(tsProject.program, 'vitest')
  if (!declaration || !isSlip || missingTypesOf(declaration, missingTypes).length > 0) return []
  return [
    {
      code: 'wrong-types-entry',
      facts: undefined,
      ...placeOf(declaration.node),
      fix: FIXES.useTypesEntry('matchwright/types/jest', 'matchwright/types/vitest'),
      explains: namesOf(tsProject.expects.flatMap(({ uses }) => uses).filter(({ isTyped }) => !isTyped)),
    },
  ]
}
