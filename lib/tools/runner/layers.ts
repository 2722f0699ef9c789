import ts from 'typescript'
import { absolute } from '../project/paths.js'
import { returnsIn } from '../project/tree.js'
import { findModuleFile } from './module-file.js'
import { parseFile } from './parse.js'
import { isAssignment, UNKNOWN, valueOf } from './values.js'

/** One of the objects that a config is merged from. */
export type Layer = ts.Expression | typeof UNKNOWN

const IDENTITY = /^(\w+\.)?define(Config|Project|Workspace)$/

/** What a config file exports, base first. */
export function layersOfFile(file: string, importers: string[] = []): Layer[] {
  const exported = importers.includes(file) ? undefined : exportOf(parseFile(file))
  return exported ? layersOf(exported, [...importers, file]) : [UNKNOWN]
}

export function layersOf(expression: ts.Expression, importers: string[] = [], depth = 0): Layer[] {
  const value = valueOf(expression)
  if (ts.isObjectLiteralExpression(value) || ts.isArrayLiteralExpression(value)) return [value]
  // The depth stops a config that is defined in terms of itself.
  if (depth > 20) return [UNKNOWN]

  const imported = importedFile(value)
  if (imported) return layersOfFile(imported, importers)
  return partsOf(value)?.flatMap((part) => layersOf(part, importers, depth + 1)) ?? [UNKNOWN]
}

function partsOf(value: ts.Expression): readonly ts.Expression[] | undefined {
  if (ts.isArrowFunction(value) || ts.isFunctionExpression(value)) {
    if (!ts.isBlock(value.body)) return [value.body]
    const returns = returnsIn(value.body)
    return returns.length === 1 && returns[0]?.expression ? [returns[0].expression] : undefined
  }
  if (!ts.isCallExpression(value)) return undefined
  const callee = value.expression.getText()
  if (IDENTITY.test(callee)) return value.arguments.slice(0, 1)
  return callee === 'mergeConfig' ? value.arguments.slice(0, 2) : undefined
}

/** The default export, the value of `module.exports`, or the whole of a JSON file. */
export function exportOf(source: ts.SourceFile): ts.Expression | undefined {
  const [first] = source.statements
  if (source.fileName.endsWith('.json')) {
    return first && ts.isExpressionStatement(first) ? first.expression : undefined
  }
  const exported = source.statements.find(ts.isExportAssignment)
  if (exported) return exported.expression

  const [only, ...others] = source.statements.filter((statement) =>
    /\bmodule\.exports\b/.test(statement.getText()),
  )
  if (!only || others.length > 0 || !ts.isExpressionStatement(only)) return undefined
  const { expression } = only
  return isAssignment(expression) && expression.left.getText() === 'module.exports'
    ? expression.right
    : undefined
}

/** The project's own file behind `import base from './vite.config'`. */
function importedFile(value: ts.Expression): string | undefined {
  if (!ts.isIdentifier(value)) return undefined
  const source = value.getSourceFile()
  const specifier = source.statements
    .filter(ts.isImportDeclaration)
    .find((declaration) => declaration.importClause?.name?.text === value.text)?.moduleSpecifier
  if (!specifier || !ts.isStringLiteral(specifier) || !specifier.text.startsWith('.')) return undefined
  return findModuleFile(absolute(source.fileName, '..', specifier.text))
}
