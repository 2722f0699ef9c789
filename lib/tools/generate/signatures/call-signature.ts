import { defaultOf, ts } from '../../compiler/index.js'
import { tieGenerics } from './generics.js'
import type { Parameter } from './parameters.js'
import { angled, freeName, grouped } from '../../project/source-text.js'
import { type Bindings, TYPE_ARGUMENT } from '../types/printer.js'
import type { TypeWriter } from '../types/writer.js'

export interface CallSignature {
  /** What the received value must be. */
  needs: string
  /** `<K>(key: K, depth?: number)`. */
  head: string
  /** The definition's own type, where an argument can widen a type parameter that is tied to the received value. */
  definition?: string
}

/** One overload of a definition as its call site sees it: without the received value. */
export function callSignatureOf(
  checker: ts.TypeChecker,
  writer: TypeWriter,
  matcherName: string,
  signature: ts.Signature,
  parameters: Parameter[],
  typeArgument: ts.Type | undefined,
  returns: string,
): CallSignature {
  const origin = signature.declaration
  const [first, ...others] = parameters
  const receivedType = first?.isRest ? firstElementOf(checker, first.type) : first?.type
  const {
    needs,
    free,
    bindings: tied,
    isInferredFrom,
  } = tieGenerics(
    writer,
    matcherName,
    writer.syntax.ofTypeParameters(signature.typeParameters),
    receivedType && writer.syntax.ofType(receivedType, origin),
  )
  const argumentName = freeName(
    'Type',
    (name) => writer.scope.isTaken(name) || free.some((node) => node.name.text === name),
  )
  const bindings: Bindings = new Map([...tied, [TYPE_ARGUMENT, argumentName]])
  const limit = typeArgument && writer.print(writer.syntax.ofType(typeArgument, origin), tied)

  let mayWiden = false
  const lastRequired = others.findLastIndex(({ isOptional, isRest }) => !isOptional && !isRest)
  const write = (
    { name, type, annotation, isOptional, isRest, isMadeUp }: Parameter,
    index: number,
    bindings: Bindings,
  ): string => {
    const mayOmit = isOptional && index > lastRequired
    const label = `${isRest ? '...' : ''}${name}${mayOmit ? '?' : ''}`
    if (!type) return `${label}: ${isMadeUp ? 'any' : 'unknown'}${isRest ? '[]' : ''}`
    // In an `@overload`, the compiler gives `{...X}` the type of one element.
    const isElement = isRest && !checker.isArrayType(type) && isVariadic(annotation)
    const node = writer.syntax.ofType(type, origin)
    mayWiden ||= isInferredFrom(node)
    const printed = isOptional ? writer.printOptional(node, bindings) : writer.print(node, bindings)
    const text = isElement ? `${grouped(printed.replace(/ \| undefined$/, ''))}[]` : printed
    return `${label}: ${isOptional && !mayOmit ? `${grouped(text)} | undefined` : text}`
  }
  const list = others.map((parameter, index) => write(parameter, index, bindings))
  if (first?.isRest) {
    const isTuple = first.type && checker.isTupleType(first.type)
    list.push(
      write(first, 0, bindings) + (isTuple ? ' extends [unknown?, ...infer Rest] ? Rest : never' : ''),
    )
  }
  // After a type parameter with a default, each needs one.
  const generics = [
    ...(limit ? [`${argumentName}${limit === 'unknown' ? '' : ` extends ${limit}`} = ${limit}`] : []),
    ...free.map((node) => writer.print(node, bindings) + (limit && !defaultOf(node) ? ' = any' : '')),
  ]
  const head = `${angled(generics)}(${list.join(', ')})`
  if (!mayWiden || first?.isRest || typeArgument) return { needs, head }

  const declared = writer.syntax.ofTypeParameters(signature.typeParameters)
  const own = writer.bind(declared, new Map())
  const all = parameters.map((parameter, index) => write(parameter, index - 1, own))
  const typeParameters = angled(declared.map((node) => writer.print(node, own)))
  return { needs, head, definition: `${typeParameters}(${all.join(', ')}) => ${returns}` }
}

/** Whether the annotation is a `{...X}`. TypeScript 7 keeps only the `X` of one in an `@overload`. */
function isVariadic(annotation: ts.Node | undefined): boolean {
  if (!annotation) return false
  const before = annotation.getSourceFile().text.slice(annotation.pos - '{...'.length, annotation.pos)
  return ts.isJSDocVariadicType(annotation) || before === '{...'
}

function firstElementOf(checker: ts.TypeChecker, list: ts.Type | undefined): ts.Type | undefined {
  const first = list?.getProperty('0')
  return first ? checker.getTypeOfSymbol(first) : list?.getNumberIndexType()
}
