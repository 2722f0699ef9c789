// A generic function gets no contextual types, so the types that `expect.extend` supplied must be written out.
import type { Host } from '../../analysis/index.js'
import { annotationOf, ts } from '../../compiler/index.js'
import { majorVersion } from '../../project/packages.js'
import { absolute } from '../../project/paths.js'
import { findAll } from '../../project/tree.js'
import type { Imports, Origin } from './imports.js'
import type { Signature } from './retype.js'

export function withOwnContext(
  signature: Signature,
  fn: ts.FunctionLikeDeclaration,
  checker: ts.TypeChecker,
  imports: Imports,
  host: Host | undefined,
): Signature {
  if (signature.typeParameters.length === 0) return signature
  const parameters = signature.parameters.map((parameter) => {
    const { node, type, isRest } = parameter
    return node && !type && !annotationOf(node) ? { ...parameter, type: isRest ? 'any[]' : 'any' } : parameter
  })
  const source = fn.getSourceFile()
  const context = usesMatcherState(checker, fn) ? contextOf(host, source) : undefined
  if (typeof context !== 'object') return { ...signature, parameters, context }
  const isTaken = checker.resolveName(context.exported, fn, ts.SymbolFlags.Type) !== undefined
  return { ...signature, parameters, context: imports.nameFor(context, context.exported, source, isTaken) }
}

function usesMatcherState(checker: ts.TypeChecker, fn: ts.FunctionLikeDeclaration): boolean {
  if (
    fn.parameters[0]?.name.getText() === 'this' ||
    ts.getJSDocTags(fn).some(({ tagName }) => tagName.text === 'this')
  )
    return false
  // Inside `defineMatchers`, the type of `this` comes from the set, even for a generic function.
  if (ts.findAncestor(fn, ts.isCallExpression)?.expression.getText() === 'defineMatchers') return false
  const isThis = (node: ts.Node): node is ts.Expression => node.kind === ts.SyntaxKind.ThisKeyword
  return (
    !ts.isArrowFunction(fn) &&
    findAll(fn, isThis).some((node) => checker.getTypeAtLocation(node).getProperty('isNot'))
  )
}

function contextOf(host: Host | undefined, { fileName }: ts.SourceFile): Origin | string {
  if (host === 'jest') return 'jest.MatcherContext'
  if (host === 'jest-globals' || host === 'expect') return { module: 'expect', exported: 'MatcherContext' }
  if (host === 'playwright') return { module: '@playwright/test', exported: 'ExpectMatcherState' }
  const isExported = host === 'vitest' && (majorVersion(absolute(fileName, '..'), 'vitest') ?? 0) >= 4
  return isExported ? { module: 'vitest', exported: 'MatcherState' } : 'ReturnType<typeof expect.getState>'
}
