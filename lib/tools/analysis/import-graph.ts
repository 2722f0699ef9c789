// What running a file loads.
import { isTypeOnlyImport, ts } from '../compiler/index.js'
import { absolute, DECLARATION_FILE, isFile, isInPackage, SOURCE_FILE } from '../project/paths.js'
import { readText } from '../project/read-text.js'
import { findAll } from '../project/tree.js'
import type { RunnerProject } from '../runner/answers.js'

export interface Loaded {
  files: Set<string>
  /** The imports that lead to none of the user's files. */
  packages: Import[]
  /** A file among them that chooses what to import at run time. */
  openEnded: string | undefined
}

export interface Import {
  specifier: string
  from: string
  /** Whether nothing is taken from it, so that it is there for what it does. */
  isForEffect: boolean
  /** Undefined where it is the runner that loads it. */
  node?: ts.Node
}

/** One file's imports, each with the user's own file behind it, if there is one. */
interface Edges {
  imports: { entry: Import; target: string | undefined }[]
  isOpenEnded: boolean
}

const EXTENSIONS = ['ts', 'tsx', 'mts', 'cts', 'js', 'jsx', 'mjs', 'cjs']

/** Follows imports as a runner does, which takes no notice of types or of declaration files. */
export class ImportGraph {
  private readonly edges = new Map<string, Edges>()
  private readonly resolver: ts.Resolver

  constructor(
    options: ts.CompilerOptions,
    private readonly aliases: RunnerProject['aliases'] = [],
    private readonly root = '',
  ) {
    this.resolver = ts.createResolver(options)
  }

  loadedBy(entries: readonly string[], follows: (entry: Import) => boolean = () => true): Loaded {
    const files = new Set(entries.filter((file) => !isInPackage(file)))
    const packages = entries
      .filter(isInPackage)
      .map((file): Import => ({ specifier: file, from: file, isForEffect: true }))
    let openEnded: string | undefined
    for (const file of files) {
      const edges = this.edges.get(file) ?? this.edgesOf(file)
      this.edges.set(file, edges)
      for (const { entry, target } of edges.imports.filter(({ entry }) => follows(entry))) {
        if (target) files.add(target)
        else packages.push(entry)
      }
      if (edges.isOpenEnded) openEnded ??= file
    }
    return { files, packages, openEnded }
  }

  /** The user's own file behind a specifier. */
  resolve(written: string, from: string): string | undefined {
    const alias = this.aliases.find(({ pattern }) => new RegExp(pattern).test(written))
    const specifier = alias ? written.replace(new RegExp(alias.pattern), alias.replacement) : written
    if (/^(?:\.|\/|[a-z]:[\\/])/i.test(specifier)) {
      // To Vite, a leading slash may also mean the project's root.
      const file = findModuleFile(absolute(from, '..', specifier)) ?? findModuleFile(this.root + specifier)
      if (file || !alias) return file && !isInPackage(file) ? file : undefined
    }
    const found = this.resolver.resolveModule(written, from)
    if (!found || found.isInPackage || isInPackage(found.file)) return undefined
    return findModuleFile(found.file.replace(DECLARATION_FILE, '')) ?? found.file
  }

  private edgesOf(file: string): Edges {
    if (!SOURCE_FILE.test(file)) return { imports: [], isOpenEnded: false }
    const { imports, isOpenEnded } = importsIn(file)
    return {
      imports: imports.map((entry) => ({ entry, target: this.resolve(entry.specifier, file) })),
      isOpenEnded,
    }
  }
}

export function importsIn(file: string): { imports: Import[]; isOpenEnded: boolean; source: ts.SourceFile } {
  const source = ts.parse(file, readText(file) ?? '')
  const calls = /\b(?:require|import)\w*\s*[(.<]/.test(source.text)
    ? findAll(source, ts.isCallExpression)
    : []
  const requests = [...source.statements.flatMap(staticRequest), ...calls.flatMap(dynamicRequest)]
  const imports = requests.flatMap(({ name, ...rest }) =>
    name && ts.isStringLiteralLike(name) ? { ...rest, specifier: name.text, from: file } : [],
  )
  return { imports, isOpenEnded: imports.length < requests.length, source }
}

interface Request {
  node: ts.Node
  name: ts.Expression | undefined
  isForEffect: boolean
}

function staticRequest(node: ts.Statement): Request[] {
  if (ts.isImportDeclaration(node) && !isTypeOnlyImport(node)) {
    return [{ node, name: node.moduleSpecifier, isForEffect: !node.importClause }]
  }
  if (ts.isExportDeclaration(node) && node.moduleSpecifier && !node.isTypeOnly) {
    return [{ node, name: node.moduleSpecifier, isForEffect: false }]
  }
  if (ts.isImportEqualsDeclaration(node) && ts.isExternalModuleReference(node.moduleReference)) {
    return [{ node, name: node.moduleReference.expression, isForEffect: false }]
  }
  return []
}

function dynamicRequest(node: ts.CallExpression): Request[] {
  const { expression: callee, parent } = node
  if (ts.isCallExpression(callee)) return []
  const name = callee.getText()
  if (name === 'import.meta.glob') return [{ node, name: undefined, isForEffect: true }]
  if (!/^(?:import|require|\w+\.(?:require|import)Actual)$/.test(name)) return []
  const isWrapped = ts.isAwaitExpression(parent) || ts.isVoidExpression(parent)
  return [
    {
      node,
      name: node.arguments[0],
      isForEffect: ts.isExpressionStatement(isWrapped ? parent.parent : parent),
    },
  ]
}

/** A runner finds `./x.js` in x.ts, and `./x` in x.ts or x/index.ts. */
export function findModuleFile(path: string): string | undefined {
  const stem = path.replace(/\.[cm]?jsx?$/, '')
  const candidates = [stem, `${path}/index`].flatMap((start) => EXTENSIONS.map((end) => `${start}.${end}`))
  return [path, ...candidates].find((file) => isFile(file))
}
