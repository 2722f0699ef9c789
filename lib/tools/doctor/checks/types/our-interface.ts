// Finds mistakes in the line that adds a set to Matchwright's `Assertion<T>`.
import { type Declaration, matchersOfIn, namesOf } from '../../../analysis/index.js'
import { ts } from '../../../compiler/index.js'
import { placeOf } from '../../../project/place.js'
import type { CheckInput } from '../../failures/index.js'
import type { Finding } from '../../finding.js'
import { type Fix, FIXES } from '../../wording/fixes.js'
import type { Cause } from '../../wording/messages.js'

export function checkOurInterface({ declarations, missingTypes, errors, program }: CheckInput): Finding[] {
  const checker = program.getTypeChecker()
  return declarations
    .filter(({ isOwn, target }) => isOwn && target === 'matchwright')
    .flatMap((declaration) => {
      const slip = misnamed(declaration) ?? malformed(checker, declaration)
      // A line that does not compile says nothing of which matchers it was meant for.
      const isRejected = errors.some(
        ({ name, diagnostic }) => !name && diagnostic.place.file === declaration.file,
      )
      return slip
        ? {
            ...placeOf(declaration.node),
            ...slip,
            explains: namesOf(missingTypes),
            ...(isRejected && { isNote: false }),
          }
        : []
    })
}

type Slip = Cause<'malformed-assertion'> & { fix: Fix }

function misnamed({ node }: Declaration): Slip | undefined {
  if (node.name.text === 'Assertion') return undefined
  return {
    code: 'malformed-assertion',
    facts: { unknownInterface: node.name.text },
    fix: FIXES.beginInterface('Assertion', ['T']),
  }
}

function malformed(checker: ts.TypeChecker, { node }: Declaration): Slip | undefined {
  for (const { typeArguments } of matchersOfIn(node)) {
    const [set, received] = typeArguments
    const lacksTypeof = set !== undefined && namesValue(checker, set)
    if (received && !lacksTypeof) continue
    return {
      code: 'malformed-assertion',
      facts: { lacks: lacksTypeof ? 'typeof' : 'T' },
      fix: FIXES.rewrite(
        `MatchersOf<${lacksTypeof ? 'typeof ' : ''}${set?.getText() ?? 'typeof matchers'}, T>`,
      ),
    }
  }
  return undefined
}

function namesValue(checker: ts.TypeChecker, node: ts.TypeNode): boolean {
  if (!ts.isTypeReferenceNode(node) || !ts.isIdentifier(node.typeName)) return false
  const { text } = node.typeName
  const exists = (meaning: number): boolean => checker.resolveName(text, node, meaning) !== undefined
  return exists(ts.SymbolFlags.Value) && !exists(ts.SymbolFlags.Type)
}
