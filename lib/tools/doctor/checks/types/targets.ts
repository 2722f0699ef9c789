// An augmentation of a module or namespace that the tests' `expect` does not read.
import { factsOf, type Host, namesOf, NAMESPACES } from '../../../analysis/index.js'
import { majorVersion } from '../../../project/packages.js'
import { placeOf } from '../../../project/place.js'
import type { CheckInput } from '../../failures/index.js'
import { missingTypesOf } from '../../failures/missing-types.js'
import type { Finding } from '../../finding.js'
import { parametersOf, targetOf } from '../../fixes/declarations.js'
import { orMigrate } from '../../fixes/generate.js'
import { packageTypesFix } from '../../fixes/package-types.js'
import { retarget } from '../../fixes/retarget.js'
import { packageNameOf } from '../../packages/names.js'
import { includesFile } from '../../ts-projects.js'
import { FIXES } from '../../wording/fixes.js'
import { isMisplaced } from './scope.js'

export function checkTargets(input: CheckInput, explained: ReadonlySet<string>): Finding[] {
  const { declarations, missingTypes, project } = input
  const vitest = majorVersion(project.root, 'vitest') ?? 5
  const readers: Partial<Record<Host, string>> = {
    vitest: `Vitest ${vitest}`,
    jest: 'the global expect of @types/jest',
  }
  // A matcher that is also declared in the right place is missing for some other reason.
  const wellAimed = declarations.flatMap((declaration) =>
    missingTypesOf(declaration, missingTypes).filter(
      ({ tsProject, host }) =>
        includesFile(tsProject, declaration.file) &&
        [targetOf(host), 'matchwright'].includes(declaration.target),
    ),
  )
  const reported = new Set([...explained, ...namesOf(wellAimed)])
  return declarations.flatMap((declaration) => {
    const { node, target, file, isOwn } = declaration
    const missed = missingTypesOf(declaration, missingTypes).filter(
      ({ name, tsProject }) => !reported.has(name) && includesFile(tsProject, file),
    )
    if (!missed[0] || isMisplaced(declaration)) return []

    const { host, use, expect } = missed[0]
    const explains = namesOf(missed)
    explains.forEach((name) => reported.add(name))
    const subject = NAMESPACES.includes(target) ? `${target}.${node.name.text}` : `'${target}'`
    const reader = readers[host] ?? `the expect of ${factsOf(host).title}`
    const shared = {
      code: 'wrong-target' as const,
      facts: { names: explains, target: subject, reader },
      explains,
    }
    if (!isOwn)
      return {
        ...shared,
        ...placeOf(use ?? expect.node),
        fix: packageTypesFix(input, missed[0], packageNameOf(file)),
      }

    // Tests of another runner, or on another `expect`, may need the block as it is.
    const isInUse = input.expects.some(({ uses }) =>
      uses.some(({ name, member }) => member && declaration.names.includes(name)),
    )
    const asymmetric = namesOf(input.expects.flatMap(({ uses }) => uses.filter((each) => !each.subject)))
    const lines = retarget(
      input.program.getTypeChecker(),
      declaration,
      host,
      parametersOf(project, host),
      asymmetric,
    )
    const fix = isInUse ? FIXES.addAtEnd(file, lines) : FIXES.replaceBlock(lines)
    return { ...shared, ...placeOf(node), fix: orMigrate(input, declaration, fix) }
  })
}
