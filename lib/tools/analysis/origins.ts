// Following an expression back to where its value is written.
import { ts } from '../compiler/index.js'
import { isAccess } from '../project/tree.js'

/** The expression inside any parentheses, assertions and `satisfies`. */
export function unwrap(node: ts.Expression): ts.Expression {
  const isWrapper =
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node)
  return isWrapper ? unwrap(node.expression) : node
}

export function targetOf(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
}

/** The declaration that a name or a property access refers to, through any imports. */
export function declarationOf(checker: ts.TypeChecker, node: ts.Node): ts.Declaration | undefined {
  if (ts.isCallExpression(node)) return requiredBy(checker, node)
  const symbol = ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node)
  return symbol && targetOf(checker, symbol).valueDeclaration
}

/** The `module.exports = …` behind a `require`. */
function requiredBy(
  checker: ts.TypeChecker,
  { expression, arguments: [specifier] }: ts.CallExpression,
): ts.Declaration | undefined {
  if (!specifier || !ts.isStringLiteralLike(specifier) || lastName(expression) !== 'require') return undefined
  const module = checker.getModuleNamedBy(specifier)
  const assignment = module && checker.getOwnExport(module, 'export=')?.declarations?.[0]
  return assignment?.getSourceFile().isDeclarationFile ? undefined : assignment
}

/** The expression that gives a declaration its value, unless the value may be replaced later. */
export function valueOf(declaration: ts.Node): ts.Expression | undefined {
  if (ts.isVariableDeclaration(declaration)) {
    return isReassigned(declaration) ? undefined : declaration.initializer
  }
  if (ts.isPropertyAssignment(declaration)) return declaration.initializer
  if (ts.isShorthandPropertyAssignment(declaration)) return declaration.name
  if (ts.isExportAssignment(declaration)) return declaration.expression
  // In CommonJS, the declaration is an assignment to `exports`, or its left side.
  if (ts.isBinaryExpression(declaration)) return declaration.right
  if (isAccess(declaration)) {
    return ts.isBinaryExpression(declaration.parent) ? declaration.parent.right : undefined
  }
  return undefined
}

export function isReassigned(variable: ts.VariableDeclaration): boolean {
  if (ts.getCombinedNodeFlags(variable) & ts.NodeFlags.Const) return false
  const assigns = (node: ts.Node): boolean =>
    (ts.isBinaryExpression(node) &&
      node.operatorToken.kind === ts.SyntaxKind.EqualsToken &&
      ts.isIdentifier(node.left) &&
      node.left.text === variable.name.getText()) ||
    (ts.forEachChild(node, assigns) ?? false)
  return assigns(variable.getSourceFile())
}

/** The last name of `a`, `x.a` or `x['a']`. */
export function lastName(node: ts.Expression): string | undefined {
  if (ts.isIdentifier(node)) return node.text
  if (ts.isPropertyAccessExpression(node)) return node.name.text
  const isNamed = ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression)
  return isNamed ? node.argumentExpression.text : undefined
}

/** Where a name was imported from, read from the syntax, so that the module need not be installed. */
export function importOf(
  checker: ts.TypeChecker,
  node: ts.Expression,
): { module: string; name: string } | undefined {
  if (ts.isPropertyAccessExpression(node)) {
    const holder = importOf(checker, unwrap(node.expression))
    return holder && ['*', 'default'].includes(holder.name) ? { ...holder, name: node.name.text } : undefined
  }
  const loaded = loadedModule(node)
  if (loaded) return { module: loaded, name: '*' }

  const declaration = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node)?.declarations?.[0] : undefined
  if (!declaration) return undefined
  const statement = ts.findAncestor(declaration, ts.isImportDeclaration)
  const variable = ts.isBindingElement(declaration) ? declaration.parent.parent : declaration
  const module =
    statement && ts.isStringLiteral(statement.moduleSpecifier)
      ? statement.moduleSpecifier.text
      : ts.isVariableDeclaration(variable) && variable.initializer && loadedModule(variable.initializer)
  if (!module) return undefined
  const isNamed = ts.isImportSpecifier(declaration) || ts.isBindingElement(declaration)
  return { module, name: isNamed ? (declaration.propertyName ?? declaration.name).getText() : '*' }
}

/** The module of `require('x')` or `await import('x')`. */
function loadedModule(node: ts.Expression): string | undefined {
  const call = ts.isAwaitExpression(node) ? node.expression : node
  if (!ts.isCallExpression(call) || !['require', 'import'].includes(call.expression.getText()))
    return undefined
  const [specifier] = call.arguments
  return specifier && ts.isStringLiteralLike(specifier) ? specifier.text : undefined
}

/** Whether `callee` is Matchwright's export `name`, imported directly or through the user's own module. */
export function isOurs(checker: ts.TypeChecker, callee: ts.Expression, name: string): boolean {
  const imported = importOf(checker, callee)
  if (imported?.module === 'matchwright') return imported.name === name
  const declaration = declarationOf(checker, callee)
  return (
    declaration !== undefined &&
    ts.isFunctionDeclaration(declaration) &&
    declaration.name?.text === name &&
    declaration.getSourceFile().fileName.includes('/dist/declarations/authoring/')
  )
}

export function isUntyped(type: ts.Type): boolean {
  return (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0
}
