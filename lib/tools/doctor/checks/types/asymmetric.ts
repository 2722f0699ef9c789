// A host keeps `expect.toX()` on interfaces of its own, which an augmentation of its assertion does not reach.
import { type Declaration, factsOf, type Host, matchersOfIn, namesOf } from '../../../analysis/index.js'
import { ts } from '../../../compiler/index.js'
import { angled, propertyName } from '../../../project/source-text.js'
import { shown } from '../../../project/paths.js'
import { placeOf } from '../../../project/place.js'
import type { Examination } from '../../symptoms/index.js'
import { groupBy, namesAre, where, type Finding, type Fix } from '../../finding.js'
import { augmentation, braced, ourAugmentation, renamed } from '../../fixes/declarations.js'

function asymmetricInterfaces(host: Host): readonly string[] {
  return factsOf(host).augments?.asymmetric ?? []
}

export function checkAsymmetric(
  { views, declarations, program }: Examination,
  explained: ReadonlySet<string>,
): Finding[] {
  const onHosts = declarations.filter(({ isOwn, target }) => isOwn && target !== 'matchwright')
  const untyped = views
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
    return {
      ...placeOf(declaration.node),
      cause: `${namesAre(names)} declared here for expect(value) only, so the asymmetric form at ${where(node)} has no type.`,
      explains: names,
      ...(moveToOurs(declaration, host) ?? declareForms(program.getTypeChecker(), declaration, names, host)),
    }
  })
}

/** On our interface, `MatchersOf` gives every form. */
function moveToOurs({ node }: Declaration, host: Host): Fix | undefined {
  const sets = matchersOfIn(node).flatMap(({ typeArguments }) => typeArguments[0]?.getText() ?? [])
  if (sets.length === 0) return undefined
  return {
    fix: 'Take MatchersOf off this interface, and add:',
    code: [`import 'matchwright/types/${host}'`, ...ourAugmentation(sets)],
  }
}

function declareForms(
  checker: ts.TypeChecker,
  { file, members, node }: Declaration,
  names: string[],
  host: Host,
): Fix {
  // An asymmetric matcher has no received value for the interface's type parameters to stand for.
  const erased = new Map(node.typeParameters?.map(({ name }) => [name.text, 'any']))
  const listed = (nodes: readonly ts.Node[] = []): string[] =>
    nodes.map((part) => renamed(part.getText(), erased))
  const forms = members
    .filter(({ name }) => names.includes(name))
    .flatMap((member) =>
      checker
        .getTypeOfSymbol(member)
        .getCallSignatures()
        .map(({ declaration }) => {
          const [generics, parameters] = [
            listed(declaration?.typeParameters),
            listed(declaration?.parameters),
          ]
          return `${propertyName(member.name)}${angled(generics)}(${parameters.join(', ')}): any`
        }),
    )
  const lines = asymmetricInterfaces(host).flatMap((name) => braced(`interface ${name}`, forms))
  return { fix: `Add this at the end of ${shown(file)}:`, code: augmentation(host, lines) }
}
