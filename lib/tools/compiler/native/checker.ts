import type TS from 'typescript'
import type { Signature, Type, TypeChecker } from '../checker.js'
import type * as Native from './api.js'
import { batched, remembered, WrappedType, Wrappers, wrapSignature, wrapSymbol } from './wrappers.js'

export function checkerOf(
  program: Native.Program,
  printer: Native.Api['printer'],
  builderFlags: (flags: number) => number,
): TypeChecker {
  const { checker } = program.getProject()
  const symbols = new Wrappers(wrapSymbol)
  const signatures: Wrappers<Native.Signature, Signature> = new Wrappers((inner) => wrapSignature(inner, all))
  const types: Wrappers<Native.Type, Type> = new Wrappers((inner): Type => new WrappedType(inner, all))
  const all = { checker, symbols, signatures, types }

  const getSymbolsAtLocations = batched((nodes: TS.Node[]) =>
    checker.getSymbolAtLocation(nodes).map(symbols.maybe),
  )
  const getTypesAtLocations = batched((nodes: TS.Node[]) => checker.getTypeAtLocation(nodes).map(types.of))
  const globals = remembered((name: string) =>
    remembered((meaning: number) => symbols.maybe(checker.resolveName(name, meaning))),
  )
  const texts = remembered((type: Type) =>
    remembered((flags: number | undefined) => checker.typeToString(types.inner(type), undefined, flags)),
  )

  return {
    getSymbolsAtLocations,
    getSymbolAtLocation: (node) => getSymbolsAtLocations([node])[0],
    getShorthandAssignmentValueSymbol: (node) =>
      symbols.maybe(checker.getShorthandAssignmentValueSymbol(node)),
    getAliasedSymbol: remembered((symbol) => symbols.of(checker.getAliasedSymbol(symbols.inner(symbol)))),
    resolveName: (name, location, meaning) =>
      location ? symbols.maybe(checker.resolveName(name, meaning, location)) : globals(name)(meaning),
    getModuleOf: remembered(({ fileName }) => symbols.maybe(checker.getSymbolOfSourceFile(fileName))),
    getModuleNamedBy(specifier) {
      const file = program.getResolvedModuleFromModuleSpecifier(specifier)?.resolvedFileName
      return file && program.getSourceFileMetadata(file)
        ? symbols.maybe(checker.getSymbolOfSourceFile(file))
        : undefined
    },
    getAmbientModules: () => checker.getAmbientModules().map(symbols.of),
    getExportsOfModule: (module) => checker.getExportsOfModule(symbols.inner(module)).map(symbols.of),
    getOwnExport: (symbol, name) => symbols.maybe(named(symbols.inner(symbol).getExports(), name)),
    getOwnMember: (symbol, name) => symbols.maybe(named(symbols.inner(symbol).getMembers(), name)),

    getTypesAtLocations,
    getTypeAtLocation: (node) => getTypesAtLocations([node])[0] ?? types.of(checker.getAnyType()),
    getTypeFromTypeNode: remembered((node) => types.of(checker.getTypeFromTypeNode(node))),
    getTypeOfSymbol: remembered((symbol) => types.of(checker.getTypeOfSymbol(symbols.inner(symbol)))),
    getDeclaredTypeOfSymbol: remembered((symbol) =>
      types.of(checker.getDeclaredTypeOfSymbol(symbols.inner(symbol))),
    ),
    getApparentType: (type) => types.of(types.inner(type).getApparentType()),
    getAwaitedType: (type) => types.maybe(checker.getAwaitedType(types.inner(type))),
    getTypeArguments: remembered((type) =>
      types.inner(type).isTypeReference() ? checker.getTypeArguments(types.inner(type)).map(types.of) : [],
    ),
    getIndexInfosOfType: (type) =>
      types
        .inner(type)
        .getIndexInfos()
        .map(({ keyType, valueType, isReadonly, declaration }) => ({
          keyType: types.of(keyType),
          type: types.of(valueType),
          isReadonly,
          declaration: declaration?.resolve(),
        })),
    getSignatureFromDeclaration: (node) => signatures.of(checker.getSignatureFromDeclaration(node)),
    getResolvedSignature: (call) => signatures.of(checker.getResolvedSignature(call)),
    getContextualType: (node) => types.maybe(checker.getContextualType(node)),
    getAnyType: () => types.of(checker.getAnyType()),
    getFalseType: () => types.of(checker.getFalseType()),

    isArrayType: (type) => checker.isArrayType(types.inner(type)),
    isTupleType: (type) => checker.isTupleType(types.inner(type)),
    isOptionalParameter: (node) =>
      // Only a default value needs a look at the parameters after it.
      node.initializer ? checker.isOptionalParameter(node) : node.questionToken !== undefined,
    isTypeAssignableTo: (source, target) =>
      checker.isTypeAssignableTo(types.inner(source), types.inner(target)),

    typeToString: (type, enclosing, flags) =>
      enclosing ? checker.typeToString(types.inner(type), enclosing, flags) : texts(type)(flags),
    signatureToString: (signature, enclosing, flags) =>
      checker.signatureToString(signatures.inner(signature), enclosing, flags),
    typeParameterToString(parameter, enclosing, flags = 0) {
      const node = checker.typeParameterToDeclaration(types.inner(parameter), enclosing, builderFlags(flags))
      return node ? printer.printNode(node) : (parameter.getSymbol()?.name ?? '')
    },
  }
}

/** A table's keys have an extra underscore where a name starts with two. */
function named(table: ReadonlyMap<string, Native.Symbol>, name: string): Native.Symbol | undefined {
  return table.get(name.startsWith('__') ? `_${name}` : name)
}
