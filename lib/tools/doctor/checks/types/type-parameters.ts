// Declarations of one interface must agree on its type parameters, and Vitest 5 changed them.
import { hostDeclaring, namesOf } from '../../../analysis/index.js'
import { defaultOf, ts } from '../../../compiler/index.js'
import { placeOf } from '../../../project/place.js'
import type { CheckInput } from '../../failures/index.js'
import { missingTypesOf } from '../../failures/missing-types.js'
import type { Finding } from '../../finding.js'
import { orMigrate } from '../../fixes/generate.js'
import { describePackage } from '../../packages/names.js'
import { includesFile } from '../../ts-projects.js'
import { FIXES } from '../../wording/fixes.js'

export function checkTypeParameters(input: CheckInput): Finding[] {
  const { declarations, program, missingTypes, tsProjects } = input
  const checker = program.getTypeChecker()
  return declarations.flatMap((declaration) => {
    const { node, file, isOwn } = declaration
    const original = isOwn ? originalOf(checker, node) : undefined
    if (!original || agrees(checker, node, original)) return []

    const explains = namesOf(missingTypesOf(declaration, missingTypes))
    const seenBy = tsProjects.filter((tsProject) => includesFile(tsProject, file))
    if (seenBy.length === 0 && explains.length === 0) return []
    const isHidden =
      node.getSourceFile().isDeclarationFile &&
      seenBy.every((tsProject) => tsProject.program.getCompilerOptions().skipLibCheck)
    const names = original.typeParameters?.map(({ name }) => name.text) ?? []
    const source = describePackage(original.getSourceFile().fileName)
    return {
      code: 'type-parameters-differ',
      facts: { own: headOf(node), original: headOf(original), source, isHidden },
      ...placeOf(node),
      fix: orMigrate(input, declaration, FIXES.beginInterface(node.name.text, names)),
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

/** Applies the compiler's rule. Its own error is no use here, since it marks every declaration, right or wrong. */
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
