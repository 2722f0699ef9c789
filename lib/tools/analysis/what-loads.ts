// Why a package's declaration file is in a program.
import { ts } from '../compiler/index.js'
import { absolute, isInPackage } from '../project/paths.js'

/** The entries of the `types` option, and the user's files, that bring `target` in through other packages. */
export function whatLoads(program: ts.Program, target: string): { entries: string[]; files: string[] } {
  if (!isInPackage(target)) return { entries: [], files: [target] }
  const options = program.getCompilerOptions()
  const resolver = ts.createResolver(options)
  const loaders = new Map<string, string[]>()
  for (const file of program.getFileNames()) {
    const source = program.getSourceFile(file)
    for (const loaded of source ? filesNamedIn(source, resolver) : []) {
      loaders.set(loaded, [...(loaders.get(loaded) ?? []), file])
    }
  }
  const chain = new Set([target])
  for (const link of chain)
    for (const file of isInPackage(link) ? (loaders.get(link) ?? []) : []) chain.add(file)

  const config =
    typeof options.configFilePath === 'string' ? options.configFilePath : absolute('tsconfig.json')
  return {
    entries: (options.types ?? []).filter((name) => chain.has(resolver.resolveTypes(name, config) ?? '')),
    files: [...chain].filter((link) => !isInPackage(link)),
  }
}

const SPECIFIER = /\b(?:from|import|require)\s*\(?\s*['"]([^'"\n]+)['"]/g

function filesNamedIn(source: ts.SourceFile, resolver: ts.Resolver): string[] {
  const { fileName, text, referencedFiles, typeReferenceDirectives } = source
  const specifiers = Array.from(text.matchAll(SPECIFIER), ([, specifier = '']) => specifier)
  return [
    ...referencedFiles.map((reference) => absolute(fileName, '..', reference.fileName)),
    ...typeReferenceDirectives.flatMap(
      (reference) => resolver.resolveTypes(reference.fileName, fileName) ?? [],
    ),
    ...([ts.ModuleKind.ESNext, ts.ModuleKind.CommonJS] as const).flatMap((mode) =>
      specifiers.flatMap((specifier) => resolver.resolveModule(specifier, fileName, mode)?.file ?? []),
    ),
  ]
}
