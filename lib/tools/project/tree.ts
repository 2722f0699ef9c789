// Searches of a syntax tree.
import { ts } from '../compiler/index.js'

/** The nodes in `root` that pass `test`, in the order in which they end: a call comes after its arguments. */
export function findAll<Found extends ts.Node>(
  root: ts.Node,
  test: (node: ts.Node) => node is Found,
): Found[] {
  const found: Found[] = []
  const visit = (node: ts.Node): void => {
    ts.forEachChild(node, visit)
    if (test(node)) found.push(node)
  }
  visit(root)
  return found
}

/** The `return` statements of a function's body, without those of the functions inside it. */
export function returnsIn(body: ts.Block): ts.ReturnStatement[] {
  return findAll(body, ts.isReturnStatement).filter(
    (statement) => ts.findAncestor(statement, ts.isFunctionLike) === body.parent,
  )
}

/** The expressions that a function's body returns. */
export function returnedBy(body: ts.Block | ts.Expression): ts.Expression[] {
  return ts.isBlock(body) ? returnsIn(body).flatMap(({ expression }) => expression ?? []) : [body]
}

/** `a.b` or `a['b']`. */
export type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression

export function isAccess(node: ts.Node): node is Access {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)
}
