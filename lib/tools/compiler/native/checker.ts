import type TS from 'typescript'
import type { TypeChecker } from '../checker.js'
import type * as Native from './api.js'
import { Questions, remembered } from './questions.js'
import { unwrapped, wrappersFor } from './wrappers.js'

export function checkerOf(
  program: Native.Program,
  api: Native.Api,
  builderFlags: (flags: number) => number,
): TypeChecker {
  const { checker } = program.getProject()
  const questions = new Questions(api)
  const { symbols, signatures, types } = wrappersFor(checker, questions)

  const symbolAt = questions.ofList((nodes: TS.Node[]) => checker.getSymbolAtLocation(nodes))
  const typeAt = questions.ofList((nodes: TS.Node[]) => checker.getTypeAtLocation(nodes))
  const typeOfNode = questions.ofEach((node: TS.Node) => checker.getTypeFromTypeNode.gen(node))
  const typeOfSymbol = questions.ofEach((symbol: Native.Symbol) => checker.getTypeOfSymbol.gen(symbol))
  const isArray = questions.ofEach((type: Native.Type) => checker.isArrayType.gen(type))
  const globals = remembered((name: string) =>
    remembered((meaning: number) => symbols.maybe(checker.resolveName(name, meaning))),
  )
  const texts = remembered((flags: number | undefined) =>
    questions.ofEach((type: Native.Type) => checker.typeToString.gen(type, undefined, flags)),
  )
  const parameterTexts = remembered((flags: number) =>
    questions.ofEach(function* (type: Native.Type) {
      if (!type.isTypeParameter()) return undefined
      const node = yield* checker.typeParameterToDeclaration.gen(type, undefined, builderFlags(flags))
      return node && (yield* api.printer.printNode.gen(node))
    }),
  )

  return {
    askTogether: (things) => questions.group(things.map(unwrapped)),
    getSymbolAtLocation: (node) => symbols.maybe(symbolAt(node)),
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

    getTypeAtLocation: (node) => types.of(typeAt(node)),
    getTypeFromTypeNode: (node) => types.of(typeOfNode(node)),
    getTypeOfSymbol: (symbol) => types.of(typeOfSymbol(symbols.inner(symbol))),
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
    getAnyType: () => types.of(checker.getAnyType()),
    getFalseType: () => types.of(checker.getFalseType()),

    isArrayType: (type) => isArray(types.inner(type)),
    isTupleType: (type) => checker.isTupleType(types.inner(type)),
    isOptionalParameter: (node) =>
      // Only a default value needs a look at the parameters after it.
      node.initializer ? checker.isOptionalParameter(node) : node.questionToken !== undefined,
    isTypeAssignableTo: (source, target) =>
      checker.isTypeAssignableTo(types.inner(source), types.inner(target)),

    typeToString: (type, enclosing, flags) =>
      enclosing ? checker.typeToString(types.inner(type), enclosing, flags) : texts(flags)(types.inner(type)),
    signatureToString: (signature, enclosing, flags) =>
      checker.signatureToString(signatures.inner(signature), enclosing, flags),
    typeParameterToString: (parameter, flags) =>
      parameterTexts(flags)(types.inner(parameter)) ?? parameter.getSymbol()?.name ?? '',
  }
}

/** A table's keys have an extra underscore where a name starts with two. */
function named(table: ReadonlyMap<string, Native.Symbol>, name: string): Native.Symbol | undefined {
  return table.get(name.startsWith('__') ? `_${name}` : name)
}
