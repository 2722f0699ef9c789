// Writes a signature as TypeScript.
import { hasQuestionMark, ts } from '../../compiler/index.js'
import type { Edits } from '../edits.js'
import { type Parameter, parametersOf, type Signature } from './retype.js'
import type { TypeParameter } from './type-writer.js'

export function annotate(
  edits: Edits,
  fn: ts.FunctionLikeDeclaration,
  { typeParameters, context, parameters }: Signature,
): void {
  const source = fn.getSourceFile()
  const lastOwn = fn.typeParameters?.at(-1)
  const list = typeParameters.map(printTypeParameter).join(', ')
  // In a .tsx file, `<T>` before an arrow function would open an element.
  const comma = source.fileName.endsWith('x') && ts.isArrowFunction(fn) ? ',' : ''
  if (list && lastOwn) edits.insert(source, lastOwn.end, `, ${list}`)
  else if (list)
    edits.insert(source, bareParameterOf(fn)?.getStart() ?? fn.parameters.pos - 1, `<${list}${comma}>`)

  if (context)
    edits.insert(
      source,
      fn.parameters[0]?.getStart() ?? fn.parameters.pos,
      `this: ${context}${parameters.length > 0 ? ', ' : ''}`,
    )

  const bare = bareParameterOf(fn)
  const needsBrackets = bare && (parameters.length > 1 || parameters[0]?.type !== undefined)
  if (needsBrackets) edits.insert(source, bare.getStart(), '(')
  for (const { node, type, isOptional, isRest } of parameters) {
    if (!node) continue
    const mark = isOptional && !isRest && !node.initializer ? '?' : ''
    if (type !== undefined)
      edits.replace(source, { pos: node.name.end, end: endOfHead(node) }, `${mark}: ${type}`)
    else if (mark && !hasQuestionMark(node)) edits.insert(source, node.name.end, mark)
    else if (!mark && hasQuestionMark(node))
      edits.replace(source, { pos: node.name.end, end: markEnd(node) }, '')
  }
  addParameters(edits, fn, parameters, printParameter)
  if (needsBrackets) edits.insert(source, bare.end, ')')
}

/** The `x` of `x => …`. */
export function bareParameterOf(fn: ts.FunctionLikeDeclaration): ts.ParameterDeclaration | undefined {
  const [first] = fn.parameters
  return first &&
    ts.isArrowFunction(fn) &&
    !fn.getSourceFile().text.slice(fn.getStart(), first.getStart()).includes('(')
    ? first
    : undefined
}

function endOfHead(node: ts.ParameterDeclaration): number {
  return node.type?.end ?? (hasQuestionMark(node) ? markEnd(node) : node.name.end)
}

function markEnd(node: ts.ParameterDeclaration): number {
  return node.getSourceFile().text.indexOf('?', node.name.end) + 1
}

/** Appends the parameters that have no node yet, in place of any of the function's own that the list leaves out. */
export function addParameters(
  edits: Edits,
  fn: ts.FunctionLikeDeclaration,
  parameters: Parameter[],
  print: (parameter: Parameter) => string,
): void {
  const added = parameters.filter(({ node }) => !node)
  if (added.length === 0) return
  const source = fn.getSourceFile()
  const replaced = parametersOf(fn).filter((node) => !parameters.some((each) => each.node === node))
  const last = fn.parameters.findLast((node) => !replaced.includes(node) && node.end > fn.parameters.pos)
  const pos = last?.end ?? fn.parameters.pos
  // No comma may follow a rest parameter.
  const end = added.at(-1)?.isRest ? Math.max(fn.parameters.end, pos) : pos
  edits.replace(source, { pos, end }, (last ? ', ' : '') + added.map(print).join(', '))
}

function printTypeParameter({ name, constraint, fallback, isConst }: TypeParameter): string {
  return [isConst && 'const', name, constraint && `extends ${constraint}`, fallback && `= ${fallback}`]
    .filter(Boolean)
    .join(' ')
}

function printParameter({ name, type, isOptional, isRest }: Parameter): string {
  return `${isRest ? '...' : ''}${name}${isOptional ? '?' : ''}: ${type}`
}

/** One overload of a function declaration, without its semicolon. */
export function printOverload(
  fn: ts.FunctionDeclaration,
  { typeParameters, parameters }: Signature,
  result: string,
): string {
  const head = fn.getSourceFile().text.slice(fn.getStart(), fn.name?.end ?? fn.parameters.pos - 1)
  const generics = [
    ...(fn.typeParameters ?? []).map((node) => node.getText()),
    ...typeParameters.map(printTypeParameter),
  ]
  const context = fn.parameters.filter(({ name }) => name.getText() === 'this').map((node) => node.getText())
  const list = [...context, ...parameters.map(printParameter)].join(', ')
  return `${head.replace(/\basync\s+/, '')}${generics.length > 0 ? `<${generics.join(', ')}>` : ''}(${list}): ${result}`
}
