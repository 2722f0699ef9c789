import ts from 'typescript'
import { tieGenerics } from './generics.js'
import type { Parameter } from './parameters.js'
import { angled, freeName, grouped } from '../../project/source-text.js'
import { typeNode, typeParameterNodes, withoutUndefined } from '../types/nodes.js'
import type { Bindings, TypeWriter } from '../types/writer.js'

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
  typeArgument: ts.Type | undefined,
): CallSignature {
  const [first, ...others] = parameters
  const receivedType = first?.isRest ? firstElementOf(checker, first.type) : first?.type
  const {
    needs,
    free,
    bindings: tied,
  } = tieGenerics(
    writer,
    matcherName,
    typeParameterNodes(checker, signature.typeParameters),
    receivedType && typeNode(checker, receivedType),
  )
  const argumentName = freeName(
    'Type',
    (name) => writer.scope.isTaken(name) || free.some((node) => node.name.text === name),
  )
  const bindings: Bindings = new Map([...tied, ['typeArgument', () => argumentName]])
  const limit = typeArgument && writer.print(typeNode(checker, typeArgument), tied)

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
  // After a type parameter with a default, each needs one.
  const generics = [
    ...(limit ? [`${argumentName}${limit === 'unknown' ? '' : ` extends ${limit}`} = ${limit}`] : []),
    ...free.map((node) => writer.print(node, bindings) + (limit && !node.default ? ' = any' : '')),
  ]
  return { needs, head: `${angled(generics)}(${list.join(', ')})` }
}

function firstElementOf(checker: ts.TypeChecker, list: ts.Type | undefined): ts.Type | undefined {
  const first = list?.getProperty('0')
  return first ? checker.getTypeOfSymbol(first) : list?.getNumberIndexType()
}
