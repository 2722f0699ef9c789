import { writtenForm } from '../../analysis/index.js'
import { ts } from '../../compiler/index.js'
import { propertyName } from '../../project/source-text.js'

/** A definition as a member of the interface `into`: its parameters after the received value. */
export function callSiteMember(
  checker: ts.TypeChecker,
  name: string,
  matcher: ts.Type,
  into: ts.Node,
): string {
  const [signature] = writtenForm(checker, matcher).getCallSignatures()
  const key = propertyName(name)
  if (!signature) return `${key}(...args: unknown[]): void`

  const print = (type: ts.Type): string => checker.typeToString(type, into, ts.TypeFormatFlags.NoTruncation)
  const parameters = signature.parameters.slice(1).map((parameter, index) => {
    const node =
      parameter.valueDeclaration && ts.isParameter(parameter.valueDeclaration)
        ? parameter.valueDeclaration
        : undefined
    const label = node && !ts.isIdentifier(node.name) ? `argument${index + 1}` : parameter.name
    const type = print(checker.getTypeOfSymbol(parameter))
    if (node?.dotDotDotToken) return `...${label}: ${type}`
    return `${label}${node && checker.isOptionalParameter(node) ? '?' : ''}: ${type}`
  })
  const generics = signature.typeParameters?.map((parameter) => {
    const constraint = parameter.getConstraint()
    return print(parameter) + (constraint ? ` extends ${print(constraint)}` : '')
  })
  const isAsync = signature.getReturnType().getProperty('then') !== undefined
  const hasResult = ts.isInterfaceDeclaration(into) && into.typeParameters?.[0]?.name.text === 'R'
  const result = isAsync ? 'Promise<void>' : hasResult ? 'R' : 'void'
  return `${key}${generics ? `<${generics.join(', ')}>` : ''}(${parameters.join(', ')}): ${result}`
}
