import { ts } from '../compiler/index.js'
import { returnedBy } from '../project/tree.js'
import type { RegisteredMatcher } from './matcher-sets.js'
import { declarationOf, isUntyped, targetOf, unwrap, valueOf } from './origins.js'

/** The function behind a matcher's name. */
export interface Definition {
  /** One for each overload. None if it is no function, or has no type. */
  signatures: readonly ts.Signature[]
  isUntyped: boolean
  /** Whether the signatures are those of the member's own type. */
  isAsWritten: boolean
  /** For a member of a `TiedSet` whose calls take a type argument: its constraint, which is also its default. */
  typeArgument: ts.Type | undefined
  /** The declarations from the set's member to the function itself. Any of them may carry the docs. */
  trail: ts.Node[]
}

const known = new WeakMap<RegisteredMatcher, Definition>()

export function definitionOf(checker: ts.TypeChecker, matcher: RegisteredMatcher): Definition {
  const definition = known.get(matcher) ?? readDefinition(checker, matcher)
  known.set(matcher, definition)
  return definition
}

function readDefinition(checker: ts.TypeChecker, matcher: RegisteredMatcher): Definition {
  const written = writtenForm(checker, matcher.getType())
  const trail = follow(checker, matcher.declaration, [])
  const own = matcher.keepsLooseType ? undefined : typeBehindLooseType(checker, written, trail)
  const type = tiedForm(checker, written) ?? own ?? written
  return {
    signatures: type.getCallSignatures(),
    isUntyped: isUntyped(type),
    isAsWritten: type === written,
    typeArgument: typeArgumentOf(checker, written),
    trail,
  }
}

/** A runner's own type for a matcher, such as `RawMatcherFn`, takes any arguments. The function in it says more. */
function typeBehindLooseType(checker: ts.TypeChecker, held: ts.Type, trail: ts.Node[]): ts.Type | undefined {
  const [signature, second] = held.getCallSignatures()
  const written = trail.findLast(hasBody)
  if (!written || second || signature?.declaration === written) return undefined
  const last = signature?.parameters.at(-1)
  if (!last?.valueDeclaration) return undefined
  const isRest = ts.isParameter(last.valueDeclaration) && ts.isRestParameter(last.valueDeclaration)
  const element = isRest ? checker.getTypeOfSymbol(last).getNumberIndexType() : undefined
  return element && isUntyped(element) ? checker.getTypeAtLocation(written) : undefined
}

function typeOfMember(
  checker: ts.TypeChecker,
  holder: ts.Type | undefined,
  name: string,
): ts.Type | undefined {
  const member = holder?.getProperty(name)
  return member && checker.getTypeOfSymbol(member).getNonNullableType()
}

/** What `defineMatchers` returns keeps the function as it was written. */
export function writtenForm(checker: ts.TypeChecker, matcher: ts.Type): ts.Type {
  return typeOfMember(checker, matcher, 'definition') ?? matcher
}

/** A member of a `TiedSet` as its family declares it, with `this['received']` for the received value's type. */
function tiedForm(checker: ts.TypeChecker, written: ts.Type): ts.Type | undefined {
  const tie = typeOfMember(checker, written, 'tiedTo')
  const name = typeOfMember(checker, tie, 'name')
  // Taken from the symbol's own table, since the family's type has already put itself in for `this`.
  const family = typeOfMember(checker, tie, 'family')?.getSymbol()
  const set = family && checker.getOwnMember(family, 'matchers')
  const member =
    set && name?.isStringLiteral() && typeOfMember(checker, checker.getTypeOfSymbol(set), name.value)
  return member ? writtenForm(checker, member) : undefined
}

function typeArgumentOf(checker: ts.TypeChecker, written: ts.Type): ts.Type | undefined {
  const family = typeOfMember(checker, typeOfMember(checker, written, 'tiedTo'), 'family')
  const member = family?.getProperty('typeArgument')
  return member && checker.getTypeOfSymbol(member)
}

function follow(checker: ts.TypeChecker, node: ts.Node | undefined, trail: ts.Node[]): ts.Node[] {
  if (!node || trail.includes(node)) return trail
  const value = valueOf(node)
  const exported = ts.isExportSpecifier(node) ? checker.getSymbolAtLocation(node.name) : undefined
  const inner = value && unwrap(value)
  const next = inner
    ? ts.isFunctionLike(inner)
      ? inner
      : declarationOf(checker, inner)
    : exported && targetOf(checker, exported).valueDeclaration
  return follow(checker, next, [...trail, node])
}

/** What the call site gets back. */
export function resultOf(checker: ts.TypeChecker, signature: ts.Signature, { trail }: Definition): string {
  if (alwaysFails(checker, signature)) return 'never'
  const declared = resultFor(checker, [signature.getReturnType()])
  // The hosts' own function types allow both, and the body tells which it is.
  const written = declared === EITHER ? trail.findLast(hasBody) : undefined
  if (!written?.body) return declared
  if (ts.getCombinedModifierFlags(written) & ts.ModifierFlags.Async) return 'Promise<void>'
  return resultFor(
    checker,
    returnedBy(written.body).map((value) => checker.getTypeAtLocation(value)),
  )
}

/** Only where the author says so: the compiler also infers `pass: false` for a definition that is not written yet. */
function alwaysFails(checker: ts.TypeChecker, signature: ts.Signature): boolean {
  const { declaration } = signature
  if (
    !declaration ||
    !(declaration.type ?? ts.getJSDocTags(declaration).find(ts.isJSDocReturnTag)?.typeExpression)
  )
    return false
  return membersOf(signature.getReturnType()).every((result) => {
    const pass = typeOfMember(checker, result, 'pass')
    return pass !== undefined && checker.isTypeAssignableTo(pass, checker.getFalseType())
  })
}

const EITHER = 'void | Promise<void>'

function resultFor(checker: ts.TypeChecker, returned: ts.Type[]): string {
  const isPromise = returned
    .flatMap(membersOf)
    .map((type) => type.getProperty('then') !== undefined && checker.getAwaitedType(type) !== type)
  if (!isPromise.includes(true)) return 'void'
  return isPromise.includes(false) ? EITHER : 'Promise<void>'
}

function hasBody(node: ts.Node): node is ts.FunctionLikeDeclaration {
  return ts.isFunctionLike(node) && 'body' in node && node.body !== undefined
}

/**
 * Some packages, jest-dom and jest-extended among them, declare their exports as the call site sees them,
 * with no received value. Only the result tells that from a definition.
 */
export function isCallSiteForm(checker: ts.TypeChecker, signature: ts.Signature): boolean {
  if (!signature.declaration?.getSourceFile().isDeclarationFile) return false
  const returned = signature.getReturnType()
  const isVerdict = (type: ts.Type): boolean =>
    (type.flags & ts.TypeFlags.BooleanLike) !== 0 || type.getProperty('pass') !== undefined
  return !membersOf(checker.getAwaitedType(returned) ?? returned).some(isVerdict)
}

function membersOf(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type]
}
