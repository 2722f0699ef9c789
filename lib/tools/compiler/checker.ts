// The part of the type checker that the tools use. The names are those of TypeScript 6, whose objects fit as they are.
import type TS from 'typescript'

export interface Symbol {
  readonly name: string
  readonly flags: TS.SymbolFlags
  readonly declarations?: readonly TS.Declaration[] | undefined
  readonly valueDeclaration?: TS.Declaration | undefined
}

export interface Type {
  readonly flags: TS.TypeFlags
  readonly aliasSymbol?: Symbol | undefined
  readonly aliasTypeArguments?: readonly Type[] | undefined
  getSymbol(): Symbol | undefined
  getProperties(): Symbol[]
  getProperty(name: string): Symbol | undefined
  getCallSignatures(): readonly Signature[]
  getConstructSignatures(): readonly Signature[]
  getNonNullableType(): Type
  getStringIndexType(): Type | undefined
  getNumberIndexType(): Type | undefined
  /** The base constraint: `string` for `K extends keyof O`, where `O` has only names. */
  getConstraint(): Type | undefined
  getBaseTypes(): readonly Type[] | undefined
  isUnion(): this is { types: readonly Type[] }
  isUnionOrIntersection(): this is { types: readonly Type[] }
  isStringLiteral(): this is { value: string }
  isNumberLiteral(): this is { value: number }
  isClassOrInterface(): this is { typeParameters: readonly Type[] | undefined }
}

export interface Signature {
  readonly declaration?: TS.SignatureDeclaration | TS.JSDocSignature | undefined
  readonly parameters: readonly Symbol[]
  readonly typeParameters?: readonly Type[] | undefined
  getReturnType(): Type
}

interface IndexInfo {
  keyType: Type
  type: Type
  isReadonly: boolean
  declaration?: TS.IndexSignatureDeclaration | undefined
}

export interface TypeChecker {
  /**
   * Says that these will be asked the same questions, and so will what the answers lead to. On TypeScript 7, where
   * each call is a round trip to another process, one request then serves them all.
   */
  askTogether(things: readonly TS.Node[] | readonly Symbol[]): void
  getSymbolAtLocation(node: TS.Node): Symbol | undefined
  getShorthandAssignmentValueSymbol(node: TS.Node): Symbol | undefined
  getAliasedSymbol(symbol: Symbol): Symbol
  /** Without a location, only a global is found. */
  resolveName(name: string, location: TS.Node | undefined, meaning: TS.SymbolFlags): Symbol | undefined
  /** The symbol of an ES module or of a CommonJS file. A script has none. */
  getModuleOf(source: TS.SourceFile): Symbol | undefined
  /** The module behind the specifier of an import or a `require`. */
  getModuleNamedBy(specifier: TS.StringLiteralLike): Symbol | undefined
  getAmbientModules(): Symbol[]
  getExportsOfModule(module: Symbol): Symbol[]
  /** From the symbol's own table: an export of a module or namespace, a member of an enum, or `export=`. */
  getOwnExport(symbol: Symbol, name: string): Symbol | undefined
  /** A member of an interface as it is declared, with `this` not yet replaced. */
  getOwnMember(symbol: Symbol, name: string): Symbol | undefined

  getTypeAtLocation(node: TS.Node): Type
  getTypeFromTypeNode(node: TS.TypeNode): Type
  getTypeOfSymbol(symbol: Symbol): Type
  getDeclaredTypeOfSymbol(symbol: Symbol): Type
  getApparentType(type: Type): Type
  getAwaitedType(type: Type): Type | undefined
  /** Empty for a type that is no instance of a generic class, interface or tuple. */
  getTypeArguments(type: Type): readonly Type[]
  getIndexInfosOfType(type: Type): readonly IndexInfo[]
  getSignatureFromDeclaration(node: TS.SignatureDeclaration): Signature | undefined
  /** A type that cannot be found also has the `Any` flag, but is not this type. */
  getAnyType(): Type
  getFalseType(): Type

  isArrayType(type: Type): boolean
  isTupleType(type: Type): boolean
  isOptionalParameter(node: TS.ParameterDeclaration): boolean
  isTypeAssignableTo(source: Type, target: Type): boolean

  typeToString(type: Type, enclosing?: TS.Node, flags?: TS.TypeFormatFlags): string
  signatureToString(signature: Signature, enclosing?: TS.Node, flags?: TS.TypeFormatFlags): string
  /** `K extends keyof O = never`. */
  typeParameterToString(parameter: Type, flags: TS.TypeFormatFlags): string
}
