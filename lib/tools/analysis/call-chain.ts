// Reads `expect(value).not.toX()` and `expect.not.toX()` back from the matcher to the `expect`.
import { ts } from '../compiler/index.js'
import { declarationOf, lastName, unwrap, valueOf } from './origins.js'

export interface Chain {
  /** What stands where `expect` would. */
  root: ts.Expression
  matcher: ts.PropertyAccessExpression
  /** The call that is handed the received value. An asymmetric matcher has none. */
  subject: ts.CallExpression | undefined
}

const ENTRIES = ['soft', 'poll', 'element', 'configure']
const MODIFIERS = ['not', 'resolves', 'rejects']
export const MATCHER_NAME = /^to[A-Z]/

/** Undefined where the syntax alone shows that `call` is no matcher's. */
export function chainOf(checker: ts.TypeChecker, call: ts.CallExpression): Chain | undefined {
  const matcher = call.expression
  if (!ts.isPropertyAccessExpression(matcher) || ENTRIES.includes(matcher.name.text)) return undefined
  const isUsualName = MATCHER_NAME.test(matcher.name.text)
  const holder = without(MODIFIERS, matcher.expression)
  if (isNamedForExpect(holder)) return { root: holder, matcher, subject: undefined }

  // `const assertion = expect(value)`
  const variable = isUsualName && ts.isIdentifier(holder) ? declarationOf(checker, holder) : undefined
  const stored = variable && valueOf(variable)
  const subject = stored ? without(MODIFIERS, stored) : holder
  if (!ts.isCallExpression(subject)) return undefined
  const entry = without(ENTRIES, subject.expression)
  const root = ts.isCallExpression(entry) ? without(ENTRIES, entry.expression) : entry
  return isNamedForExpect(root) || (isUsualName && ts.isIdentifier(root))
    ? { root, matcher, subject }
    : undefined
}

function isNamedForExpect(node: ts.Expression): boolean {
  return /^expect$|[a-z]Expect$/.test(lastName(node) ?? '')
}

function without(names: string[], expression: ts.Expression): ts.Expression {
  // An assertion such as `as any` takes the call out of the compiler's sight, but not out of the run.
  const node = unwrap(expression)
  const isSkipped = ts.isPropertyAccessExpression(node) && names.includes(node.name.text)
  return isSkipped ? without(names, node.expression) : node
}
