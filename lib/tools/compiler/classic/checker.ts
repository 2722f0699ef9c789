import type TS from 'typescript'
import type { TypeChecker } from '../checker.js'

/** The compiler's own checker, with the few methods that ours adds. It is only ever given its own types and symbols. */
export function checkerOf(ts: typeof TS, checker: TS.TypeChecker): TypeChecker {
  const printer = ts.createPrinter({ removeComments: true })
  const nowhere = ts.createSourceFile('types.ts', '', ts.ScriptTarget.Latest)
  const isReference = (type: TS.Type): type is TS.TypeReference =>
    'objectFlags' in type && (Number(type.objectFlags) & ts.ObjectFlags.Reference) !== 0
  // The public API gives no symbol for a CommonJS file. The field is in every version from 5 to 6.
  const getModuleOf = (source: TS.SourceFile & { symbol?: TS.Symbol }): TS.Symbol | undefined =>
    checker.getSymbolAtLocation(source) ?? source.symbol
  return {
    ...checker,
    askTogether() {},
    resolveName: (name, location, meaning) => checker.resolveName(name, location, meaning, false),
    getModuleOf,
    getModuleNamedBy(specifier) {
      // For a CommonJS file, the symbol is that of the exported value.
      const source = checker.getSymbolAtLocation(specifier)?.declarations?.[0]?.getSourceFile()
      return source && getModuleOf(source)
    },
    getOwnExport: (symbol: TS.Symbol, name) => symbol.exports?.get(ts.escapeLeadingUnderscores(name)),
    getOwnMember: (symbol: TS.Symbol, name) => symbol.members?.get(ts.escapeLeadingUnderscores(name)),
    getTypeArguments: (type: TS.Type) => (isReference(type) ? checker.getTypeArguments(type) : []),
    typeParameterToString(parameter: TS.TypeParameter, flags) {
      const builderFlags =
        (flags & ts.TypeFormatFlags.NodeBuilderFlagsMask) | ts.NodeBuilderFlags.IgnoreErrors
      const node = checker.typeParameterToDeclaration(parameter, undefined, builderFlags)
      return node ? printer.printNode(ts.EmitHint.Unspecified, node, nowhere) : parameter.symbol.name
    },
  }
}
