// Reads values out of a config's syntax. Whatever only running the file could tell is UNKNOWN.
import ts from 'typescript'
import { isAccess } from '../project/tree.js'

export const UNKNOWN = Symbol('unknown')

/** `undefined` is a value that is certainly absent. */
export type Known<Value> = Value | undefined | typeof UNKNOWN

/** The expression behind parentheses, type assertions and the names of unchanging constants. */
export function valueOf(expression: ts.Expression, seen = new Set<ts.Node>()): ts.Expression {
  if (seen.has(expression)) return expression
  seen.add(expression)
  if (
    ts.isParenthesizedExpression(expression) ||
    ts.isAsExpression(expression) ||
    ts.isSatisfiesExpression(expression)
  ) {
    return valueOf(expression.expression, seen)
  }
  const initializer = ts.isIdentifier(expression) ? initializerOf(expression) : undefined
  return initializer ? valueOf(initializer, seen) : expression
}

function initializerOf(name: ts.Identifier): ts.Expression | undefined {
  for (let scope: ts.Node | undefined = name.parent; scope; scope = scope.parent) {
    if (!ts.isSourceFile(scope) && !ts.isBlock(scope)) continue
    const declaration = scope.statements
      .filter(ts.isVariableStatement)
      .flatMap((statement) => statement.declarationList.declarations)
      .find((candidate) => ts.isIdentifier(candidate.name) && candidate.name.text === name.text)
    if (declaration) return isChanged(name.text, scope) ? undefined : declaration.initializer
  }
  return undefined
}

/** Whether anything in `scope` assigns to the variable or to a part of it, or calls one of its methods. */
function isChanged(name: string, scope: ts.Node): boolean {
  const changed = changedBy(scope)
  if (changed && rootOf(changed) === name) return true
  return ts.forEachChild(scope, (child) => isChanged(name, child)) ?? false
}

function changedBy(node: ts.Node): ts.Expression | undefined {
  if (isAssignment(node)) return node.left
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return undefined
  return node.expression.getText() === 'Object.assign' ? node.arguments[0] : node.expression
}

export function isAssignment(node: ts.Node): node is ts.BinaryExpression {
  if (!ts.isBinaryExpression(node)) return false
  const { kind } = node.operatorToken
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment
}

function rootOf(expression: ts.Expression): string | undefined {
  if (ts.isIdentifier(expression)) return expression.text
  return isAccess(expression) ? rootOf(expression.expression) : undefined
}

/** The value at `keys` inside an object, as the last property or spread that gives it. */
export function valueAt(start: Known<ts.Expression>, ...keys: string[]): Known<ts.Expression> {
  return keys.reduce((object, key) => (isKnown(object) ? propertyOf(object, key) : object), start)
}

function propertyOf(object: ts.Expression, key: string, depth = 0): Known<ts.Expression> {
  // The depth stops an object that spreads itself.
  if (!ts.isObjectLiteralExpression(object) || depth > 20) return UNKNOWN
  for (const property of object.properties.toReversed()) {
    if (ts.isSpreadAssignment(property)) {
      const spread = propertyOf(valueOf(property.expression), key, depth + 1)
      if (spread) return spread
    } else if (ts.isComputedPropertyName(property.name)) {
      return UNKNOWN
    } else if (property.name.text === key) {
      if (ts.isPropertyAssignment(property)) return valueOf(property.initializer)
      return ts.isShorthandPropertyAssignment(property) ? valueOf(property.name) : UNKNOWN
    }
  }
  return undefined
}

/** The items of an option that takes a list or a single value. An unreadable spread stays as one item. */
export function itemsOf(value: Known<ts.Expression>, depth = 0): (ts.Expression | typeof UNKNOWN)[] {
  if (value === undefined) return []
  if (value === UNKNOWN || depth > 20) return [UNKNOWN]
  if (!ts.isArrayLiteralExpression(value)) return [value]
  return value.elements.flatMap((element) =>
    ts.isSpreadElement(element) ? itemsOf(valueOf(element.expression), depth + 1) : [valueOf(element)],
  )
}

export function isKnown<Value>(value: Known<Value>): value is Value {
  return value !== undefined && value !== UNKNOWN
}

export function stringOf(value: Known<ts.Expression>): Known<string> {
  if (!isKnown(value)) return value
  return ts.isStringLiteralLike(value) ? value.text : UNKNOWN
}

export function booleanOf(value: Known<ts.Expression>): Known<boolean> {
  if (!isKnown(value)) return value
  if (value.kind === ts.SyntaxKind.TrueKeyword) return true
  return value.kind === ts.SyntaxKind.FalseKeyword ? false : UNKNOWN
}
