// Decides what a definition's signature must become to allow the calls that its declaration did, and no others.
import { annotationOf, hasQuestionMark, ts } from '../../compiler/index.js'
import { freeName, grouped } from '../../project/source-text.js'
import { CannotMove, type DeclaredCall, type DeclaredParameter, textOf } from '../reading/declared-calls.js'
import type { TypeParameter, TypeWriter } from './type-writer.js'

/** How far a definition's own types are widened, once the compiler has shown a call that they would reject. */
export interface Leeway {
  received?: 'unknown' | 'any'
  /** Whether a declared `any` or `unknown` replaces a more exact type too. */
  arguments?: boolean
  /** Whether the body needs `any` in place of a declared `unknown`. Both accept the same calls. */
  body?: boolean
}

export interface Parameter {
  /** Undefined for a parameter that the definition does not have yet. */
  node: ts.ParameterDeclaration | undefined
  name: string
  /** Undefined leaves the type as it is. */
  type: string | undefined
  isOptional: boolean
  isRest: boolean
}

export interface Signature {
  /** The type parameters to add. */
  typeParameters: TypeParameter[]
  /** The type of `this`, where one has to be added. */
  context?: string | undefined
  /** The received value comes first. */
  parameters: Parameter[]
}

export interface Retyping {
  checker: ts.TypeChecker
  writer: TypeWriter
  fn: ts.FunctionLikeDeclaration
  leeway: Leeway
}

export function parametersOf(fn: ts.SignatureDeclaration): ts.ParameterDeclaration[] {
  return fn.parameters.filter(({ name }) => name.getText() !== 'this')
}

export function isOptional(node: ts.ParameterDeclaration): boolean {
  const isBracketed = ts.getJSDocParameterTags(node).some((tag) => tag.isBracketed)
  return hasQuestionMark(node) || node.initializer !== undefined || isBracketed
}

function asItIs(node: ts.ParameterDeclaration): Parameter {
  const name = ts.isIdentifier(node.name) ? node.name.text : ''
  return {
    node,
    name,
    type: undefined,
    isOptional: isOptional(node),
    isRest: node.dotDotDotToken !== undefined,
  }
}

/** The definition's own parameters, changed as little as possible. */
export function retype(retyping: Retyping, call: DeclaredCall): Signature {
  const { fn, writer, leeway } = retyping
  const [first, ...own] = parametersOf(fn).map(asItIs)
  if (first?.isRest) {
    const type = `[received: any${call.parameters.map((each) => `, ${labelled(writer, each)}`).join('')}]`
    return { typeParameters: typeParametersOf(retyping, call), parameters: [{ ...first, type }] }
  }

  const declaredRest = call.parameters.find(({ isRest }) => isRest)
  const parameters = own.map((parameter, index): Parameter => {
    const remaining = call.parameters.slice(index)
    const declared = remaining[0] ?? declaredRest
    if (parameter.isRest) {
      if (declared?.isRest) return { ...parameter, type: typeFor(retyping, parameter, declared) }
      return { ...parameter, type: tupleOf(writer, remaining) }
    }
    if (!declared) return { ...parameter, isOptional: true }
    if (!declared.isRest)
      return { ...parameter, type: typeFor(retyping, parameter, declared), isOptional: declared.isOptional }
    const element = elementOf(declared)
    const type = typeFor(retyping, parameter, element)
    const saysNothing = isVague(textOf(element.types)) && !leeway.arguments
    return { ...parameter, type, isOptional: parameter.isOptional || !saysNothing }
  })

  // An argument that the definition ignores was still allowed.
  const isIgnored = ({ isRest, types }: DeclaredParameter): boolean =>
    !isRest || leeway.arguments === true || !isVague(textOf(types))
  const ignored = own.at(-1)?.isRest ? [] : call.parameters.slice(own.length).filter(isIgnored)
  const added = ignored.map((declared): Parameter => {
    const name = freeName(`_${declared.name}`, (taken) => fn.getText().includes(taken))
    return { ...declared, node: undefined, name, type: writtenType(writer, declared) }
  })
  const unused = { node: undefined, name: '_received', type: 'unknown', isOptional: false, isRest: false }
  const received = first ?? (added.length > 0 ? unused : undefined)
  const typeParameters = typeParametersOf(retyping, call)
  return tied(retyping, { typeParameters, parameters: received ? [received, ...parameters, ...added] : [] })
}

/** One overload, written out in full. */
export function overloadOf(retyping: Retyping, call: DeclaredCall): Signature {
  const { fn, writer } = retyping
  const [node] = parametersOf(fn)
  const own = node && !node.dotDotDotToken ? node : undefined
  const name = freeName((own && asItIs(own).name) || 'received', (taken) =>
    call.parameters.some((each) => each.name === taken),
  )
  const type = (own && annotationOf(own)?.getText()) ?? 'any'
  writer.usesReceived = false
  const typeParameters = call.typeParameters.map((each) => writer.typeParameter(each, call.scope))
  const parameters = [
    { node: own, name, type, isOptional: false, isRest: false },
    ...call.parameters.map((each) => ({ ...each, node: undefined, type: writtenType(writer, each) })),
  ]
  return tied(retyping, { typeParameters, parameters })
}

/** Overloads as a union of argument lists, for a function that can have only one signature. */
export function spreadOver(retyping: Retyping, calls: DeclaredCall[]): Signature {
  const { fn, writer } = retyping
  const [first, ...own] = parametersOf(fn)
  if (!first || first.dotDotDotToken)
    throw new CannotMove('it has overloads, and no parameter for the received value')
  const lists = calls.map(({ parameters }) => tupleOf(writer, parameters))
  const typeParameters = calls
    .flatMap((call) => typeParametersOf(retyping, call))
    .filter(({ name }, index, all) => all.findIndex((other) => other.name === name) === index)
  const [only] = own
  const pattern = own.map(({ dotDotDotToken, name, initializer }) =>
    [dotDotDotToken?.getText(), name.getText(), initializer && ` = ${initializer.getText()}`].join(''),
  )
  const rest = only?.dotDotDotToken
    ? asItIs(only)
    : { node: undefined, name: `[${pattern.join(', ')}]`, isOptional: false, isRest: true }
  return tied(retyping, { typeParameters, parameters: [asItIs(first), { ...rest, type: lists.join(' | ') }] })
}

/** Gives the received value the type that the arguments depend on, or the wider one that its calls need. */
function tied({ writer, leeway }: Retyping, signature: Signature): Signature {
  const [received, ...others] = signature.parameters
  if (!received) return signature
  const own = received.node && annotationOf(received.node)?.getText()
  if (!writer.usesReceived || own === writer.receivedName) {
    const type = leeway.received && own ? leeway.received : received.type
    return { ...signature, parameters: [{ ...received, type }, ...others] }
  }
  const constraint = own === undefined || leeway.received || isVague(own) ? undefined : own
  return {
    typeParameters: [{ name: writer.receivedName, constraint }, ...signature.typeParameters],
    parameters: [{ ...received, type: writer.receivedName }, ...others],
  }
}

function typeParametersOf({ checker, fn, writer }: Retyping, call: DeclaredCall): TypeParameter[] {
  const own = typeParameterNames(checker, fn)
  return call.typeParameters
    .filter(({ name }) => !own.includes(name.text))
    .map((node) => writer.typeParameter(node, call.scope))
}

export function typeParameterNames(checker: ts.TypeChecker, fn: ts.SignatureDeclaration): string[] {
  return (checker.getSignatureFromDeclaration(fn)?.typeParameters ?? []).map((type) =>
    checker.typeToString(type),
  )
}

/** The type to write, or undefined if the parameter's own type is right. */
function typeFor(
  { checker, fn, writer, leeway }: Retyping,
  { node }: Parameter,
  declared: DeclaredParameter,
): string | undefined {
  const annotation = node && annotationOf(node)
  const text = textOf(declared.types)
  if (!node || !annotation) {
    const isInferred =
      node?.initializer && standsAlone(fn) && checker.typeToString(checker.getTypeAtLocation(node)) === text
    if (isInferred) return undefined
    if (!isVague(text)) return writtenType(writer, declared)
    // An untyped parameter takes anything, but it is also optional. One with a default has the default's type.
    const isNeeded = node?.initializer ? leeway.arguments : !declared.isOptional && !declared.isRest
    return isNeeded ? (leeway.body ? 'any' : writtenType(writer, declared)) : undefined
  }
  const [only, second] = declared.types
  if (isVague(text))
    return leeway.arguments && !isVague(annotation.getText()) ? writtenType(writer, declared) : undefined
  if (only && !second) {
    const [own, theirs] = [checker.getTypeFromTypeNode(annotation), checker.getTypeFromTypeNode(only.node)]
    const print = (type: ts.Type): string =>
      checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation)
    const fits = checker.isTypeAssignableTo(own, theirs)
    if (fits && print(own) === print(theirs) && checker.isTypeAssignableTo(theirs, own)) return undefined
    // `any[]` or `Function` is what people write to save repeating the real type.
    if (fits && !leeway.arguments && SHORTHAND.test(text) && !SHORTHAND.test(annotation.getText()))
      return undefined
  }
  return writtenType(writer, declared)
}

/** Whether the function has no contextual type. With one, a parameter is `any` whatever its default is. */
function standsAlone(fn: ts.FunctionLikeDeclaration): boolean {
  const { parent } = ts.isMethodDeclaration(fn) ? fn.parent : fn
  return ts.isFunctionDeclaration(fn) || (ts.isVariableDeclaration(parent) && !annotationOf(parent))
}

const SHORTHAND = /\b(?:any|Function)\b/

function isVague(type: string): boolean {
  return /^(?:(?:any|unknown)(?:\[\])?|\*)?$/.test(type)
}

function writtenType(writer: TypeWriter, { types, isRest }: DeclaredParameter): string {
  return types.length > 0 ? writer.union(types) : `any${isRest ? '[]' : ''}`
}

function elementOf(rest: DeclaredParameter): DeclaredParameter {
  const types = rest.types.map(({ node, scope }) => {
    const isGeneric = ts.isTypeReferenceNode(node) && /^(?:Readonly)?Array$/.test(node.typeName.getText())
    const element = ts.isArrayTypeNode(node)
      ? node.elementType
      : isGeneric
        ? node.typeArguments?.[0]
        : undefined
    if (!element)
      throw new CannotMove('its declaration has a rest parameter, where its definition names each argument')
    return { node: ts.isParenthesizedTypeNode(element) ? element.type : element, scope }
  })
  return { ...rest, types, isOptional: true, isRest: false }
}

function labelled(writer: TypeWriter, parameter: DeclaredParameter): string {
  const { name, isOptional, isRest } = parameter
  return `${isRest ? '...' : ''}${name}${isOptional ? '?' : ''}: ${writtenType(writer, parameter)}`
}

export function tupleOf(writer: TypeWriter, parameters: DeclaredParameter[]): string {
  const [first] = parameters
  if (first?.isRest) return grouped(writtenType(writer, first))
  return `[${parameters.map((each) => labelled(writer, each)).join(', ')}]`
}
