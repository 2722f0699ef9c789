import { annotationOf, ts } from '../../compiler/index.js'
import { freeName } from '../../project/source-text.js'
import { findAll } from '../../project/tree.js'

export interface Parameter {
  name: string
  /** Undefined when the author gave it no type, so that it takes anything. */
  type: ts.Type | undefined
  /** The type as the author wrote it. */
  annotation: ts.TypeNode | undefined
  isOptional: boolean
  isRest: boolean
  /** Whether it stands for the `arguments` that the function reads. It is then a list of `any`. */
  isMadeUp?: boolean
}

export function parametersOf(checker: ts.TypeChecker, signature: ts.Signature): Parameter[] {
  const names = new Set(signature.parameters.map(({ name }) => name))
  const parameters = signature.parameters.map((symbol): Parameter => {
    const { name, valueDeclaration: node } = symbol
    const type = checker.getTypeOfSymbol(symbol)
    if (node && ts.isJSDocParameterTag(node)) {
      const annotation = node.typeExpression?.type
      const isOptional = node.isBracketed || (annotation !== undefined && ts.isJSDocOptionalType(annotation))
      return { name, type, annotation, isOptional, isRest: ts.isRestParameter(node) }
    }
    if (!node || !ts.isParameter(node)) {
      // The compiler makes up a rest parameter for a function that reads `arguments`.
      const isRest = symbol === signature.parameters.at(-1) && checker.isArrayType(type)
      return { name, type, annotation: undefined, isOptional: false, isRest }
    }
    const isNamed = ts.isIdentifier(node.name)
    const label = isNamed ? name : freeName(documentedName(node) ?? 'options', (taken) => names.has(taken))
    names.add(label)
    return { name: label, ...fromDeclaration(checker, node, type) }
  })
  if (parameters.at(-1)?.isRest || !readsArguments(signature.declaration)) return parameters
  // TypeScript 7 makes up no such parameter.
  return [
    ...parameters,
    { name: 'args', type: undefined, annotation: undefined, isOptional: false, isRest: true, isMadeUp: true },
  ]
}

function readsArguments(node: ts.Node | undefined): boolean {
  if (!node || !(node.flags & ts.NodeFlags.JavaScriptFile) || !node.getText().includes('arguments'))
    return false
  const isOwner = (ancestor: ts.Node): boolean => ts.isFunctionLike(ancestor) && !ts.isArrowFunction(ancestor)
  return findAll(node, ts.isIdentifier).some(
    (name) =>
      name.text === 'arguments' &&
      !(ts.isPropertyAccessExpression(name.parent) && name.parent.name === name) &&
      ts.findAncestor(name, isOwner) === node,
  )
}

function fromDeclaration(
  checker: ts.TypeChecker,
  node: ts.ParameterDeclaration,
  type: ts.Type,
): Omit<Parameter, 'name'> {
  const annotation = annotationOf(node)
  const isRest = ts.isRestParameter(node)
  const isJavaScript = (node.flags & ts.NodeFlags.JavaScriptFile) !== 0
  const value = isRest ? (type.getNumberIndexType() ?? type) : type
  // A pattern's shape is only what the body happens to read.
  const isPattern = !ts.isIdentifier(node.name) && !ts.getJSDocTags(node.parent).some(ts.isJSDocTypeTag)
  const isUntyped = !annotation && ((value.flags & ts.TypeFlags.Any) !== 0 || (isJavaScript && isPattern))
  // Nothing says that such a parameter is needed. In JavaScript, a tag with no type does.
  const isUntagged = isUntyped && (!isJavaScript || ts.getJSDocParameterTags(node).length === 0)
  const isOptional = isUntagged || node.initializer !== undefined || checker.isOptionalParameter(node)
  return { type: isUntyped ? undefined : type, annotation, isOptional: isOptional && !isRest, isRest }
}

/** A destructured parameter has a name only in its `@param` tag. */
function documentedName(node: ts.ParameterDeclaration): string | undefined {
  return ts.getJSDocParameterTags(node)[0]?.name.getText() || undefined
}
