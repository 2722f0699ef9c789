// Reads the parts of a syntax tree that TypeScript 6 and 7 keep in different fields.
import type TS from 'typescript'
import { ts } from './current.js'

/** `import type`. TypeScript 7 also makes such a statement of each `@import` tag. */
export function isTypeOnlyImport({ importClause: clause }: TS.ImportDeclaration): boolean {
  return clause !== undefined && (clause.phaseModifier === ts.SyntaxKind.TypeKeyword || clause.isTypeOnly)
}

/** `declare global`. */
export function isGlobalBlock({ name }: TS.ModuleDeclaration): boolean {
  return ts.isIdentifier(name) && name.text === 'global'
}

/** The `X` of `<T = X>`. */
export function defaultOf(
  parameter: TS.TypeParameterDeclaration & { defaultType?: TS.TypeNode },
): TS.TypeNode | undefined {
  return parameter.default ?? parameter.defaultType
}

/** Whether a parameter or a member is written with a question mark. */
export function hasQuestionMark(node: { questionToken?: TS.Node; postfixToken?: TS.Node }): boolean {
  return (node.questionToken ?? node.postfixToken)?.kind === ts.SyntaxKind.QuestionToken
}

/** The `@param options.size` tags that belong to `@param options`. */
export function nestedTagsOf({
  typeExpression,
}: TS.JSDocPropertyLikeTag): readonly TS.JSDocPropertyLikeTag[] {
  const type = typeExpression?.type
  if (!type || !ts.isJSDocTypeLiteral(type)) return []
  const tags: TS.JSDocPropertyLikeTag[] = []
  ts.forEachChild(type, (tag) => void (ts.isJSDocParameterTag(tag) && tags.push(tag)))
  return tags
}

/** The type as its author wrote it, in an annotation or in a tag. */
export function annotationOf(
  node: TS.ParameterDeclaration | TS.VariableDeclaration,
): TS.TypeNode | undefined {
  const tags = ts.isParameter(node) ? ts.getJSDocParameterTags(node) : []
  const tag =
    ts.getJSDocTags(node).find(ts.isJSDocTypeTag) ?? tags.find(({ typeExpression }) => typeExpression)
  return node.type ?? tag?.typeExpression?.type
}

/** One entry of an interface's `extends`. */
export interface Base {
  node: TS.Node
  /** The last part of its name. */
  name: string
  typeArguments: readonly TS.TypeNode[]
}

/** TypeScript 6 parses each as an expression, and 7 as a type. */
export function basesOf({ heritageClauses }: TS.InterfaceDeclaration): Base[] {
  const nodes: (TS.ExpressionWithTypeArguments | TS.TypeReferenceNode)[] = (heritageClauses ?? []).flatMap(
    ({ types }) => [...types],
  )
  return nodes.map((node) => ({
    node,
    name: (ts.isTypeReferenceNode(node) ? node.typeName : node.expression)
      .getText()
      .replace(/^.*\./s, '')
      .trim(),
    typeArguments: node.typeArguments ?? [],
  }))
}

/** Where a doc comment's `/**` is. In TypeScript 7 the node starts earlier, with the space and comments before it. */
export function startOfComment(block: TS.JSDoc): number {
  const { text } = block.getSourceFile()
  const comments = [ts.getTrailingCommentRanges, ts.getLeadingCommentRanges].flatMap(
    (find) => find(text, block.pos) ?? [],
  )
  return comments.find(({ end }) => end === block.end)?.pos ?? block.pos
}
