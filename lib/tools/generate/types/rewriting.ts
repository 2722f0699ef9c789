// Small steps in rewriting a type node.
import ts from 'typescript'
import { withoutUndefined } from './nodes.js'

const { factory } = ts

/** Drops the `| undefined` that the compiler adds of its own accord, and patterns, which a type cannot rename. */
export function tidy(node: ts.Node, { exactOptionalPropertyTypes }: ts.CompilerOptions): ts.Node {
  if (ts.isPropertySignature(node) && node.questionToken && node.type && !exactOptionalPropertyTypes) {
    return factory.createPropertySignature(
      node.modifiers,
      node.name,
      node.questionToken,
      withoutUndefined(node.type),
    )
  }
  if (ts.isParameter(node) && node.type) {
    const name = ts.isIdentifier(node.name)
      ? node.name
      : factory.createUniqueName('options', ts.GeneratedIdentifierFlags.Optimistic)
    const type = node.questionToken ? withoutUndefined(node.type) : node.type
    return factory.createParameterDeclaration(undefined, node.dotDotDotToken, name, node.questionToken, type)
  }
  return node
}

/** The printer writes an identifier's text as it is, which lets a whole path stand in for a name. */
export function verbatim(text: string): ts.Identifier {
  return factory.createIdentifier(text)
}

export function named(text: string, typeArguments?: readonly ts.TypeNode[]): ts.TypeNode {
  return factory.createTypeReferenceNode(verbatim(text), typeArguments)
}

export function withoutModifiers({
  name,
  constraint,
  default: fallback,
}: ts.TypeParameterDeclaration): ts.Node {
  return factory.createTypeParameterDeclaration(undefined, name, constraint, fallback)
}

export function splitName(name: ts.Node): { head: ts.Identifier; members: string[] } {
  if (!ts.isQualifiedName(name) && !ts.isPropertyAccessExpression(name)) {
    return { head: ts.isIdentifier(name) ? name : verbatim(''), members: [] }
  }
  const [left, right] = ts.isQualifiedName(name) ? [name.left, name.right] : [name.expression, name.name]
  const { head, members } = splitName(left)
  return { head, members: [...members, right.text] }
}

export function parametersDeclaredBy(node: ts.Node): readonly ts.TypeParameterDeclaration[] {
  if (ts.isMappedTypeNode(node)) return [node.typeParameter]
  if (ts.isConditionalTypeNode(node)) return inferredIn(node.extendsType)
  return ts.isFunctionLike(node) ? (node.typeParameters ?? []) : []
}

function inferredIn(node: ts.Node): ts.TypeParameterDeclaration[] {
  const found = ts.isInferTypeNode(node) ? [node.typeParameter] : []
  ts.forEachChild(node, (child) => void found.push(...inferredIn(child)))
  return found
}
