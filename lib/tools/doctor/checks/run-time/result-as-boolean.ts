// A result of `this.matchers` is an object, so `&&`, `||`, `!`, `if` and `every` take a failure for a pass.
import { lastName, namesOf, unwrap } from '../../../analysis/index.js'
import { ts } from '../../../compiler/index.js'
import { placeOf } from '../../../project/place.js'
import { findAll } from '../../../project/tree.js'
import type { CheckInput } from '../../failures/index.js'
import type { Finding } from '../../finding.js'
import { FIXES } from '../../wording/fixes.js'

const MAY_DELEGATE = /\bthis\s*\.\s*(?:matchers|all|any)\b|\bmatchers\b[^{}]*\}\s*=\s*this\b/
/** The methods of an array that take what their callback returns for a boolean. */
const TESTS_EACH = /^(?:every|some|filter|find(?:Last)?(?:Index)?)$/

/** Where a result is taken for a boolean, and by which operator, keyword or method. */
interface Misuse {
  node: ts.Node
  by: string
}

export function checkResultsAsBooleans({ program, registrations }: CheckInput): Finding[] {
  const registered = new Set(namesOf(registrations.flatMap(({ matchers }) => matchers)))
  return program
    .getOwnSourceFiles()
    .filter(({ text }) => MAY_DELEGATE.test(text))
    .flatMap((source) => findAll(source, ts.isCallExpression))
    .filter((call) => givesResult(call, registered))
    .flatMap((call) =>
      misusesOf(call).map(({ node, by }): Finding => {
        const facts = { call: call.expression.getText().replace(/\s+/g, ''), by }
        return {
          code: 'result-as-boolean',
          facts,
          ...placeOf(node),
          fix: FIXES.combineResults(),
          isNote: true,
        }
      }),
    )
}

function givesResult(call: ts.CallExpression, registered: Set<string>): boolean {
  const { expression: callee } = call
  // Inside a class, `this` is not a matcher's context.
  const isInClass = ts.findAncestor(call, (node) => ts.isClassDeclaration(node) || ts.isClassExpression(node))
  if (!ts.isPropertyAccessExpression(callee) || isInClass) return false
  const [holder, name] = [unwrap(callee.expression).getText().replace(/\s+/g, ''), callee.name.text]
  if (holder === 'this')
    return /^(?:all|any)$/.test(name) && /matchwright|this\.matchers/.test(call.getSourceFile().text)
  const takesMatchers = (node: ts.Node): boolean =>
    ts.isFunctionLike(node) && /\bmatchers\b[^{}]*\}\s*=\s*this\b/.test(node.getText())
  const isContext =
    holder === 'this.matchers' ||
    (holder === 'matchers' && ts.findAncestor(call, takesMatchers) !== undefined)
  return isContext && (/^to[A-Z]/.test(name) || registered.has(name))
}

/**
 * Follows a result out through the expressions around it. `a && result` may be something other than a result, so
 * testing a variable that holds it is not a misuse.
 */
function misusesOf(node: ts.Node, isAlwaysResult = true): Misuse[] {
  const { parent } = node
  if (isTransparent(parent)) return misusesOf(parent, isAlwaysResult)
  if (ts.isPrefixUnaryExpression(parent) && parent.operator === ts.SyntaxKind.ExclamationToken)
    return [{ node, by: '!' }]
  if (ts.isIfStatement(parent)) return [{ node, by: 'if' }]
  if (ts.isWhileStatement(parent) || ts.isDoStatement(parent)) return [{ node, by: 'while' }]
  if (ts.isConditionalExpression(parent))
    return parent.condition === node ? [{ node, by: '?' }] : misusesOf(parent, false)
  if (ts.isBinaryExpression(parent)) {
    const by = parent.operatorToken.getText()
    if (by !== '&&' && by !== '||') return []
    return parent.left === node ? [{ node, by }] : misusesOf(parent, false)
  }
  if (ts.isCallExpression(parent) && parent.expression.getText() === 'Boolean')
    return [{ node, by: 'Boolean' }]
  if (ts.isArrayLiteralExpression(parent)) return isAlwaysResult ? misusesOfList(parent) : []
  if (ts.isVariableDeclaration(parent))
    return isAlwaysResult ? readsOf(parent).flatMap((read) => misusesOf(read)) : []

  const fn = ts.isReturnStatement(parent) ? ts.findAncestor(parent, ts.isFunctionLike) : parent
  if (!fn || !ts.isFunctionLike(fn) || !ts.isCallExpression(fn.parent)) return []
  const method = lastName(fn.parent.expression) ?? ''
  if (TESTS_EACH.test(method)) return [{ node, by: method }]
  return method === 'map' && isAlwaysResult ? misusesOfList(fn.parent) : []
}

/** Finds the misuses of a list of results, as in `results.every(Boolean)`. */
function misusesOfList(list: ts.Node): Misuse[] {
  const { parent } = list
  if (
    isTransparent(parent) ||
    (ts.isCallExpression(parent) && parent.expression.getText() === 'Promise.all')
  ) {
    return misusesOfList(parent)
  }
  if (ts.isVariableDeclaration(parent)) return readsOf(parent).flatMap(misusesOfList)
  if (!ts.isPropertyAccessExpression(parent) || !ts.isCallExpression(parent.parent)) return []
  const [callback] = parent.parent.arguments
  if (!callback || !TESTS_EACH.test(parent.name.text)) return []
  if (callback.getText() === 'Boolean') return [{ node: parent.name, by: parent.name.text }]
  const parameter = ts.isFunctionLike(callback) ? callback.parameters[0] : undefined
  return parameter ? readsOf(parameter).flatMap((read) => misusesOf(read)) : []
}

function isTransparent(node: ts.Node): boolean {
  return [ts.isParenthesizedExpression, ts.isAwaitExpression, ts.isNonNullExpression].some((test) =>
    test(node),
  )
}

/** The uses of a variable that is never reassigned. It is empty if the scope declares or assigns the name again. */
function readsOf(declaration: ts.VariableDeclaration | ts.ParameterDeclaration): ts.Node[] {
  const { name } = declaration
  const scope = ts.findAncestor(declaration, (node) => ts.isBlock(node) || ts.isFunctionLike(node))
  if (!scope || !ts.isIdentifier(name)) return []
  const others = findAll(scope, ts.isIdentifier).filter((node) => node.text === name.text && node !== name)
  const reads = others.filter(
    (node) => !ts.isPropertyAccessExpression(node.parent) || node.parent.name !== node,
  )
  const isRebound = reads.some(
    ({ parent, pos }) =>
      ts.isParameter(parent) ||
      (ts.isVariableDeclaration(parent) && parent.name.pos === pos) ||
      (ts.isBinaryExpression(parent) && parent.left.pos === pos && parent.operatorToken.getText() === '='),
  )
  return isRebound ? [] : reads
}
