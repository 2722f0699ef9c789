// Writes a declaration's types so that they mean the same in the file of the definition.
import { targetOf } from '../../analysis/index.js'
import { defaultOf, isGlobalBlock, ts } from '../../compiler/index.js'
import { indentAt } from '../../project/lines.js'
import { grouped } from '../../project/source-text.js'
import { applyEdits, type Edit, quote } from '../../runner/edit/splice.js'
import { isJavaScript } from '../layout.js'
import { CannotMove, type DeclaredType } from '../reading/declared-calls.js'
import type { Scope } from '../reading/hand-written.js'
import type { Imports, Origin } from './imports.js'

export interface TypeParameter {
  name: string
  constraint?: string | undefined
  fallback?: string | undefined
  isConst?: boolean
}

export class TypeWriter {
  /** Whether anything written so far has named the received value's type. */
  usesReceived = false

  constructor(
    private readonly checker: ts.TypeChecker,
    private readonly imports: Imports,
    private readonly destination: ts.Node,
    /** The type parameter that stands for the received value's type. */
    readonly receivedName: string,
  ) {}

  union(types: DeclaredType[]): string {
    const parts = types.map(({ node, scope }) => {
      const text = this.write(node, scope)
      return types.length > 1 && text.includes('=>') ? `(${text})` : text
    })
    return [...new Set(parts)].join(' | ')
  }

  typeParameter(node: ts.TypeParameterDeclaration, scope: Scope): TypeParameter {
    const fallback = defaultOf(node)
    return {
      name: node.name.text,
      constraint: node.constraint && this.write(node.constraint, scope),
      fallback: fallback && this.write(fallback, scope),
      isConst: /^const\s/.test(node.getText()),
    }
  }

  write(root: ts.Node, scope: Scope): string {
    const source = root.getSourceFile()
    const there = this.destination.getSourceFile()
    const start = root.getStart()
    const isForTag = isJavaScript(there)
    const edits: Edit[] = []
    const replace = (pos: number, end: number, text: string): void =>
      void edits.push({ at: pos - start, end: end - start, text })

    const visit = (node: ts.Node): void => {
      if (node.kind === ts.SyntaxKind.ThisType)
        throw new CannotMove(
          'its declaration uses the type `this`, which means something else in a definition',
        )
      const name = firstNameOf(node)
      const renamed = name && this.nameFor(name, scope, node !== root)
      if (name && renamed !== undefined) replace(name.getStart(), name.end, renamed)
      if (ts.isStringLiteral(node)) {
        const isSpecifier =
          ts.isImportTypeNode(node.parent.parent) && node.parent.parent.argument === node.parent
        const text = isSpecifier ? this.imports.rebased(node.text, source, there) : node.text
        replace(node.getStart(), node.end, quote(text, there))
      }
      ts.forEachChild(node, visit)
      // The type goes on one line, so members that only a line break separated need a separator.
      if (isForTag && ts.isTypeLiteralNode(node)) {
        for (const member of node.members.slice(0, -1))
          if (!/[;,]$/.test(member.getText())) replace(member.end, member.end, ';')
      }
    }
    visit(root)

    const text = applyEdits(root.getText(), edits)
    if (isForTag) return onOneLine(text)
    const [from, to] = [indentAt(source.text, start), indentAt(there.text, this.destination.getStart())]
    return ts.isSourceFile(root.parent) ? text : text.replaceAll(`\n${from}`, `\n${to}`)
  }

  /** Undefined where the name can stay as it is. */
  private nameFor(name: ts.Identifier, scope: Scope, isOperand: boolean): string | undefined {
    const { checker, destination } = this
    const symbol = checker.getSymbolAtLocation(name)
    const [declaration] = symbol?.declarations ?? []
    if (!symbol || !declaration || ts.isParameter(declaration)) return undefined
    if (symbol.flags & ts.SymbolFlags.TypeParameter) {
      // The compiler merges the type parameters of an interface's declarations.
      const meaning = symbol.declarations?.map((node) => scope.get(node)).find(Boolean)
      if (meaning === 'received') this.usesReceived = true
      if (typeof meaning !== 'object') return meaning && (meaning === 'received' ? this.receivedName : 'any')
      const text = this.write(meaning.node, meaning.scope)
      return isOperand ? grouped(text) : text
    }

    const { Type, Namespace, Value } = ts.SymbolFlags
    const meaning = ts.findAncestor(name, ts.isTypeQueryNode) ? Value : Type | Namespace
    const rival = checker.resolveName(name.text, destination, meaning)
    const [own, other] = [symbol, rival].map((each) => each && targetOf(checker, each).declarations?.[0])
    if (own && own === other) return undefined

    const block = ts.isModuleBlock(declaration.parent) ? declaration.parent.parent : undefined
    if (block && !isGlobalBlock(block) && ts.isIdentifier(block.name) && !importedBy(declaration))
      return `${block.name.text}.${name.text}`
    const isTaken = checker.resolveName(name.text, destination, Type | Namespace | Value) !== undefined
    const there = destination.getSourceFile()
    if (!isTaken && this.imports.carry(declaration, there, (node) => this.write(node, new Map())))
      return undefined
    const origin = this.originOf(name, declaration)
    return origin ? this.imports.nameFor(origin, name.text, there, isTaken) : `globalThis.${name.text}`
  }

  /** Undefined for a global. */
  private originOf(name: ts.Identifier, declaration: ts.Declaration): Origin | undefined {
    const [source, there] = [name.getSourceFile(), this.destination.getSourceFile()]
    const imported = declaration.getSourceFile() === source ? importedBy(declaration) : undefined
    if (imported) return { ...imported, module: this.imports.rebased(imported.module, source, there) }
    if (
      ts.isSourceFile(declaration.parent) &&
      declaration.parent === source &&
      this.checker.getModuleOf(source)
    )
      return { module: this.imports.exposed(declaration, there), exported: name.text }
    // Inside `declare module 'vitest'`, all that Vitest exports is in scope.
    const block = ts.findAncestor(name, ts.isModuleDeclaration)
    if (
      !block ||
      this.checker.resolveName(name.text, undefined, ts.SymbolFlags.Type | ts.SymbolFlags.Value)
    ) {
      return undefined
    }
    if (ts.isStringLiteral(block.name)) return { module: block.name.text, exported: name.text }
    throw new CannotMove(`the type ${name.text} cannot be named where it is defined`)
  }
}

/** The `a` of a reference to `a.b.C`. */
function firstNameOf(node: ts.Node): ts.Identifier | undefined {
  let name: ts.Node | undefined
  if (ts.isTypeReferenceNode(node)) name = node.typeName
  else if (ts.isTypeQueryNode(node)) name = node.exprName
  else if (ts.isExpressionWithTypeArguments(node)) name = node.expression
  while (name && !ts.isIdentifier(name)) name = ts.forEachChild(name, (child) => child)
  return name
}

function importedBy(declaration: ts.Node): Origin | undefined {
  const specifier = ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier
  if (!specifier || !ts.isStringLiteral(specifier)) return undefined
  const exported = ts.isImportSpecifier(declaration)
    ? (declaration.propertyName ?? declaration.name).text
    : ts.isNamespaceImport(declaration)
      ? '*'
      : 'default'
  return { module: specifier.text, exported }
}

/**
 * Puts a type on one line for a JSDoc tag, which cannot hold a comment. Strings are matched first, to keep their text.
 */
function onOneLine(type: string): string {
  const line = type.replace(/(['"`])(?:\\.|(?!\1).)*\1|(?:\s|\/\/.*|\/\*[^]*?\*\/)+/g, (match, mark) =>
    mark ? match : ' ',
  )
  if (line.includes('*/')) throw new CannotMove('one of its types contains */, which would end a doc comment')
  return line.replace(/^\| /, '').replace(/[;,] \}(?=[^'"`]*$)/g, ' }')
}
