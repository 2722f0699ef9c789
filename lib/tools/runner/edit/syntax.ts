// Finds where a config writes an option. Only the runner can say what the option's value is.
import { ts } from '../../compiler/index.js'
import { findAll, isAccess } from '../../project/tree.js'

/** A spread or a computed key may give the option. */
export const HIDDEN = Symbol('hidden')

type Property = ts.PropertyAssignment | ts.ShorthandPropertyAssignment

/** What stands behind parentheses, `await`, type assertions and the names of the file's own constants. */
export function unwrapped(expression: ts.Expression, seen = new Set<ts.Node>()): ts.Expression {
  if (seen.has(expression)) return expression
  seen.add(expression)
  if (
    ts.isParenthesizedExpression(expression) ||
    ts.isAwaitExpression(expression) ||
    ts.isAsExpression(expression) ||
    ts.isSatisfiesExpression(expression)
  ) {
    return unwrapped(expression.expression, seen)
  }
  const declaration = ts.isIdentifier(expression) ? declarationOf(expression) : undefined
  const initializer = declaration && ts.isVariableDeclaration(declaration) && declaration.initializer
  return initializer && !isOverwritten(declaration) ? unwrapped(initializer, seen) : expression
}

export function declarationOf(
  name: ts.Identifier,
): ts.VariableDeclaration | ts.FunctionDeclaration | undefined {
  for (let scope: ts.Node | undefined = name.parent; scope; scope = scope.parent) {
    if (!ts.isSourceFile(scope) && !ts.isBlock(scope)) continue
    const declaration = [
      ...scope.statements
        .filter(ts.isVariableStatement)
        .flatMap(({ declarationList }) => declarationList.declarations),
      ...scope.statements.filter(ts.isFunctionDeclaration),
    ].find((candidate) => candidate.name?.getText() === name.text)
    if (declaration) return declaration
  }
  return undefined
}

/** Whether later code replaces the variable, or the part of it that leads to the setup files. */
function isOverwritten(declaration: ts.VariableDeclaration): boolean {
  const name = declaration.name.getText()
  return findAll(declaration.getSourceFile(), isAssignment).some(
    ({ left }) =>
      rootOf(left) === name && (ts.isIdentifier(left) || /\b(?:test|setupFiles\w*)\W*$/.test(left.getText())),
  )
}

export function isAssignment(node: ts.Node): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken
}

function rootOf(expression: ts.Expression): string {
  return isAccess(expression) ? rootOf(expression.expression) : expression.getText()
}

/** The property that gives `key` last, in the object or in a constant that it spreads. */
export function propertyOf(
  object: ts.Expression,
  key: string,
  seen: ts.Node[] = [],
): Property | typeof HIDDEN | undefined {
  if (!ts.isObjectLiteralExpression(object) || seen.includes(object)) return HIDDEN
  for (const property of object.properties.toReversed()) {
    if (ts.isSpreadAssignment(property)) {
      const spread = propertyOf(unwrapped(property.expression), key, [...seen, object])
      if (spread) return spread
    } else if (ts.isComputedPropertyName(property.name)) {
      return HIDDEN
    } else if (property.name.text === key) {
      return ts.isPropertyAssignment(property) || ts.isShorthandPropertyAssignment(property)
        ? property
        : HIDDEN
    }
  }
  return undefined
}

export function valueOf(property: Property): ts.Expression {
  return unwrapped(ts.isPropertyAssignment(property) ? property.initializer : property.name)
}

/** What is written at `keys`, if anything is. A later spread may yet overrule it. */
export function writtenAt(object: ts.Expression | undefined, ...keys: string[]): ts.Expression | undefined {
  return keys.reduce((outer: ts.Expression | undefined, key) => {
    if (!outer || !ts.isObjectLiteralExpression(outer)) return undefined
    const own = outer.properties
      .filter(ts.isPropertyAssignment)
      .findLast(({ name }) => name.getText() === key)
    const property = own ?? propertyOf(outer, key)
    return typeof property === 'object' ? valueOf(property) : undefined
  }, object)
}

export function textOf(value: ts.Expression | undefined): string | undefined {
  return value && ts.isStringLiteralLike(value) ? value.text : undefined
}
