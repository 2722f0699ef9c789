// Prints the compiler's type nodes so that they mean the same in the companion file as where they were written.
import ts from 'typescript'
import { targetOf } from '../../analysis/index.js'
import type { Compilation } from '../compilation.js'
import { angled, freeName } from '../../project/source-text.js'
import { symbolOf, typeNode } from './nodes.js'
import { named, parametersDeclaredBy, splitName, tidy, verbatim, withoutModifiers } from './rewriting.js'
import { Scope } from './scope.js'
import { enumValues, shapeOf } from './shapes.js'

const { factory } = ts

/** What each type parameter in scope is written as, what `this` is, and the type argument of a TiedSet's call. */
export type Bindings = ReadonlyMap<ts.Symbol | 'this' | 'typeArgument' | undefined, () => string>

export class TypeWriter {
  readonly scope: Scope
  /** The names met that the companion file has no way to refer to. The caller reports and clears them. */
  readonly unreachable = new Set<string>()
  private readonly checker: ts.TypeChecker
  private readonly copies = new Map<ts.Symbol, string>()
  /** The constants that stand for imported symbols in computed keys, by their paths. */
  private readonly keys = new Map<string, string>()
  /** The name last given to each type parameter. */
  private readonly bound = new Map<ts.Symbol, string>()
  private readonly printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed })

  constructor(private readonly compilation: Compilation) {
    this.checker = compilation.program.getTypeChecker()
    this.scope = new Scope(compilation)
  }

  print(node: ts.Node, bindings: Bindings): string {
    const rewritten = this.rewrite(node, bindings) ?? node
    return this.printer.printNode(ts.EmitHint.Unspecified, rewritten, this.compilation.standIn)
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
    if (ts.isImportTypeNode(node)) {
      // As the author wrote it, its path starts from their file.
      const written = ts.getParseTreeNode(node, ts.isImportTypeNode)
      return written
        ? visit(typeNode(this.checker, this.checker.getTypeFromTypeNode(written)))
        : this.moduleType(node, ts.visitNodes(node.typeArguments, visit, ts.isTypeNode))
    }
    // Outside a copied type, this can only be the `this['received']` or `this['typeArgument']` of a TiedSet.
    if (ts.isIndexedAccessTypeNode(node) && ts.isThisTypeNode(node.objectType) && !bindings.has('this')) {
      const key = ts.isLiteralTypeNode(node.indexType) ? node.indexType.literal : undefined
      const isArgument = key && ts.isStringLiteral(key) && key.text === 'typeArgument'
      return named(isArgument ? (bindings.get('typeArgument')?.() ?? 'unknown') : 'T')
    }
    if (ts.isThisTypeNode(node)) return named(bindings.get('this')?.() ?? 'any')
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
    return tidy(visited, this.compilation.project.options)
  }

  private reference(
    node: ts.TypeReferenceNode,
    typeArguments: readonly ts.TypeNode[] | undefined,
    bindings: Bindings,
  ): ts.TypeNode {
    const { head, members } = splitName(node.typeName)
    const symbol = this.meaningOf(head)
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

  /** In a constraint the compiler repeats what the author wrote, so a name there may be that of an import. */
  private meaningOf(name: ts.Identifier): ts.Symbol | undefined {
    // It names Array and its kin without a symbol, and likewise a name that it could not find.
    const symbol = symbolOf(name) ?? this.scope.globalNamed(name.text)
    return symbol && targetOf(this.checker, symbol)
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
    const symbol = this.meaningOf(head)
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

  private moduleType(
    { argument, isTypeOf, qualifier }: ts.ImportTypeNode,
    typeArguments: readonly ts.TypeNode[] | undefined,
  ): ts.TypeNode {
    const name =
      ts.isLiteralTypeNode(argument) && ts.isStringLiteral(argument.literal) ? argument.literal.text : ''
    const path = this.scope.exports.moduleNamed(name)
    if (!path) return this.giveUp(`import('${name.split('/').at(-1)}')`)
    const inner = qualifier && splitName(qualifier)
    const full = [path, ...(inner ? [inner.head.text, ...inner.members] : [])].join('.')
    return isTypeOf ? factory.createTypeQueryNode(verbatim(full)) : named(full, typeArguments)
  }

  private giveUp(name: string): ts.TypeNode {
    this.unreachable.add(name)
    return named('any')
  }
}
