// The part of `typescript/sync` that we use. The checkout builds with TypeScript 6, which cannot supply these types.
import type TS from 'typescript'

interface Handle<Node> {
  resolve(): Node | undefined
}

export interface Symbol {
  name: string
  flags: number
  declarations: readonly Handle<TS.Declaration>[]
  valueDeclaration: Handle<TS.Declaration> | undefined
  getMembers(): ReadonlyMap<string, Symbol>
  getExports(): ReadonlyMap<string, Symbol>
}

export interface Type {
  flags: number
  value?: unknown
  getSymbol(): Symbol | undefined
  getAliasSymbol(): Symbol | undefined
  getAliasTypeArguments(): readonly Type[]
  getProperties(): readonly Symbol[]
  getProperty(name: string): Symbol | undefined
  getCallSignatures(): readonly Signature[]
  getConstructSignatures(): readonly Signature[]
  getNonNullableType(): Type
  getApparentType(): Type
  getStringIndexType(): Type | undefined
  getNumberIndexType(): Type | undefined
  getIndexInfos(): readonly IndexInfo[]
  getBaseTypes(): readonly Type[] | undefined
  getTypes(): readonly Type[]
  getTypeParameters(): readonly Type[]
  isUnionType(): boolean
  isIntersectionType(): boolean
  isStringLiteralType(): boolean
  isNumberLiteralType(): boolean
  isClassOrInterface(): boolean
  isTypeReference(): boolean
}

interface IndexInfo {
  keyType: Type
  valueType: Type
  isReadonly: boolean
  declaration?: Handle<TS.IndexSignatureDeclaration>
}

export interface Signature {
  declaration: Handle<TS.SignatureDeclaration> | undefined
  getParameters(): readonly Symbol[]
  getTypeParameters(): readonly Type[]
  getReturnType(): Type
}

export interface Checker {
  getSymbolAtLocation(nodes: readonly TS.Node[]): (Symbol | undefined)[]
  getShorthandAssignmentValueSymbol(node: TS.Node): Symbol | undefined
  getAliasedSymbol(symbol: Symbol): Symbol
  resolveName(name: string, meaning: number, location?: TS.Node): Symbol | undefined
  getSymbolOfSourceFile(file: string): Symbol | undefined
  getAmbientModules(): readonly Symbol[]
  getExportsOfModule(symbol: Symbol): readonly Symbol[]
  getTypeAtLocation(nodes: readonly TS.Node[]): Type[]
  getTypeFromTypeNode(node: TS.Node): Type
  getTypeOfSymbol(symbol: Symbol): Type
  getDeclaredTypeOfSymbol(symbol: Symbol): Type
  getAwaitedType(type: Type): Type | undefined
  getBaseConstraintOfType(type: Type): Type | undefined
  getTypeArguments(type: Type): readonly Type[]
  getSignatureFromDeclaration(node: TS.Node): Signature
  getResolvedSignature(node: TS.Node): Signature
  getContextualType(node: TS.Node): Type | undefined
  getAnyType(): Type
  getFalseType(): Type
  isArrayType(type: Type): boolean
  isTupleType(type: Type): boolean
  isOptionalParameter(node: TS.Node): boolean
  isTypeAssignableTo(source: Type, target: Type): boolean
  typeToString(type: Type, enclosing?: TS.Node, flags?: number): string
  signatureToString(signature: Signature, enclosing?: TS.Node, flags?: number): string
  typeParameterToDeclaration(type: Type, enclosing?: TS.Node, flags?: number): TS.Node | undefined
}

export interface Diagnostic {
  code: number
  category: number
  text: string
  messageChain?: Diagnostic[]
  fileName?: string
  pos: number
  startPosition?: { line: number; character: number }
  reportsUnnecessary?: boolean
}

/** A call that can also be sent as part of a batch. */
interface Batchable<Input, Output> {
  (input: Input): Output
  gen(input: Input): Generator<unknown, Output>
}

interface Metadata {
  isDefaultLibrary: boolean
  isFromExternalLibrary: boolean
  impliedNodeFormat: TS.ResolutionMode
}

export interface Program {
  getProject(): { checker: Checker }
  getSourceFileNames(): readonly string[]
  getSourceFile: Batchable<string, TS.SourceFile | undefined>
  getSourceFileMetadata: Batchable<string, Metadata | undefined>
  getResolvedModuleFromModuleSpecifier(specifier: TS.Node): Resolution | undefined
  getModeForResolutionAtIndex(file: string, index: number): TS.ResolutionMode
  getSyntacticDiagnostics(files?: readonly string[]): readonly Diagnostic[]
  getSemanticDiagnostics(files?: readonly string[]): readonly Diagnostic[]
  getDeclarationDiagnostics(files?: readonly string[]): readonly Diagnostic[]
  getProgramDiagnostics(): readonly Diagnostic[]
  getGlobalDiagnostics(): readonly Diagnostic[]
}

interface Resolution {
  resolvedFileName: string
  isExternalLibraryImport?: boolean
}

export interface Api {
  printer: { printNode(node: TS.Node): string }
  batch<Output>(...requests: Generator<unknown, Output>[]): Output[]
  createSourceFile(file: string, text: string): { sourceFile: TS.SourceFile }
  parseConfigFileTextToJson(file: string, text: string): { error?: Diagnostic }
  parseConfigFile(file: string): {
    options: TS.CompilerOptions
    fileNames: string[]
    projectReferences?: { path: string }[]
    raw?: unknown
    errors: Diagnostic[]
  }
  createSnapshot(request: {
    createPrograms: [
      {
        rootFiles: readonly string[]
        compilerOptions: TS.CompilerOptions
        options: { projectReferences: { path: string }[] }
      },
    ]
    fileSystem?: { kind: 'layer'; files: Record<string, string> }
  }): { operation: { createdPrograms: [Program] } }
  createModuleResolver(options: TS.CompilerOptions): {
    resolveModuleName(name: string, folder: string, mode?: TS.ResolutionMode): { resolvedModule?: Resolution }
    resolveTypeReferenceDirective(name: string, file: string): { resolvedTypeReferenceDirective?: Resolution }
  }
  close(): void
}
