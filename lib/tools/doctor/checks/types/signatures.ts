// `toBeEven: typeof toBeEven` gives the call site the definition's parameters, the received value included.
import { type Declaration, namesOf } from '../../../analysis/index.js'
import { ts } from '../../../compiler/index.js'
import { placeOf } from '../../../project/place.js'
import type { CheckInput } from '../../failures/index.js'
import type { Finding } from '../../finding.js'
import { callSiteMember } from '../../fixes/call-site.js'
import { FIXES } from '../../wording/fixes.js'

export function checkSignatures({ declarations, registrations, program, generated }: CheckInput): Finding[] {
  const checker = program.getTypeChecker()
  const registered = new Map(
    registrations.flatMap(({ matchers }) => matchers).map((matcher) => [matcher.name, matcher]),
  )

  const definitionBehind = (member: ts.Symbol): ts.Type | undefined => {
    const matcher = registered.get(member.name)
    const type = checker.getTypeOfSymbol(member)
    const [signature] = type.getCallSignatures()
    const own = matcher?.getType().getCallSignatures()[0]
    // A package may declare its matchers with their call-site types, so there an identical signature is no mistake.
    const isDefinition =
      own?.declaration === signature?.declaration && !matcher?.declaration.getSourceFile().isDeclarationFile
    return isDefinition && own && own.parameters.length > 0 ? type : undefined
  }

  return declarations
    .filter(({ isOwn, file }) => isOwn && !generated.includes(file))
    .flatMap((declaration) => {
      checker.askTogether(declaration.members)
      const wrong = declaration.members.flatMap((member) => {
        const type = definitionBehind(member)
        return type ? { name: member.name, type, node: writtenAt(member) } : []
      })
      if (!wrong[0]) return []
      const isInherited = wrong.some(({ node }) => !node)
      const names = namesOf(wrong)
      const members = wrong.map(({ name, type, node }) =>
        callSiteMember(checker, name, type, hostInterface(declaration, node)),
      )
      return {
        code: 'received-parameter-kept',
        facts: { names },
        ...placeOf(wrong[0].node ?? declaration.node),
        fix: FIXES.dropReceived(isInherited, members),
        explains: names,
      }
    })
}

function writtenAt({ declarations }: ts.Symbol): ts.Node | undefined {
  return declarations?.find(ts.isPropertySignature)
}

function hostInterface({ node }: Declaration, member: ts.Node | undefined): ts.Node {
  return member?.parent ?? node
}
