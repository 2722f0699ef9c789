// Ties a definition's type parameters to `T`, the type of the value given to `expect`.
import { ts } from '../../compiler/index.js'
import { grouped } from '../../project/source-text.js'
import { type Bindings, boundTo } from '../types/printer.js'
import { parametersDeclaredBy } from '../types/syntax.js'
import type { TypeWriter } from '../types/writer.js'

/** It is `any` for an unknown value because `keyof object` is never, which would refuse every key. */
const SUBJECT = `/** The part of T that a matcher can take. */
type Subject<T, Needs> = unknown extends T
  ? [Needs] extends [string | number | bigint | boolean | symbol] ? Needs : any
  : [Extract<T, Needs>] extends [never] ? Needs : Extract<T, Needs>`

type Parameter = ts.TypeParameterDeclaration

export interface Generics {
  /** What the received value must be, with the type parameters erased. */
  needs: string
  /** The type parameters that the received value does not settle, which stay on the member. */
  free: Parameter[]
  bindings: Bindings
  /** Whether a call of the definition would also infer a tied parameter from an argument of this type. */
  isInferredFrom: (argument: ts.TypeNode) => boolean
}

export function tieGenerics(
  writer: TypeWriter,
  matcherName: string,
  parameters: Parameter[],
  received: ts.TypeNode | undefined,
): Generics {
  const tied = parameters.filter((parameter) => mentions(received, parameter))
  const free = parameters.filter((parameter) => !tied.includes(parameter))
  const whole = received && ts.isTypeReferenceNode(received) && !received.typeArguments ? tied[0] : undefined
  const bindTied = (write: (parameter: Parameter) => string): Bindings =>
    new Map(tied.map((parameter) => [parameter.name.text, once(() => write(parameter))]))
  // A type parameter with no binding is written as `any`.
  const limitOf = ({ constraint }: Parameter): string | undefined =>
    constraint && writer.print(constraint, new Map())

  const erased = bindTied(
    (parameter) =>
      (received && isOnlyRead(received, parameter) && grouped(limitOf(parameter) ?? 'any')) || 'any',
  )
  const needs = (whole ? limitOf(whole) : received && writer.print(received, erased)) ?? 'unknown'

  const subject = (limit: string): string => {
    writer.scope.declarations.set('Subject', SUBJECT)
    return `Subject<T, ${limit}>`
  }
  /** `E` of a received `E[]`. */
  const part = (parameter: Parameter, pattern: ts.TypeNode): string => {
    const limit = limitOf(parameter)
    const infer = limit ? `(infer Part extends ${grouped(limit)})` : '(infer Part)'
    const inferring = writer.print(pattern, new Map([[parameter.name.text, () => infer]]))
    const branches = [
      `unknown extends T ? ${limit ? subject(limit) : 'any'}`,
      `[${subject(needs)}] extends [${inferring}] ? Part`,
      limit ?? 'any',
    ]
    const write = (name: string): string => `type ${name}<T> = ${branches.join('\n  : ')}`
    return `${writer.scope.declare(`${matcherName}_${parameter.name.text}`, write)}<T>`
  }
  const inferred = bindTied((parameter) => {
    if (received && parameter !== whole) return part(parameter, received)
    return needs === 'unknown' ? 'T' : subject(needs)
  })
  // Each is inferred on its own, so the compiler has to be shown that `K` is still a key of `O`.
  const settled = bindTied((parameter) => {
    const { name, constraint } = parameter
    const own = boundTo(inferred, name.text) ?? 'any'
    const dependsOnOthers = tied.some((other) => other !== parameter && mentions(constraint, other))
    return constraint && dependsOnOthers ? `(${own} & ${grouped(writer.print(constraint, inferred))})` : own
  })
  return {
    needs,
    free,
    bindings: writer.bind(free, settled),
    isInferredFrom: (argument) => tied.some((parameter) => infers(argument, parameter)),
  }
}

function mentions(node: ts.Node | undefined, parameter: Parameter): boolean {
  if (!node) return false
  const { text } = parameter.name
  if (ts.isTypeReferenceNode(node) && node.typeName.getText() === text) return true
  if (parametersDeclaredBy(node).some(({ name }) => name.text === text)) return false
  return ts.forEachChild(node, (child) => mentions(child, parameter)) ?? false
}

function infers(node: ts.Node, parameter: Parameter): boolean {
  const name = ts.isTypeReferenceNode(node) ? node.typeName.getText() : ''
  if (name === parameter.name.text) return true
  const isKeys = ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.KeyOfKeyword
  if (isKeys || ts.isIndexedAccessTypeNode(node) || ['NoInfer', 'Partial'].includes(name)) return false
  return ts.forEachChild(node, (child) => infers(child, parameter)) ?? false
}

const CONTAINER =
  /^(?:Readonly)?(?:Array(?:Like)?|(?:Async)?Iterable|Map|Partial|Promise(?:Like)?|Record|Set)?$/

/**
 * Whether the constraint can stand in for `parameter`. Where values flow in it cannot: `(n: number) => void`
 * suits `(...args: A) => void`, but not `(...args: unknown[]) => void`.
 */
function isOnlyRead(node: ts.Node, parameter: Parameter): boolean {
  const isOtherGeneric =
    ts.isTypeReferenceNode(node) &&
    node.typeArguments !== undefined &&
    !(ts.isIdentifier(node.typeName) && CONTAINER.test(node.typeName.text))
  if (ts.isParameter(node) || isOtherGeneric) return !mentions(node, parameter)
  return !ts.forEachChild(node, (child) => !isOnlyRead(child, parameter))
}

function once(compute: () => string): () => string {
  let value: string | undefined
  return () => (value ??= compute())
}
