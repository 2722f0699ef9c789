// The names that the companion file can use, and the declarations that it needs beside its members.
import { ts } from '../../compiler/index.js'
import type { Compilation } from '../compilation.js'
import { freeName } from '../../project/source-text.js'
import { Exports } from './exports.js'

/** The companion file has these names for its own use. */
const RESERVED = [
  'T',
  'Assertion',
  'Receives',
  'Subject',
  'Part',
  'MatchwrightEnv',
  'Found',
  'Keys',
  'Linked',
  'Matches',
  'Needing',
  'Stale',
  'Widening',
  'MatcherContext',
  'MatcherResult',
  'MatcherSet',
  'MatchersOf',
  'TiedSet',
]

export class Scope {
  readonly exports: Exports
  /** Top-level declarations by name, in the order in which they were first needed. */
  readonly declarations = new Map<string, string>()
  private readonly checker: ts.TypeChecker

  constructor(private readonly compilation: Compilation) {
    this.checker = compilation.program.getTypeChecker()
    this.exports = new Exports(compilation)
  }

  isTaken(name: string): boolean {
    return RESERVED.includes(name) || this.declarations.has(name) || this.globalNamed(name) !== undefined
  }

  /** Adds a declaration under a free name. `write` gets the name first, since a type may refer to itself. */
  declare(wanted: string, write: (name: string) => string): string {
    const name = freeName(wanted, (candidate) => this.isTaken(candidate))
    this.declarations.set(name, '')
    this.declarations.set(name, write(name))
    return name
  }

  /** How to refer to `symbol` where it stands, or undefined if it is private to its file. */
  pathTo(symbol: ts.Symbol): string | undefined {
    const declaration = symbol.declarations?.[0]
    if (!declaration) return symbol.name === 'globalThis' ? symbol.name : undefined
    if (this.compilation.isStandalone && this.isOwn(symbol)) return undefined
    if (this.globalNamed(symbol.name)?.declarations?.includes(declaration)) {
      // Without a config, one script's types are not visible to the next.
      if (declaration.flags & ts.NodeFlags.JavaScriptFile) return undefined
      return RESERVED.includes(symbol.name) ? `globalThis.${symbol.name}` : symbol.name
    }
    return this.exports.pathTo(symbol) ?? this.pathThroughHolder(symbol, declaration)
  }

  /** Whether only the project declares it. Its globals and ambient modules do not reach a package's users. */
  private isOwn({ declarations = [] }: ts.Symbol): boolean {
    const own = this.compilation.program.getOwnSourceFiles()
    return declarations.every((node) => own.includes(node.getSourceFile()))
  }

  /** `Intl.Locale` by way of `Intl`, and `Symbol.iterator` by way of `Symbol`. */
  private pathThroughHolder(symbol: ts.Symbol, { parent }: ts.Declaration): string | undefined {
    if (ts.isInterfaceDeclaration(parent) && parent.name.text === 'SymbolConstructor')
      return `Symbol.${symbol.name}`
    const container = ts.findAncestor(
      parent,
      (node): node is ts.ModuleDeclaration | ts.EnumDeclaration =>
        ts.isModuleDeclaration(node) || ts.isEnumDeclaration(node),
    )
    const holder = container && this.checker.getSymbolAtLocation(container.name)
    const declarations = holder && this.checker.getOwnExport(holder, symbol.name)?.declarations
    const isMember = declarations?.some((node) => symbol.declarations?.includes(node))
    const path = holder && isMember && this.pathTo(holder)
    return path ? `${path}.${symbol.name}` : undefined
  }

  globalNamed(name: string): ts.Symbol | undefined {
    const { Type, Value, Namespace } = ts.SymbolFlags
    return this.checker.resolveName(name, undefined, Type | Value | Namespace)
  }
}
