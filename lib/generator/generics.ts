// Ties a definition's type parameters to `T`, the type of the value given to `expect`.
import ts from 'typescript'
import { grouped } from './text.js'
import { mentions, symbolOf } from './types/nodes.js'
import type { Bindings, TypeWriter } from './types/writer.js'

/** It is `any` for an unknown value because `keyof object` is never, which would refuse every key. */
const SUBJECT = `/** The part of T that a matcher can take. */
type Subject<T, Needs> = unknown extends T
  ? [Needs] extends [string | number | bigint | boolean | symbol] ? Needs : any
  : [Extract<T, Needs>] extends [never] ? Needs : Extract<T, Needs>`

export interface Generics {
  /** What the received value must be, with the type parameters erased. */
  needs: string
  /** The type parameters that the received value does not settle, which stay on the member. */
  free: ts.TypeParameterDeclaration[]
  bindings: Bindings
}

export function tieGenerics(
  writer: TypeWriter,
  matcherName: string,
  parameters: ts.TypeParameterDeclaration[],
  received: ts.TypeNode | undefined,
): Generics {
  const bindEach = (write: (parameter: ts.TypeParameterDeclaration) => string): Bindings =>
    new Map(parameters.map((parameter) => [symbolOf(parameter.name), once(() => write(parameter))]))
  // With no bindings, a type parameter inside a constraint is written as `any`.
  const limitOf = ({ constraint }: ts.TypeParameterDeclaration): string | undefined =>
    constraint && writer.print(constraint, new Map())

  const tied = parameters.filter(({ name }) => mentions(received, symbolOf(name)))
  const whole = received && ts.isTypeReferenceNode(received) && !received.typeArguments ? tied[0] : undefined
  const erased = bindEach((parameter) => grouped(limitOf(parameter) ?? 'any'))
  const needs = (whole ? limitOf(whole) : received && writer.print(received, erased)) ?? 'unknown'

  const subject = (): string => {
    if (needs === 'unknown') return 'T'
    writer.scope.declarations.set('Subject', SUBJECT)
    return `Subject<T, ${needs}>`
  }
  /** `E` of a received `E[]`. */
  const part = (parameter: ts.TypeParameterDeclaration, pattern: ts.TypeNode): string => {
    const fallback = limitOf(parameter) ?? 'any'
    const infer = parameter.constraint ? `(infer Part extends ${grouped(fallback)})` : '(infer Part)'
    const inferring = new Map(erased).set(symbolOf(parameter.name), () => infer)
    const body = `[${subject()}] extends [${writer.print(pattern, inferring)}] ? Part : ${fallback}`
    const unknownValue = parameter.constraint ? `Subject<T, ${fallback}>` : 'any'
    const write = (name: string): string => `type ${name}<T> = unknown extends T ? ${unknownValue} : ${body}`
    return `${writer.scope.declare(`${matcherName}_${parameter.name.text}`, write)}<T>`
  }

  const free = parameters.filter((parameter) => !tied.includes(parameter))
  const settled = bindEach((parameter) =>
    parameter === whole || !received ? subject() : part(parameter, received),
  )
  return { needs, free, bindings: writer.bind(free, settled) }
}

function once(compute: () => string): () => string {
  let value: string | undefined
  return () => (value ??= compute())
}
