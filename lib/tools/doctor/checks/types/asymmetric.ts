// A host declares `expect.toX()` on separate interfaces, which an augmentation of its assertion does not reach.
import { type Declaration, type Host, matchersOfIn, namesOf } from '../../../analysis/index.js'
import { placeOf } from '../../../project/place.js'
import type { CheckInput } from '../../failures/index.js'
import { type Finding, groupBy } from '../../finding.js'
import { augmentation, ourAugmentation } from '../../fixes/declarations.js'
import { orMigrate } from '../../fixes/generate.js'
import { asymmetricForms, asymmetricInterfaces } from '../../fixes/retarget.js'
import { type Fix, FIXES } from '../../wording/fixes.js'

export function checkAsymmetric(input: CheckInput, explained: ReadonlySet<string>): Finding[] {
  const { tsProjects, declarations, program } = input
  const onHosts = declarations.filter(({ isOwn, target }) => isOwn && target !== 'matchwright')
  const untyped = tsProjects
    .flatMap(({ expects }) => expects)
    .flatMap(({ host, members, uses }) =>
      uses
        .filter(({ name, isTyped }) => !isTyped && members.has(name) && !explained.has(name))
        .flatMap((use) => {
          const declaration = onHosts.find(({ names }) => names.includes(use.name))
          return host && declaration && !use.subject && asymmetricInterfaces(host).length > 0
            ? { ...use, host, declaration }
            : []
        }),
    )

  return [...groupBy(untyped, ({ declaration }) => declaration)].map(([declaration, uses]) => {
    const names = namesOf(uses)
    const [{ host, node }] = uses
    const forms = (): string[] =>
      augmentation(host, asymmetricForms(program.getTypeChecker(), declaration, names, host))
    return {
      code: 'undeclared-asymmetric',
      facts: { names, call: placeOf(node) },
      ...placeOf(declaration.node),
      fix:
        moveToOurs(declaration, host) ??
        orMigrate(input, declaration, FIXES.addAtEnd(declaration.file, forms())),
      explains: names,
    }
  })
}

/** On our interface, `MatchersOf` gives every form. */
function moveToOurs({ node }: Declaration, host: Host): Fix | undefined {
  const sets = matchersOfIn(node).flatMap(({ typeArguments }) => typeArguments[0]?.getText() ?? [])
  if (sets.length === 0) return undefined
  return FIXES.moveMatchersOf([`import 'matchwright/types/${host}'`, ...ourAugmentation(sets)])
}
