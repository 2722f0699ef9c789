// Finds what each name refers to, in a type as the compiler wrote it.
import { targetOf } from '../../analysis/index.js'
import { ts } from '../../compiler/index.js'

/** A symbol, and the names that follow it: `Colour` and `Red`. */
export interface Meaning {
  symbol: ts.Symbol
  members: string[]
}

interface Mentions {
  /** The named types that the type is made of. */
  symbols: Set<ts.Symbol>
  /** The declarations of its parts. A name that is not among `symbols`, such as a union's, is in scope at one. */
  places: Set<ts.Node>
}

export class Names {
  private readonly checker: ts.TypeChecker
  private found: Mentions | undefined

  constructor(
    private readonly program: ts.Program,
    private readonly roots: (ts.Type | ts.Signature)[],
    private readonly origin: ts.Node | undefined,
  ) {
    this.checker = program.getTypeChecker()
  }

  private get mentions(): Mentions {
    return (this.found ??= mentionsIn(this.checker, this.roots, this.origin))
  }

  /** Undefined if nothing has the name, or if two unexported types of that name are in the one type. */
  ofBare([name = '', ...members]: string[], kind: 'type' | 'value'): Meaning | undefined {
    const { Type, Value, Namespace } = ts.SymbolFlags
    const meaning = kind === 'value' ? Value : members.length > 0 ? Namespace : Type
    const named = [...this.mentions.symbols].filter(
      (symbol) => symbol.name === name && symbol.flags & meaning,
    )
    const [only, second] = named.length > 1 ? named.filter((symbol) => this.isWrittenBare(symbol)) : named
    const symbol = only ?? this.inScope(name, meaning)
    return symbol && !second ? { symbol: targetOf(this.checker, symbol), members } : undefined
  }

  /** For `import("specifier").a.b`. With no names it is the module, or what `export =` gives. */
  ofImported(specifier: string, [name, ...members]: string[]): Meaning | undefined {
    const isFromThere = ({ declarations = [] }: ts.Symbol): boolean =>
      declarations.some((node) => isFileOf(specifier, node.getSourceFile().fileName))
    const mentioned = [...this.mentions.symbols].find((symbol) => symbol.name === name && isFromThere(symbol))
    if (mentioned) return { symbol: mentioned, members }
    for (const module of this.modulesNamed(specifier)) {
      const symbol =
        name === undefined
          ? (this.checker.getOwnExport(module, 'export=') ?? module)
          : (this.checker.getOwnExport(module, name) ??
            this.checker.getExportsOfModule(module).find((member) => member.name === name))
      if (symbol) return { symbol: targetOf(this.checker, symbol), members }
    }
    return undefined
  }

  private isWrittenBare(symbol: ts.Symbol): boolean {
    const type = this.checker.getDeclaredTypeOfSymbol(symbol)
    return !this.checker
      .typeToString(type, undefined, ts.TypeFormatFlags.UseFullyQualifiedType)
      .startsWith('import(')
  }

  /** A file's own declaration comes before a global of the same name. */
  private inScope(name: string, meaning: number): ts.Symbol | undefined {
    const global = this.checker.resolveName(name, undefined, meaning)
    for (const place of [...this.mentions.places, ...(global ? [] : this.program.getOwnSourceFiles())]) {
      const symbol = this.checker.resolveName(name, place, meaning)
      if (symbol && symbol !== global) return symbol
    }
    return global
  }

  /** In a constraint the compiler may repeat what the author wrote, and the specifier then starts from their file. */
  private modulesNamed(specifier: string): ts.Symbol[] {
    const files = this.program.getFileNames().filter((file) => isFileOf(specifier, file))
    if (files.length === 0) {
      const ambient = this.checker.getAmbientModules().find(({ name }) => name === `"${specifier}"`)
      if (ambient) return [ambient]
      const resolver = ts.createResolver(this.program.getCompilerOptions())
      for (const place of this.mentions.places) {
        const found = resolver.resolveModule(specifier, place.getSourceFile().fileName, ts.ModuleKind.ESNext)
        if (found) files.push(found.file)
      }
    }
    return files
      .flatMap((file) => this.program.getSourceFile(file) ?? [])
      .flatMap((source) => this.checker.getModuleOf(source) ?? [])
  }
}

/** The compiler names a module by its path, mostly without the extension. */
function isFileOf(specifier: string, file: string): boolean {
  return file.startsWith(specifier) && /^(?:(?:\.d)?\.\w+)?$/.test(file.slice(specifier.length))
}

/** Goes through a type as far as the compiler spells it out, which is as far as the named types in it. */
function mentionsIn(
  checker: ts.TypeChecker,
  roots: (ts.Type | ts.Signature)[],
  origin: ts.Node | undefined,
): Mentions {
  const symbols = new Set<ts.Symbol>()
  const places = new Set(origin ? [origin] : [])
  const parts = new Set(roots)
  const typeOf = (member: ts.Symbol): ts.Type => {
    const [declaration] = member.declarations ?? []
    if (declaration) places.add(declaration)
    return checker.getTypeOfSymbol(member)
  }
  const partsOf = (part: ts.Type | ts.Signature): readonly (ts.Type | ts.Signature | undefined)[] => {
    if ('getReturnType' in part) {
      return [...part.parameters.map(typeOf), part.getReturnType(), ...(part.typeParameters ?? [])]
    }
    const { Object, TypeParameter } = ts.TypeFlags
    const { Class, Interface, Enum } = ts.SymbolFlags
    const symbol = part.aliasSymbol ?? part.getSymbol()
    if (symbol) symbols.add(symbol)
    if (symbol?.declarations?.[0]) places.add(symbol.declarations[0])
    // The body of an alias is spelt out where the alias itself is being copied.
    const isCopied = part.aliasSymbol?.declarations?.some((node) => node === origin)
    if (part.aliasSymbol && !isCopied) return part.aliasTypeArguments ?? []
    if (part.isUnionOrIntersection()) return part.types
    if (part.flags & TypeParameter) return [part.getConstraint()]
    if (!(part.flags & Object)) return []
    const own = part.getSymbol()
    if (own && own !== symbol) symbols.add(own)
    if (!own || own.flags & (Class | Interface | Enum)) return checker.getTypeArguments(part)
    return [
      ...part.getProperties().map(typeOf),
      ...part.getCallSignatures(),
      ...part.getConstructSignatures(),
      ...checker.getIndexInfosOfType(part).map(({ type }) => type),
    ]
  }
  for (const part of parts) {
    // A recursive generic type can make new parts for ever.
    if (parts.size > MAX_PARTS) break
    for (const inner of partsOf(part)) if (inner) parts.add(inner)
  }
  return { symbols, places }
}

const MAX_PARTS = 2000
