// Reads the calls that hand-written members allow.
import { hasQuestionMark, ts } from '../../compiler/index.js'
import { isInPackage } from '../../project/paths.js'
import { findAll } from '../../project/tree.js'
import { commentsAbove } from '../layout.js'
import { declarationsOf, type Member, type Scope, scopeOf } from './hand-written.js'

/** Thrown for a matcher that has to keep its declaration. The message is a clause that says why. */
export class CannotMove extends Error {}

export interface DeclaredType {
  node: ts.TypeNode
  scope: Scope
}

export interface DeclaredParameter {
  name: string
  /** The members of a union, when overloads were merged. None if it has no annotation. */
  types: DeclaredType[]
  isOptional: boolean
  isRest: boolean
}

export interface DeclaredCall {
  typeParameters: readonly ts.TypeParameterDeclaration[]
  parameters: DeclaredParameter[]
  scope: Scope
  /** The members and signatures whose comments describe it. */
  documented: ts.Node[]
}

/**
 * One call for each overload. A signature that several interfaces repeat counts once. The list is empty if the
 * declaration only reads its parameters off the definition, as `(...args: Tail<Parameters<typeof toBeNear>>) => R`
 * does.
 */
export function declaredCalls(checker: ts.TypeChecker, members: Member[]): DeclaredCall[] {
  const calls = new Map<string, DeclaredCall>()
  for (const { name, node, scope, isAsymmetric } of members.toSorted(
    (a, b) => +a.isAsymmetric - +b.isAsymmetric,
  )) {
    if (!ts.isMethodSignature(node) && !ts.isPropertySignature(node)) continue
    if (findAll(node, ts.isTypeQueryNode).some(({ parent }) => namesIn(parent).includes(name))) continue
    const found = ts.isMethodSignature(node) ? [callOf(node, scope)] : callsOfType(checker, node.type, scope)
    for (const call of found) {
      const known = calls.get(keyOf(call)) ?? call
      // The asymmetric form's docs say the same in other words.
      const isDescribed = known.documented.some((each) => commentsAbove(each).length > 0)
      if (!isAsymmetric || !isDescribed) known.documented = [...new Set([...known.documented, node])]
      // The asymmetric form is often a looser copy of the direct one. Such a copy adds no overload.
      const isLooseCopy = isAsymmetric && calls.size > 0 && call.parameters.every(isUntyped)
      if (!isLooseCopy) calls.set(keyOf(call), known)
    }
  }
  return [...calls.values()]
}

function namesIn(node: ts.Node): string[] {
  return (ts.isParenthesizedTypeNode(node) ? node.parent : node).getText().split(/[^\p{ID_Continue}$]+/u)
}

function isUntyped({ types }: DeclaredParameter): boolean {
  return /^(?:(?:any|unknown)(?:\[\])?)?$/.test(textOf(types))
}

function callsOfType(checker: ts.TypeChecker, type: ts.TypeNode | undefined, scope: Scope): DeclaredCall[] {
  if (!type || type.kind === ts.SyntaxKind.AnyKeyword) {
    const parameters = [{ name: 'args', types: [], isOptional: false, isRest: true }]
    return [{ typeParameters: [], parameters, scope, documented: [] }]
  }
  if (ts.isParenthesizedTypeNode(type)) return callsOfType(checker, type.type, scope)
  if (ts.isFunctionTypeNode(type)) return [callOf(type, scope)]
  if (ts.isIntersectionTypeNode(type)) return type.types.flatMap((part) => callsOfType(checker, part, scope))
  if (ts.isTypeLiteralNode(type)) return callsAmong(type.members, scope)
  if (ts.isConditionalTypeNode(type))
    throw new CannotMove('its declaration is a conditional type, which a signature cannot express')

  const [named] = declarationsOf(checker, type)
  if (!named || isInPackage(named.getSourceFile().fileName) || !ts.isTypeReferenceNode(type))
    throw new CannotMove(NO_SIGNATURE)
  const inner = scopeOf(named, type.typeArguments ?? [], scope)
  return ts.isInterfaceDeclaration(named)
    ? callsAmong(named.members, inner)
    : callsOfType(checker, named.type, inner)
}

const NO_SIGNATURE = 'its declaration does not write out a signature'

function callsAmong(members: readonly ts.TypeElement[], scope: Scope): DeclaredCall[] {
  const signatures = members.filter(ts.isCallSignatureDeclaration)
  if (signatures.length === 0 || signatures.length < members.length) throw new CannotMove(NO_SIGNATURE)
  return signatures.map((signature) => callOf(signature, scope))
}

function callOf(signature: ts.SignatureDeclaration, scope: Scope): DeclaredCall {
  if (signature.parameters[0]?.name.getText() === 'this')
    throw new CannotMove('its declaration limits `this`, which means something else in a definition')
  const parameters = signature.parameters.map((parameter, index) => ({
    name: ts.isIdentifier(parameter.name) ? parameter.name.text : `argument${index + 1}`,
    types: parameter.type ? [{ node: parameter.type, scope }] : [],
    isOptional: hasQuestionMark(parameter),
    isRest: parameter.dotDotDotToken !== undefined,
  }))
  const documented = ts.isCallSignatureDeclaration(signature) ? [signature] : []
  return { typeParameters: signature.typeParameters ?? [], parameters, scope, documented }
}

export function textOf(types: DeclaredType[]): string {
  return types.map(({ node }) => node.getText().replace(/\s+/g, '')).join('|')
}

function keyOfParameter({ types, isOptional, isRest }: DeclaredParameter): string {
  return [isRest, isOptional, textOf(types)].join()
}

export function keyOf({ typeParameters, parameters }: DeclaredCall): string {
  return JSON.stringify([typeParameters.map((node) => node.getText()), parameters.map(keyOfParameter)])
}

/** Merges overloads that a single signature can express, with a union or an optional last parameter. */
export function merged(calls: DeclaredCall[]): DeclaredCall[] {
  for (const a of calls) {
    for (const b of calls.filter((other) => other !== a)) {
      const parameters = joined(a, b)
      if (!parameters) continue
      const both = { ...a, parameters, documented: [...a.documented, ...b.documented] }
      return merged(calls.flatMap((call) => (call === a ? both : call === b ? [] : call)))
    }
  }
  return calls
}

function joined(short: DeclaredCall, long: DeclaredCall): DeclaredParameter[] | undefined {
  const isPlain = ({ typeParameters, parameters }: DeclaredCall): boolean =>
    typeParameters.length === 0 && parameters.every(({ isRest, types }) => !isRest && types.length > 0)
  if (!isPlain(short) || !isPlain(long) || short.parameters.length > long.parameters.length) return undefined
  const pairs = long.parameters.map((parameter, index) => [short.parameters[index], parameter] as const)
  const differing = pairs.filter(([a, b]) => a && keyOfParameter(a) !== keyOfParameter(b))
  const extra = long.parameters.slice(short.parameters.length)
  const fits =
    extra.length === 0
      ? differing.length <= 1
      : differing.length === 0 && extra.slice(1).every(({ isOptional }) => isOptional)
  if (!fits) return undefined
  return pairs.map(([a, b]) => {
    if (!a) return { ...b, isOptional: true }
    const types = textOf(a.types) === textOf(b.types) ? a.types : [...a.types, ...b.types]
    return { ...a, types, isOptional: a.isOptional || b.isOptional }
  })
}
