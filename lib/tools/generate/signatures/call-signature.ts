import ts from 'typescript'
import { tieGenerics } from './generics.js'
import type { Parameter } from './parameters.js'
import { angled, grouped } from '../../project/text.js'
import { typeNode, typeParameterNodes, withoutUndefined } from '../types/nodes.js'
import type { TypeWriter } from '../types/writer.js'

export interface CallSignature {
  /** What the received value must be. */
  needs: string
  /** `<K>(key: K, depth?: number)`. */
  head: string
}

/** One overload of a definition as its call site sees it: without the received value. */
export function callSignatureOf(
  checker: ts.TypeChecker,
  writer: TypeWriter,
  matcherName: string,
  signature: ts.Signature,
  parameters: Parameter[],
): CallSignature {
  const [first, ...others] = parameters
  const receivedType = first?.isRest ? firstElementOf(checker, first.type) : first?.type
  const { needs, free, bindings } = tieGenerics(
    writer,
    matcherName,
    typeParameterNodes(checker, signature.typeParameters),
    receivedType && typeNode(checker, receivedType),
  )

  const lastRequired = others.findLastIndex(({ isOptional, isRest }) => !isOptional && !isRest)
  const write = ({ name, type, annotation, isOptional, isRest }: Parameter, index: number): string => {
    const mayOmit = isOptional && index > lastRequired
    const label = `${isRest ? '...' : ''}${name}${mayOmit ? '?' : ''}`
    if (!type) return `${label}: unknown${isRest ? '[]' : ''}`
    // In an `@overload`, the compiler gives `{...X}` the type of one element.
    const element =
      annotation && ts.isJSDocVariadicType(annotation) && !checker.isArrayType(type) && annotation.type
    const node = element
      ? ts.factory.createArrayTypeNode(typeNode(checker, checker.getTypeFromTypeNode(element)))
      : typeNode(checker, type)
    const text = writer.print(isOptional ? withoutUndefined(node) : node, bindings)
    return `${label}: ${isOptional && !mayOmit ? `${grouped(text)} | undefined` : text}`
  }
  const list = others.map(write)
  if (first?.isRest) {
    const isTuple = first.type && checker.isTupleType(first.type)
    list.push(write(first, 0) + (isTuple ? ' extends [unknown?, ...infer Rest] ? Rest : never' : ''))
  }
  return { needs, head: `${angled(free.map((node) => writer.print(node, bindings)))}(${list.join(', ')})` }
}

function firstElementOf(checker: ts.TypeChecker, list: ts.Type | undefined): ts.Type | undefined {
  const first = list?.getProperty('0')
  return first ? checker.getTypeOfSymbol(first) : list?.getNumberIndexType()
}
