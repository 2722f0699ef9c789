// A function may have one type as a whole, as in `const toBeNear: MatcherFunction = …`.
import { ts } from '../../compiler/index.js'
import type { Edits } from '../edits.js'
import { contains } from '../layout.js'
import type { DeclaredCall } from '../reading/declared-calls.js'
import { type Retyping, tupleOf } from './retype.js'

/** Such a type hides the types of the function's own parameters. */
export function wholeTypeOf(fn: ts.FunctionLikeDeclaration): ts.TypeNode | undefined {
  let { parent } = fn
  while (ts.isParenthesizedExpression(parent) || ts.isSatisfiesExpression(parent)) parent = parent.parent
  return ts.isAsExpression(parent) || ts.isVariableDeclaration(parent) ? parent.type : undefined
}

/** Jest's `MatcherFunction<[floor: unknown]>` takes the arguments as a tuple, and that is the place to change. */
export function retypeArgumentList(
  whole: ts.TypeNode,
  calls: DeclaredCall[],
  { writer, fn }: Retyping,
  edits: Edits,
): boolean {
  const [call, second] = calls
  const isMatcherFunction =
    ts.isTypeReferenceNode(whole) && /\bMatcherFunction$/.test(whole.typeName.getText())
  if (!isMatcherFunction || !call || second || call.typeParameters.length > 0 || fn.typeParameters)
    return false
  const tuple = tupleOf(writer, call.parameters)
  if (writer.usesReceived) return false
  const [written] = whole.typeArguments ?? []
  if (written) edits.replaceNode(written, tuple)
  else edits.insert(whole.getSourceFile(), whole.end, `<${tuple}>`)
  return true
}

/** `satisfies` checks the function and types its `this` as the annotation did, but keeps its own signature visible. */
export function turnIntoSatisfies(edits: Edits, fn: ts.FunctionLikeDeclaration, whole: ts.TypeNode): void {
  const source = fn.getSourceFile()
  const { parent } = whole
  if (ts.isAsExpression(parent))
    return edits.replace(source, { pos: parent.expression.end, end: whole.getStart() }, ' satisfies ')
  if (!ts.isVariableDeclaration(parent) || !parent.initializer || !contains(parent.initializer, fn)) return
  const [open, close] = ts.isArrowFunction(parent.initializer) ? ['(', ')'] : ['', '']
  edits.replace(source, { pos: parent.name.end, end: parent.initializer.getStart() }, ` = ${open}`)
  edits.insert(source, parent.initializer.end, `${close} satisfies ${whole.getText()}`)
}
