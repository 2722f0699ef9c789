// Finds the matchers that a project declares by hand, whether or not the declarations still reach `expect`.
import { ASYMMETRIC, HOSTS, namesOf, NAMESPACES, targetOf } from '../../analysis/index.js'
import { basesOf, defaultOf, isGlobalBlock, ts } from '../../compiler/index.js'

/** What a type parameter of an enclosing interface stands for: a host's own, or a type written elsewhere. */
type Meaning = 'received' | 'result' | { node: ts.TypeNode; scope: Scope }
export type Scope = ReadonlyMap<ts.Node, Meaning>

/** What lists members: a host's interface, or a helper that it extends. */
export type Holder = ts.InterfaceDeclaration | ts.TypeAliasDeclaration

export interface Member {
  name: string
  /** The member's node. If a mapped type derives the member from the definitions, this is the entry in `extends`. */
  node: ts.Node
  scope: Scope
  /** Whether it types `expect.toX()`, as against `expect(value).toX()`. */
  isAsymmetric: boolean
}

export interface HandWritten {
  members: Member[]
  /** The augmentations of the hosts' interfaces. */
  interfaces: ts.InterfaceDeclaration[]
  /** Each entry of an `extends` that names the project's own helper, with that helper's declarations. */
  helpers: Map<ts.Node, Holder[]>
}

const MODULES = [
  ...HOSTS.flatMap(({ augments, modules }) => [...modules, ...(augments ? [augments.target] : [])]),
  '@jest/expect',
  'expect/build/types',
]
const ASSERTION = /^(?:Jest)?(?:Assertion|Matchers)$/
/** On these hosts, a lone type parameter is the call's result. Elsewhere it is the received value's type. */
const RESULT_FIRST = /jest|^expect|playwright/i

export const MAY_DECLARE_MATCHERS =
  /\binterface\s+(?:(?:Jest)?(?:Assertion|Matchers)|Expect(?:Static)?|\w*AsymmetricMatchers\w*)\b/

export function findHandWritten(program: ts.Program, sources: readonly ts.SourceFile[]): HandWritten {
  const checker = program.getTypeChecker()
  const own = new Set<ts.Node>(sources)
  const found: HandWritten = { members: [], interfaces: [], helpers: new Map() }

  const read = (holder: Holder, scope: Scope, isAsymmetric: boolean, open: Holder[]): void => {
    if (open.includes(holder)) return
    for (const node of membersIn(holder)) {
      const isMatcher = ts.isMethodSignature(node) || ts.isPropertySignature(node)
      if (isMatcher && !ts.isComputedPropertyName(node.name))
        found.members.push({ name: node.name.text, node, scope, isAsymmetric })
    }
    for (const base of referencesIn(holder)) {
      const helpers = declarationsOf(checker, base.node).filter(
        (helper) => own.has(helper.getSourceFile()) && !found.interfaces.some((host) => host === helper),
      )
      const derived = ts.isInterfaceDeclaration(holder) ? derivedNames(checker, base.node, own) : []
      found.members.push(...derived.map((name) => ({ name, node: base.node, scope, isAsymmetric })))
      if (derived.length > 0) continue
      if (helpers.length > 0) found.helpers.set(base.node, helpers)
      for (const helper of helpers)
        read(helper, scopeOf(helper, base.typeArguments, scope), isAsymmetric, [...open, holder])
    }
  }

  const augmentations = sources
    .filter(({ text }) => MAY_DECLARE_MATCHERS.test(text))
    .flatMap((source) => source.statements.filter(ts.isModuleDeclaration))
    .flatMap(augmentationsIn)
  found.interfaces = augmentations.map(({ node }) => node)
  for (const { node, target } of augmentations) {
    const parameters = node.typeParameters ?? []
    const receivedAt = parameters.length > 1 || RESULT_FIRST.test(target) ? 1 : 0
    const isAsymmetric = ASYMMETRIC.test(node.name.text)
    const meanings = parameters.map(
      (parameter, index) =>
        [parameter, index === receivedAt && !isAsymmetric ? 'received' : 'result'] as const,
    )
    read(node, new Map(meanings), isAsymmetric, [])
  }
  return found
}

/** The names of a type such as `{ [Name in keyof typeof matchers]: … }`, whose members are the definitions themselves. */
function derivedNames(checker: ts.TypeChecker, base: ts.Node, own: ReadonlySet<ts.Node>): string[] {
  const members = checker.getTypeAtLocation(base).getProperties()
  const isDefinition = (node: ts.Node): boolean => own.has(node.getSourceFile()) && !ts.isTypeElement(node)
  return members.every(({ declarations: [first] = [] }) => first && isDefinition(first))
    ? namesOf(members)
    : []
}

function augmentationsIn(block: ts.ModuleDeclaration): { node: ts.InterfaceDeclaration; target: string }[] {
  const statements = statementsIn(block)
  if (isGlobalBlock(block)) return statements.filter(ts.isModuleDeclaration).flatMap(augmentationsIn)
  const target = block.name.text
  if (!(ts.isStringLiteral(block.name) ? MODULES : NAMESPACES).includes(target)) return []
  return statements
    .filter(ts.isInterfaceDeclaration)
    .filter(({ name }) => ASSERTION.test(name.text) || ASYMMETRIC.test(name.text))
    .map((node) => ({ node, target }))
}

export function statementsIn({ body }: ts.ModuleDeclaration): ts.Statement[] {
  return body && ts.isModuleBlock(body) ? [...body.statements] : []
}

export function membersIn(holder: Holder): ts.TypeElement[] {
  if (ts.isInterfaceDeclaration(holder)) return [...holder.members]
  return operandsOf(holder).flatMap((type) => (ts.isTypeLiteralNode(type) ? [...type.members] : []))
}

/** Whatever else the holder takes members from. */
export function referencesIn(holder: Holder): { node: ts.Node; typeArguments: readonly ts.TypeNode[] }[] {
  if (ts.isInterfaceDeclaration(holder)) return basesOf(holder)
  return operandsOf(holder)
    .filter((type) => !ts.isTypeLiteralNode(type))
    .map((node) => ({ node, typeArguments: (ts.isTypeReferenceNode(node) && node.typeArguments) || [] }))
}

function operandsOf({ type }: ts.TypeAliasDeclaration): readonly ts.TypeNode[] {
  return ts.isIntersectionTypeNode(type) ? type.types : [type]
}

/** The interfaces or the alias that a reference to a type names. */
export function declarationsOf(checker: ts.TypeChecker, reference: ts.Node): Holder[] {
  const name = ts.isTypeReferenceNode(reference)
    ? reference.typeName
    : ts.isExpressionWithTypeArguments(reference)
      ? reference.expression
      : undefined
  const symbol = name && checker.getSymbolAtLocation(name)
  return ((symbol && targetOf(checker, symbol).declarations) ?? []).filter(
    (node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node),
  )
}

export function scopeOf(holder: Holder, typeArguments: readonly ts.TypeNode[], outer: Scope): Scope {
  const scope = new Map<ts.Node, Meaning>()
  for (const [index, parameter] of (holder.typeParameters ?? []).entries()) {
    const [given, fallback] = [typeArguments[index], defaultOf(parameter)]
    const meaning = given ? { node: given, scope: outer } : fallback && { node: fallback, scope }
    scope.set(parameter, meaning ?? 'result')
  }
  return scope
}
