// Finds the statements that change an object after it is made.
import { ts } from '../compiler/index.js'
import { type Access, findAll, isAccess } from '../project/tree.js'
import { declarationOf, unwrap } from './origins.js'

export type Change =
  | { kind: 'set'; member: Access; value: ts.Expression }
  | { kind: 'delete'; member: Access }
  | { kind: 'merge'; sets: ts.Expression[] }

/** The changes to the variable `declaration`, in its own file and then in the file that uses it. */
export function changesTo(checker: ts.TypeChecker, declaration: ts.Node, user: ts.SourceFile): Change[] {
  // `module.exports.toX = …` adds to the object through a name of its own.
  if (isExportsAssignment(declaration)) {
    return changesIn(declaration.getSourceFile())
      .filter(([target]) => target.pos > declaration.pos && target.getText() === 'module.exports')
      .map(([, change]) => change)
  }
  if (!ts.isVariableDeclaration(declaration)) return []
  return [...new Set([declaration.getSourceFile(), user])]
    .flatMap(changesIn)
    .filter(([target]) => declarationOf(checker, unwrap(target)) === declaration)
    .map(([, change]) => change)
}

/** `module.exports = …`, or its left side. */
function isExportsAssignment(node: ts.Node): boolean {
  return (ts.isBinaryExpression(node) ? node.left : node).getText() === 'module.exports'
}

type TargetedChange = [target: ts.Expression, change: Change]

/** A setup file may use a hundred sets, and is searched only once. */
const searched = new WeakMap<ts.SourceFile, TargetedChange[]>()

function changesIn(source: ts.SourceFile): TargetedChange[] {
  const known = searched.get(source)
  if (known) return known
  const found = findAll(source, ts.isExpression)
    .map(asChange)
    .filter((change) => change !== undefined)
  searched.set(source, found)
  return found
}

function asChange(node: ts.Node): TargetedChange | undefined {
  if (
    ts.isBinaryExpression(node) &&
    node.operatorToken.kind === ts.SyntaxKind.EqualsToken &&
    isAccess(node.left)
  ) {
    return [node.left.expression, { kind: 'set', member: node.left, value: node.right }]
  }
  if (ts.isDeleteExpression(node) && isAccess(node.expression)) {
    return [node.expression.expression, { kind: 'delete', member: node.expression }]
  }
  if (ts.isCallExpression(node) && isObjectMethod(node.expression, 'assign')) {
    const [target, ...sets] = node.arguments
    return target && [target, { kind: 'merge', sets }]
  }
  return undefined
}

export function isObjectMethod(callee: ts.Expression, ...names: string[]): boolean {
  return (
    ts.isPropertyAccessExpression(callee) &&
    names.includes(callee.name.text) &&
    callee.expression.getText() === 'Object'
  )
}
