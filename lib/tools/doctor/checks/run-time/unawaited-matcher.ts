// A call of an async matcher whose promise is thrown away. The run reports it only if it fails, and not on every host.
import {
  definitionOf,
  type RegisteredMatcher,
  resultOf,
  unwrap,
  type Use,
  valueOf,
} from '../../../analysis/index.js'
import { ts } from '../../../compiler/index.js'
import { placeOf } from '../../../project/place.js'
import { returnedBy } from '../../../project/tree.js'
import type { CheckInput } from '../../failures/index.js'
import { type Finding, groupBy } from '../../finding.js'
import { FIXES } from '../../wording/fixes.js'

export function checkUnawaitedMatchers({ program, expects, registrations }: CheckInput): Finding[] {
  const checker = program.getTypeChecker()
  const defined = groupBy(
    registrations.flatMap(({ matchers }) => matchers),
    ({ name }) => name,
  )
  const dropped = expects
    // A type test is never run.
    .filter(({ file }) => !/\.(?:test|spec)-d\./.test(file))
    .flatMap(({ uses }) => uses)
    .filter(({ subject, call }) => subject && isDropped(call))

  return [...groupBy(dropped, ({ name }) => name)].flatMap(([name, uses]) => {
    const own = defined.get(name)?.filter(({ declaration }) => !declaration.getSourceFile().isDeclarationFile)
    // A hand-written declaration often returns `void` for an async definition, so the definition is checked first.
    const isAsync = own?.length
      ? own.every((matcher) => isDefinedAsync(checker, matcher))
      : isDeclaredAsync(uses[0])
    return (isAsync ? uses : []).map(({ call }): Finding => ({
      code: 'unawaited-matcher',
      facts: { name },
      ...placeOf(call),
      fix: FIXES.addAwait(),
      isNote: true,
    }))
  })
}

/** `void` is left alone, since it says that the promise is dropped on purpose. */
function isDropped(node: ts.Node): boolean {
  const { parent } = node
  if (ts.isExpressionStatement(parent)) return true
  if (ts.isArrowFunction(parent) && ts.isCallExpression(parent.parent)) {
    return /\.forEach$/.test(parent.parent.expression.getText())
  }
  const isBranch =
    (ts.isConditionalExpression(parent) && parent.condition !== node) ||
    (ts.isBinaryExpression(parent) &&
      parent.right === node &&
      /^(?:&&|\|\||\?\?)$/.test(parent.operatorToken.getText()))
  return (isBranch || ts.isParenthesizedExpression(parent)) && isDropped(parent)
}

function isDefinedAsync(checker: ts.TypeChecker, matcher: RegisteredMatcher): boolean {
  const value = valueOf(matcher.declaration)
  const written = value ? unwrap(value) : matcher.declaration
  if (plainlyReturnsResult(written)) return false
  const definition = definitionOf(checker, matcher)
  const { signatures } = definition
  return (
    signatures.length > 0 &&
    signatures.every((each) => resultOf(checker, each, definition) === 'Promise<void>')
  )
}

/** A check of the syntax alone. It is true of most definitions, which saves asking the compiler. */
function plainlyReturnsResult(node: ts.Node): boolean {
  if (!(ts.isMethodDeclaration(node) || ts.isArrowFunction(node) || ts.isFunctionExpression(node)))
    return false
  if (!node.body || ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Async) return false
  return returnedBy(node.body)
    .map(unwrap)
    .some((value) => ts.isObjectLiteralExpression(value) || ts.isBinaryExpression(value))
}

function isDeclaredAsync({ getResults }: Use): boolean {
  const results = getResults()
  return results.length > 0 && results.every((type) => type.getProperty('then') !== undefined)
}
