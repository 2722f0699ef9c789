// Finds the object literals in which a config gives its options.
import { ts } from '../../compiler/index.js'
import { parseFile } from '../../project/parse.js'
import { findAll, returnsIn } from '../../project/tree.js'
import { declarationOf, isAssignment, unwrapped, writtenAt } from './syntax.js'

/** One for each way in which the config can return. Empty if any of them is not written out in this file. */
export function optionObjectsIn(file: string): ts.ObjectLiteralExpression[] {
  const exported = exportOf(parseFile(file))
  const options = file.endsWith('/package.json') ? writtenAt(exported, 'jest') : exported
  return options ? objectsBehind(options) : []
}

export function objectsBehind(expression: ts.Expression, seen: ts.Node[] = []): ts.ObjectLiteralExpression[] {
  const value = unwrapped(expression)
  if (ts.isObjectLiteralExpression(value)) return [value]
  if (seen.includes(value)) return []
  const inside = (part: ts.Expression | undefined): ts.ObjectLiteralExpression[] =>
    part ? objectsBehind(part, [...seen, value]) : []

  if (ts.isCallExpression(value)) {
    // The last layer of a merge, or what a wrapper such as next/jest is given, or what a local function returns.
    const parts = [...value.arguments.toReversed(), value.expression]
    return parts.map(inside).find((objects) => objects.length > 0) ?? []
  }
  const branches = (
    ts.isConditionalExpression(value) ? [value.whenTrue, value.whenFalse] : resultsOf(value)
  ).map(inside)
  return branches.every((objects) => objects.length > 0) ? [...new Set(branches.flat())] : []
}

function resultsOf(value: ts.Expression): (ts.Expression | undefined)[] {
  const callee = ts.isIdentifier(value) ? declarationOf(value) : value
  const isFunction =
    callee &&
    (ts.isArrowFunction(callee) || ts.isFunctionExpression(callee) || ts.isFunctionDeclaration(callee))
  if (!isFunction || !callee.body) return []
  return ts.isBlock(callee.body) ? returnsIn(callee.body).map(({ expression }) => expression) : [callee.body]
}

/** The default export, the value of `module.exports`, or the whole of a JSON file. */
export function exportOf(source: ts.SourceFile): ts.Expression | undefined {
  const [first] = source.statements
  if (source.fileName.endsWith('.json'))
    return first && ts.isExpressionStatement(first) ? first.expression : undefined
  const exported = source.statements.find(ts.isExportAssignment)
  if (exported) return exported.expression

  const declared = source.statements
    .filter(ts.isFunctionDeclaration)
    .find((declaration) => ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Default)
  if (declared?.body) {
    const [only, ...others] = returnsIn(declared.body)
    return others.length === 0 ? only?.expression : undefined
  }
  return findAll(source, isAssignment).findLast(({ left }) => left.getText() === 'module.exports')?.right
}
