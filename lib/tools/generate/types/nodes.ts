// The compiler's own syntax trees for types, asked for with no place to be written in. Each name in them is
// then a bare identifier that remembers its symbol, and how to reach that symbol is left to us.
import ts from 'typescript'

const {
  NoTruncation,
  UseAliasDefinedOutsideCurrentScope,
  UseSingleQuotesForStringLiteralType,
  IgnoreErrors,
} = ts.NodeBuilderFlags

export const BUILDER_FLAGS: ts.NodeBuilderFlags =
  NoTruncation | UseAliasDefinedOutsideCurrentScope | UseSingleQuotesForStringLiteralType | IgnoreErrors

export function typeNode(
  checker: ts.TypeChecker,
  type: ts.Type,
  flags = ts.NodeBuilderFlags.None,
): ts.TypeNode {
  return (
    checker.typeToTypeNode(type, undefined, BUILDER_FLAGS | flags) ??
    ts.factory.createKeywordTypeNode(ts.SyntaxKind.UnknownKeyword)
  )
}

export function typeParameterNodes(
  checker: ts.TypeChecker,
  parameters: readonly ts.TypeParameter[] = [],
): ts.TypeParameterDeclaration[] {
  return parameters.flatMap(
    (type) => checker.typeParameterToDeclaration(type, undefined, BUILDER_FLAGS) ?? [],
  )
}

/** The field is not in the compiler's public types, but is in every version that we accept. */
export function symbolOf(name: ts.Identifier & { symbol?: ts.Symbol }): ts.Symbol | undefined {
  return name.symbol
}

/** `X` for `X | undefined`, where a question mark already says the rest. */
export function withoutUndefined(node: ts.TypeNode): ts.TypeNode {
  if (!ts.isUnionTypeNode(node)) return node
  const [first, ...rest] = node.types.filter(({ kind }) => kind !== ts.SyntaxKind.UndefinedKeyword)
  if (!first) return node
  if (rest.length > 0) return ts.factory.createUnionTypeNode([first, ...rest])
  return ts.isParenthesizedTypeNode(first) ? first.type : first
}
