// Prints the compiler's type nodes so that they mean the same in the companion file as where they were written.
import ts from 'typescript'
import type { Compilation } from '../compilation.js'
import { freeName } from '../text.js'
import { symbolOf, withoutUndefined } from './nodes.js'
import { Scope } from './scope.js'
import { enumValues, shapeOf } from './shapes.js'

const { factory } = ts

/** What each type parameter in scope is written as, and under `this`, what `this` is. */
export type Bindings = ReadonlyMap<ts.Symbol | 'this' | undefined, () => string>

export class TypeWriter {
  readonly scope: Scope
  /** The names met that the companion file has no way to refer to. The caller reports and clears them. */
  readonly unreachable = new Set<string>()
  private readonly checker: ts.TypeChecker
  private readonly copies = new Map<ts.Symbol, string>()
  private readonly printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed })

  constructor(private readonly compilation: Compilation) {
    this.checker = compilation.program.getTypeChecker()
    this.scope = new Scope(compilation)
  }

  print(node: ts.Node, bindings: Bindings): string {
    const rewritten = this.rewrite(node, bindings) ?? node
    return this.printer.printNode(ts.EmitHint.Unspecified, rewritten, this.compilation.probe)
  }

  /** Adds `parameters` to `outer`, each under a name that hides nothing. */
  bind(parameters: readonly ts.TypeParameterDeclaration[], outer: Bindings): Bindings {
    const bindings = new Map(outer)
    const used = new Set(
      [...outer.keys()].flatMap((key) => (typeof key === 'object' ? (this.bound.get(key) ?? []) : [])),
    )
    for (const { name: identifier } of parameters) {
      const name = freeName(
        identifier.text,
        (candidate) => used.has(candidate) || this.scope.isTaken(candidate),
      )
      const symbol = symbolOf(identifier)
      used.add(name)
      if (symbol) this.bound.set(symbol, name)
      bindings.set(symbol, () => name)
    }
    return bindings
  }

  private readonly bound = new Map<ts.Symbol, string>()

  private rewrite(node: ts.Node, outer: Bindings): ts.Node | undefined {
    const declared = parametersDeclaredBy(node)
    const bindings = declared.length > 0 ? this.bind(declared, outer) : outer
    const visit = (child: ts.Node): ts.Node | undefined => this.rewrite(child, bindings)

    if (ts.isTypeElement(node) && node.name && ts.isComputedPropertyName(node.name)) {
      if (this.valuePath(node.name.expression, { asKey: true }) === undefined) return undefined
    }
    if (ts.isComputedPropertyName(node)) {
      return factory.createComputedPropertyName(
        verbatim(this.valuePath(node.expression, { asKey: true }) ?? ''),
      )
    }
    if (ts.isTypeReferenceNode(node))
      return this.reference(node, ts.visitNodes(node.typeArguments, visit, ts.isTypeNode), bindings)
    if (ts.isTypeQueryNode(node)) return this.query(node)
    if (ts.isImportTypeNode(node)) return this.moduleType(node)
    if (ts.isThisTypeNode(node) && !ts.isTypePredicateNode(node))
      return named(bindings.get('this')?.() ?? 'any')
    if (ts.isTypePredicateNode(node) && ts.isThisTypeNode(node.parameterName)) {
      return factory.updateTypePredicateNode(
        node,
        node.assertsModifier,
        node.parameterName,
        ts.visitNode(node.type, visit, ts.isTypeNode),
      )
    }
    const visited = ts.visitEachChild(node, visit, undefined)
    if (ts.isTypeParameterDeclaration(node) && ts.isTypeParameterDeclaration(visited)) {
      const name = verbatim(bindings.get(symbolOf(node.name))?.() ?? node.name.text)
      return factory.createTypeParameterDeclaration(
        visited.modifiers,
        name,
        visited.constraint,
        visited.default,
      )
    }
    return this.tidy(visited)
  }

  /** Drops what the compiler adds of its own accord. */
  private tidy(node: ts.Node): ts.Node {
    const isExact = this.compilation.project.options.exactOptionalPropertyTypes
    if (ts.isPropertySignature(node) && node.questionToken && node.type && !isExact) {
      return factory.createPropertySignature(
        node.modifiers,
        node.name,
        node.questionToken,
        withoutUndefined(node.type),
      )
    }
    if (ts.isParameter(node) && node.type) {
      // A pattern that renames is an error in a type.
      const name = ts.isIdentifier(node.name)
        ? node.name
        : factory.createUniqueName('options', ts.GeneratedIdentifierFlags.Optimistic)
      const type = node.questionToken ? withoutUndefined(node.type) : node.type
      return factory.createParameterDeclaration(
        undefined,
        node.dotDotDotToken,
        name,
        node.questionToken,
        type,
      )
    }
    return node
  }

  private reference(
    node: ts.TypeReferenceNode,
    typeArguments: readonly ts.TypeNode[] | undefined,
    bindings: Bindings,
  ): ts.TypeNode {
    const { head, members } = splitName(node.typeName)
    // The compiler names Array and its kin without a symbol, and likewise a name that it could not find.
    const symbol = symbolOf(head) ?? this.scope.globalNamed(head.text)
    if (!symbol) return named('any')
    if (symbol.flags & ts.SymbolFlags.TypeParameter) return named(bindings.get(symbol)?.() ?? 'any')

    const path = this.scope.pathTo(symbol)
    if (path) return named([path, ...members].join('.'), typeArguments)
    const member =
      members[0] === undefined ? undefined : symbol.exports?.get(ts.escapeLeadingUnderscores(members[0]))
    if (member && member.flags & ts.SymbolFlags.EnumMember) {
      return enumValues(this.checker, this.checker.getDeclaredTypeOfSymbol(member))
    }
    return members.length === 0 && symbol.flags & ts.SymbolFlags.Type
      ? named(this.copy(symbol), typeArguments)
      : this.giveUp(head.text)
  }

  private copy(symbol: ts.Symbol): string {
    const wanted = ts.getNameOfDeclaration(symbol.declarations?.[0])?.getText() ?? 'Anonymous'
    return (
      this.copies.get(symbol) ??
      this.scope.declare(wanted, (name) => {
        this.copies.set(symbol, name)
        const { parameters, body } = shapeOf(this.checker, symbol)
        const own = this.bind(parameters, new Map())
        const self = name + angled([...own.values()].map((write) => write()))
        const bindings: Bindings = new Map([...own, ['this', () => self]])
        const list = angled(parameters.map((parameter) => this.print(withoutModifiers(parameter), bindings)))
        return `type ${name}${list} = ${this.print(body, bindings)}`
      })
    )
  }

  private query({ exprName }: ts.TypeQueryNode): ts.TypeNode {
    const path = this.valuePath(exprName, { asKey: false })
    if (path) return factory.createTypeQueryNode(verbatim(path))
    return named('any')
  }

  /** A computed key is an expression, where `import('…')` would be a call. */
  private valuePath(name: ts.Node, { asKey }: { asKey: boolean }): string | undefined {
    const { head, members } = splitName(name)
    const symbol = symbolOf(head) ?? this.scope.globalNamed(head.text)
    const path = symbol && this.scope.pathTo(symbol)
    if (!path) {
      this.unreachable.add(head.text)
      return undefined
    }
    const full = [path, ...members].join('.')
    if (!asKey || !path.startsWith('import(')) return full
    const key =
      this.keys.get(full) ??
      this.scope.declare(head.text, (local) => `declare const ${local}: typeof ${full}`)
    this.keys.set(full, key)
    return key
  }

  private readonly keys = new Map<string, string>()

  private moduleType({ argument, isTypeOf }: ts.ImportTypeNode): ts.TypeNode {
    const name =
      ts.isLiteralTypeNode(argument) && ts.isStringLiteral(argument.literal) ? argument.literal.text : ''
    const path = this.scope.exports.moduleNamed(name)
    if (!path) return this.giveUp(`import('${name.split('/').at(-1)}')`)
    return isTypeOf ? factory.createTypeQueryNode(verbatim(path)) : named(path)
  }

  private giveUp(name: string): ts.TypeNode {
    this.unreachable.add(name)
    return named('any')
  }
}

export function angled(list: string[]): string {
  return list.length > 0 ? `<${list.join(', ')}>` : ''
}

/** The printer writes an identifier's text as it is, which lets a whole path stand in for a name. */
function verbatim(text: string): ts.Identifier {
  return factory.createIdentifier(text)
}

function named(text: string, typeArguments?: readonly ts.TypeNode[]): ts.TypeNode {
  return factory.createTypeReferenceNode(verbatim(text), typeArguments)
}

function withoutModifiers({ name, constraint, default: fallback }: ts.TypeParameterDeclaration): ts.Node {
  return factory.createTypeParameterDeclaration(undefined, name, constraint, fallback)
}

function splitName(name: ts.Node): { head: ts.Identifier; members: string[] } {
  if (!ts.isQualifiedName(name) && !ts.isPropertyAccessExpression(name)) {
    return { head: ts.isIdentifier(name) ? name : verbatim(''), members: [] }
  }
  const [left, right] = ts.isQualifiedName(name) ? [name.left, name.right] : [name.expression, name.name]
  const { head, members } = splitName(left)
  return { head, members: [...members, right.text] }
}

function parametersDeclaredBy(node: ts.Node): readonly ts.TypeParameterDeclaration[] {
  if (ts.isMappedTypeNode(node)) return [node.typeParameter]
  if (ts.isConditionalTypeNode(node)) return inferredIn(node.extendsType)
  return ts.isFunctionLike(node) ? (node.typeParameters ?? []) : []
}

function inferredIn(node: ts.Node): ts.TypeParameterDeclaration[] {
  const found = ts.isInferTypeNode(node) ? [node.typeParameter] : []
  ts.forEachChild(node, (child) => void found.push(...inferredIn(child)))
  return found
}
