// Rewrites a type as the compiler wrote it, so that it means the same in the companion file.
// Its text is kept, but for names, and for what TypeScript 6 and 7 write differently.
import { isUntyped } from '../../analysis/origins.js'
import { hasQuestionMark, ts } from '../../compiler/index.js'
import { angled, freeName, grouped, quoted } from '../../project/source-text.js'
import type { Compilation } from '../compilation.js'
import type { Meaning } from './names.js'
import { type Bindings, boundTo, TYPE_ARGUMENT, type TypePrinter } from './printer.js'
import { Scope } from './scope.js'
import { copyOf, enumValues, objectText } from './shapes.js'
import { parametersDeclaredBy, splitName, TypeSyntax } from './syntax.js'

export class TypeWriter implements TypePrinter {
  readonly scope: Scope
  readonly syntax: TypeSyntax
  /** The names met that the companion file has no way to refer to. The caller reports and clears them. */
  readonly unreachable = new Set<string>()
  /** Each type met that lies outside the file, and could go missing. The caller reads and clears them. */
  readonly imports = new Set<string>()
  /** How many times a copy has been used. A copy only resembles its original. */
  copiesUsed = 0
  private readonly checker: ts.TypeChecker
  private readonly copies = new Map<ts.Symbol, { name: string; imports: string[] }>()
  /** The constants that stand for imported symbols in computed keys, by their paths. */
  private readonly keys = new Map<string, string>()

  constructor(readonly compilation: Compilation) {
    this.checker = compilation.program.getTypeChecker()
    this.scope = new Scope(compilation)
    this.syntax = new TypeSyntax(compilation.program)
  }

  /** Adds `parameters` to `outer`, each under a name that hides nothing. */
  bind(parameters: readonly ts.TypeParameterDeclaration[], outer: Bindings): Bindings {
    const bindings = new Map(outer)
    const used = new Set(outer.values())
    for (const { name } of parameters) {
      const free = freeName(name.text, (candidate) => used.has(candidate) || this.scope.isTaken(candidate))
      used.add(free)
      bindings.set(name.text, free)
    }
    return bindings
  }

  print(node: ts.Node, outer: Bindings): string {
    const declared = parametersDeclaredBy(node)
    const bindings = declared.length > 0 ? this.bind(declared, outer) : outer

    if (ts.isThisTypeNode(node)) return boundTo(bindings, 'this') ?? 'any'
    if (ts.isStringLiteral(node)) return quoted(node.text)
    // TypeScript 6 escapes every letter outside ASCII here, and 7 none.
    if (ts.isTemplateLiteralToken(node)) return node.getText().replace(/\\(?:\\|u(\w{4}))/g, unescapeLetter)
    if (ts.isUnionTypeNode(node)) return this.union(node.types, bindings)
    if (ts.isTypeLiteralNode(node))
      return objectText(node.members.flatMap((member) => this.member(member, bindings)))
    if (ts.isTypeReferenceNode(node) || ts.isImportTypeNode(node) || ts.isTypeQueryNode(node)) {
      return this.reference(node, bindings)
    }
    // Outside a copied type, this can only be the `this['received']` or `this['typeArgument']` of a TiedSet.
    if (ts.isIndexedAccessTypeNode(node) && ts.isThisTypeNode(node.objectType) && !bindings.has('this')) {
      return node.indexType.getText().slice(1, -1) === 'typeArgument'
        ? (boundTo(bindings, TYPE_ARGUMENT) ?? 'unknown')
        : 'T'
    }
    return splice(node, (child) => this.child(node, child, bindings))
  }

  /** The type of a parameter or of an element that may be left out, without the `| undefined` that says so again. */
  printOptional(node: ts.TypeNode, bindings: Bindings): string {
    const members = ts.isUnionTypeNode(node)
      ? node.types.filter(({ kind }) => kind !== ts.SyntaxKind.UndefinedKeyword)
      : [node]
    const [only, second] = members
    if (!only || second) return this.union(members, bindings)
    return this.print(ts.isParenthesizedTypeNode(only) ? only.type : only, bindings)
  }

  /** The type of a property. Under `exactOptionalPropertyTypes`, its `| undefined` is the author's and stays. */
  printMember(node: ts.TypeNode, bindings: Bindings, isOptional: boolean): string {
    const isExact = this.compilation.project.options.exactOptionalPropertyTypes
    return isOptional && !isExact ? this.printOptional(node, bindings) : this.print(node, bindings)
  }

  /** `[key]`. A computed key is an expression, where `import('…')` would be a call, so a constant stands in. */
  computedKey(meaning: Meaning | undefined, written: string): string | undefined {
    const path = this.valuePath(meaning, written)
    if (!meaning || !path?.startsWith('import(')) return path && `[${path}]`
    const key =
      this.keys.get(path) ??
      this.scope.declare(meaning.symbol.name, (name) => `declare const ${name}: typeof ${path}`)
    this.keys.set(path, key)
    return `[${key}]`
  }

  private child(parent: ts.Node, child: ts.Node, bindings: Bindings): string {
    if (ts.isTypeParameterDeclaration(parent) && child === parent.name) {
      return boundTo(bindings, parent.name.text) ?? parent.name.text
    }
    if (ts.isParameter(parent)) {
      // A type cannot rename the parts of a pattern.
      if (child === parent.name && !ts.isIdentifier(child))
        return `options${parent.parent.parameters.indexOf(parent) || ''}`
      if (child === parent.type && hasQuestionMark(parent)) return this.printOptional(parent.type, bindings)
    }
    if (ts.isPropertySignature(parent) && child === parent.type) {
      return this.printMember(parent.type, bindings, hasQuestionMark(parent))
    }
    const isPredicate = ts.isTypePredicateNode(parent) && child === parent.parameterName
    if (ts.isThisTypeNode(child) && isPredicate) return 'this'
    return ts.isComputedPropertyName(child) ? (this.keyIn(child) ?? '') : this.print(child, bindings)
  }

  /** Each version lists a union's members in an order of its own. Ours is by text, with null and undefined last. */
  private union(members: readonly ts.TypeNode[], bindings: Bindings): string {
    // Sorted before too, since the first type to be copied gets the plain name.
    const texts = members
      .toSorted((a, b) => byText(a.getText(), b.getText()))
      .map((node) => this.print(node, bindings))
    return texts.sort(byText).join(' | ')
  }

  private member(node: ts.TypeElement, bindings: Bindings): string[] {
    const isLost = node.name && ts.isComputedPropertyName(node.name) && this.keyIn(node.name) === undefined
    return isLost ? [] : [this.print(node, bindings)]
  }

  private keyIn({ expression }: ts.ComputedPropertyName): string | undefined {
    return this.computedKey(
      this.syntax.namesAt(expression)?.ofBare(splitName(expression), 'value'),
      expression.getText(),
    )
  }

  private reference(
    node: ts.TypeReferenceNode | ts.ImportTypeNode | ts.TypeQueryNode,
    bindings: Bindings,
  ): string {
    const isValue = ts.isTypeQueryNode(node) || (ts.isImportTypeNode(node) && node.isTypeOf)
    const path = splitName(
      ts.isImportTypeNode(node) ? node.qualifier : ts.isTypeQueryNode(node) ? node.exprName : node.typeName,
    )
    const bound = ts.isTypeReferenceNode(node) && path.length === 1 && boundTo(bindings, path.join())
    if (bound) return bound

    const names = this.syntax.namesAt(node)
    const specifier = ts.isImportTypeNode(node) ? specifierOf(node) : undefined
    const meaning =
      specifier === undefined
        ? names?.ofBare(path, isValue ? 'value' : 'type')
        : names?.ofImported(specifier, path)
    const written = path[0] ?? `import('${specifier?.split('/').at(-1)}')`
    const typeArguments = (): string =>
      angled((node.typeArguments ?? []).map((type) => this.print(type, bindings)))
    if (isValue) {
      const value = this.valuePath(meaning, written)
      return value ? `typeof ${value}${typeArguments()}` : 'any'
    }
    if (!meaning) return this.giveUp(written)

    const { symbol, members } = meaning
    // A type parameter with no binding, or a name that the compiler could not find either.
    if (symbol.flags & ts.SymbolFlags.TypeParameter || !symbol.declarations?.length) return 'any'
    const route = this.scope.pathTo(symbol)
    if (route) {
      const name = [route, ...members].join('.')
      this.noteImport(meaning, name + angled((node.typeArguments ?? []).map(() => 'any')))
      return name + typeArguments()
    }
    this.copiesUsed++
    const member = members[0] === undefined ? undefined : this.checker.getOwnExport(symbol, members[0])
    if (member && member.flags & ts.SymbolFlags.EnumMember) {
      return grouped(enumValues(this.checker.getDeclaredTypeOfSymbol(member)))
    }
    // A package's users cannot reach a namespace, even if it is exported.
    const named = members.length === 0 || this.compilation.isStandalone ? this.lastOf(meaning) : undefined
    return named && named.flags & ts.SymbolFlags.Type
      ? this.copy(named) + typeArguments()
      : this.giveUp(written)
  }

  /** The `Order` of `Shop.Order`. */
  private lastOf({ symbol, members }: Meaning): ts.Symbol | undefined {
    return members.reduce<ts.Symbol | undefined>(
      (found, name) => found && this.checker.getOwnExport(found, name),
      symbol,
    )
  }

  private valuePath(meaning: Meaning | undefined, written: string): string | undefined {
    const path = meaning && this.scope.pathTo(meaning.symbol)
    if (!path) this.unreachable.add(written)
    else this.noteImport(meaning, `typeof ${[path, ...meaning.members].join('.')}`)
    return path && [path, ...meaning.members].join('.')
  }

  private copy(symbol: ts.Symbol): string {
    const wanted = ts.getNameOfDeclaration(symbol.declarations?.[0])?.getText() ?? 'Anonymous'
    const known = this.copies.get(symbol)
    for (const type of known?.imports ?? []) this.imports.add(type)
    return (
      known?.name ??
      this.scope.declare(wanted, (name) => {
        const copy = { name, imports: new Array<string>() }
        this.copies.set(symbol, copy)
        const text = copyOf(this.checker, this, symbol, name)
        copy.imports = [...this.imports].filter((type) => text.includes(type.replace(/<.*/, '')))
        return text
      })
    )
  }

  /** A type that is `any` by design cannot be told from a missing one. Given `any`, a generic alias may be that too. */
  private noteImport(meaning: Meaning, text: string): void {
    const symbol = this.lastOf(meaning)
    if (!symbol) return
    const isStandard = /\/lib\.[^/]*\.d\.ts$/.test(
      symbol.declarations?.[0]?.getSourceFile().fileName ?? '/lib.x.d.ts',
    )
    if (isStandard) return
    const type = text.startsWith('typeof ')
      ? this.checker.getTypeOfSymbol(symbol)
      : this.checker.getDeclaredTypeOfSymbol(symbol)
    const isAlias = text.endsWith('>') && symbol.flags & ts.SymbolFlags.TypeAlias && !type.getSymbol()
    if (!isAlias && !isUntyped(type)) this.imports.add(text)
  }

  private giveUp(name: string): string {
    this.unreachable.add(name)
    return 'any'
  }
}

/** A node's text on one line, with each child replaced. */
function splice(node: ts.Node, write: (child: ts.Node) => string): string {
  const { text } = node.getSourceFile()
  let result = ''
  let end = node.getStart()
  ts.forEachChild(node, (child) => {
    result += text.slice(end, child.getStart()).replace(/\s+/g, ' ') + write(child)
    end = child.end
  })
  const rest = text.slice(end, node.end)
  return result === '' ? rest : result + rest.replace(/\s+/g, ' ')
}

function unescapeLetter(escape: string, code: string | undefined): string {
  const character = code ? String.fromCharCode(parseInt(code, 16)) : ''
  return /\p{L}/u.test(character) ? character : escape
}

function specifierOf({ argument }: ts.ImportTypeNode): string {
  return ts.isLiteralTypeNode(argument) && ts.isStringLiteral(argument.literal) ? argument.literal.text : ''
}

function byText(a: string, b: string): number {
  const rank = (text: string): number => ['null', 'undefined'].indexOf(text)
  return rank(a) - rank(b) || Number(a) - Number(b) || (a < b ? -1 : Number(a > b))
}
