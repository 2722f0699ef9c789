// Declarations of one interface must agree on its type parameters, and Vitest 5 changed them.
import { hostDeclaring, namesOf } from '../../../analysis/index.js'
import { defaultOf, ts } from '../../../compiler/index.js'
import { placeOf } from '../../../project/place.js'
import type { Examination } from '../../symptoms/index.js'
import type { Finding } from '../../finding.js'
import { gapsOf } from '../../symptoms/gaps.js'
import { describePackage } from '../../packages/names.js'
import { sees } from '../../views.js'

export function checkTypeParameters({ declarations, program, gaps, views }: Examination): Finding[] {
  const checker = program.getTypeChecker()
  return declarations.flatMap((declaration) => {
    const { node, file, isOwn } = declaration
    const original = isOwn ? originalOf(checker, node) : undefined
    if (!original || agrees(checker, node, original)) return []

    const explains = namesOf(gapsOf(declaration, gaps))
    const seenBy = views.filter((view) => sees(view, file))
    if (seenBy.length === 0 && explains.length === 0) return []
    const isHidden =
      node.getSourceFile().isDeclarationFile &&
      seenBy.every((view) => view.program.getCompilerOptions().skipLibCheck)
    const names = original.typeParameters?.map(({ name }) => name.text) ?? []
    const meaning =
      names.length > 1
        ? 'R is what a matcher returns, and T is the received value'
        : 'T is the received value'
    const head = `${node.name.text}<${names.join(', ')}>`
    return {
      ...placeOf(node),
      cause:
        `The type parameters of ${headOf(node)} do not match ${headOf(original)} in ${describePackage(original.getSourceFile().fileName)}.` +
        (isHidden ? ' "skipLibCheck" hides the error, TS2428.' : ''),
      fix: `Begin the interface like this, where ${meaning}:`,
      code: [`interface ${head}`],
      explains,
      ...(seenBy.length > 0 && !isHidden && { isNote: false }),
    }
  })
}

function originalOf(
  checker: ts.TypeChecker,
  node: ts.InterfaceDeclaration,
): ts.InterfaceDeclaration | undefined {
  return checker
    .getSymbolAtLocation(node.name)
    ?.declarations?.filter(ts.isInterfaceDeclaration)
    .find((candidate) => {
      const { fileName } = candidate.getSourceFile()
      return hostDeclaring(fileName) !== undefined || fileName.includes('/matchwright/dist/')
    })
}

/** The compiler's rule. Its own error will not do, since that marks every declaration, right or wrong. */
function agrees(
  checker: ts.TypeChecker,
  own: ts.InterfaceDeclaration,
  original: ts.InterfaceDeclaration,
): boolean {
  const written = own.typeParameters ?? []
  const required = original.typeParameters ?? []
  const isSame = (a?: ts.TypeNode, b?: ts.TypeNode): boolean =>
    !a ||
    !b ||
    checker.typeToString(checker.getTypeFromTypeNode(a)) ===
      checker.typeToString(checker.getTypeFromTypeNode(b))
  return (
    written.length <= required.length &&
    required.every((parameter, index) => {
      const given = written[index]
      if (!given) return defaultOf(parameter) !== undefined
      return (
        given.name.text === parameter.name.text &&
        isSame(defaultOf(given), defaultOf(parameter)) &&
        isSame(given.constraint, parameter.constraint)
      )
    })
  )
}

function headOf({ name, typeParameters }: ts.InterfaceDeclaration): string {
  const parameters = typeParameters?.map((parameter) =>
    [parameter.name.text, defaultOf(parameter)?.getText() ?? []].flat().join(' = '),
  )
  return name.text + (parameters ? `<${parameters.join(', ')}>` : '')
}
