// The part of `typescript/sync` that we use. The checkout builds with TypeScript 6, which cannot supply these types.
import type TS from 'typescript'

/** A call that has not been sent yet. */
export type Request<Output> = Generator<unknown, Output>

/** A call that can also be sent as part of a batch. */
interface Batchable<Input extends unknown[], Output> {
  (...input: Input): Output
  gen(...input: Input): Request<Output>
}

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
  getSymbol: Batchable<[], Symbol | undefined>
  getAliasSymbol(): Symbol | undefined
  getAliasTypeArguments(): readonly Type[]
  getProperties(): readonly Symbol[]
  getProperty: Batchable<[name: string], Symbol | undefined>
  getCallSignatures: Batchable<[], readonly Signature[]>
  getConstructSignatures(): readonly Signature[]
  getNonNullableType: Batchable<[], Type>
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
  isTypeParameter(): boolean
}

interface IndexInfo {
  keyType: Type
  valueType: Type
  isReadonly: boolean
  declaration?: Handle<TS.IndexSignatureDeclaration>
}

export interface Signature {
  declaration: Handle<TS.SignatureDeclaration> | undefined
  getParameters: Batchable<[], readonly Symbol[]>
  getTypeParameters: Batchable<[], readonly Type[]>
  getReturnType: Batchable<[], Type>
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
  getTypeFromTypeNode: Batchable<[TS.Node], Type>
  getTypeOfSymbol: Batchable<[Symbol], Type>
  getDeclaredTypeOfSymbol(symbol: Symbol): Type
  getAwaitedType(type: Type): Type | undefined
  getBaseConstraintOfType: Batchable<[Type], Type | undefined>
  getTypeArguments(type: Type): readonly Type[]
  getSignatureFromDeclaration(node: TS.Node): Signature
  getAnyType(): Type
  getFalseType(): Type
  isArrayType: Batchable<[Type], boolean>
  isTupleType(type: Type): boolean
  isOptionalParameter(node: TS.Node): boolean
  isTypeAssignableTo(source: Type, target: Type): boolean
  typeToString: Batchable<[type: Type, enclosing?: TS.Node, flags?: number], string>
  signatureToString(signature: Signature, enclosing?: TS.Node, flags?: number): string
  typeParameterToDeclaration: Batchable<
    [type: Type, enclosing?: TS.Node, flags?: number],
    TS.Node | undefined
  >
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

interface Metadata {
  isDefaultLibrary: boolean
  isFromExternalLibrary: boolean
  impliedNodeFormat: TS.ResolutionMode
}

export interface Program {
  getProject(): { checker: Checker }
  getSourceFileNames(): readonly string[]
  getSourceFile: Batchable<[file: string], TS.SourceFile | undefined>
  getSourceFileMetadata: Batchable<[file: string], Metadata | undefined>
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
  printer: { printNode: Batchable<[TS.Node], string> }
  batch<Output>(...requests: Request<Output>[]): Output[]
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
