// What running a file loads.
import { isTypeOnlyImport, ts } from '../compiler/index.js'
import {
  absolute,
  DECLARATION_FILE,
  isFile,
  isInPackage,
  JAVASCRIPT_FILE,
  SOURCE_FILE,
} from '../project/paths.js'
import { readText } from '../project/read-text.js'
import { findAll } from '../project/tree.js'
import type { RunnerProject } from '../runner/answers.js'
import { type Obstacle, obstacleToImport } from './sure-to-run.js'

/** All that may be loaded, whether or not it is sure to be. */
export interface Loaded {
  files: Set<string>
  /** The imports that lead to none of the user's files. */
  packages: Import[]
  /** A file among them that chooses what to import at run time. */
  openEnded: string | undefined
  /** Undefined for one of these files or packages that is sure to be loaded. */
  obstacleTo: (loaded: string | Import) => Blocked | undefined
}

/** The import on the way to something that may not run. */
export interface Blocked {
  node: ts.Node
  obstacle: Obstacle
}

export interface Import {
  specifier: string
  from: string
  /** Whether nothing is taken from it, so that it is there for what it does. */
  isForEffect: boolean
  /** Undefined where it is the runner that loads it. */
  node?: ts.Node
}

interface Edge {
  entry: Import
  /** The user's own file behind it, if there is one. */
  target: string | undefined
  /** Null once it is known to have none. */
  blocked?: Blocked | null
}

interface Edges {
  imports: Edge[]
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

  loadedBy(entries: readonly string[]): Loaded {
    const files = new Set(entries.filter((file) => !isInPackage(file)))
    const packages = entries
      .filter(isInPackage)
      .map((file): Import => ({ specifier: file, from: file, isForEffect: true }))
    let openEnded: string | undefined
    for (const file of files) {
      const edges = this.edges.get(file) ?? this.edgesOf(file)
      this.edges.set(file, edges)
      for (const { entry, target } of edges.imports) {
        if (target) files.add(target)
        else packages.push(entry)
      }
      if (edges.isOpenEnded) openEnded ??= file
    }
    let obstacles: Map<string | Import, Blocked | undefined> | undefined
    return {
      files,
      packages,
      openEnded,
      obstacleTo: (loaded) => (obstacles ??= this.obstaclesFrom(entries)).get(loaded),
    }
  }

  /** Follows the sure imports first, so that a file is blocked only if there is no sure way to it. */
  private obstaclesFrom(entries: readonly string[]): Map<string | Import, Blocked | undefined> {
    const reached = new Map<string | Import, Blocked | undefined>(entries.map((file) => [file, undefined]))
    for (const onlySure of [true, false]) {
      for (const [from, earlier] of reached) {
        for (const edge of (typeof from === 'string' && this.edges.get(from)?.imports) || []) {
          const to = edge.target ?? edge.entry
          if (reached.has(to)) continue
          if (edge.blocked === undefined) edge.blocked = this.blockOf(edge)
          if (!onlySure || !edge.blocked) reached.set(to, earlier ?? edge.blocked ?? undefined)
        }
      }
    }
    return reached
  }

  private blockOf({ entry: { node, specifier }, target }: Edge): Blocked | null {
    if (!node) return null
    const isKnownToRunner = /^[.#/]|^[a-z]:/i.test(specifier) || this.aliasOf(specifier) !== undefined
    const obstacle = obstacleToImport(node, specifier) ?? (target && !isKnownToRunner ? 'paths' : undefined)
    return obstacle ? { node, obstacle } : null
  }

  private aliasOf(specifier: string): RunnerProject['aliases'][number] | undefined {
    return this.aliases.find(({ pattern }) => new RegExp(pattern).test(specifier))
  }

  /** The user's own file behind a specifier. */
  resolve(written: string, from: string): string | undefined {
    const alias = this.aliasOf(written)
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
  const stem = path.replace(JAVASCRIPT_FILE, '')
  const candidates = [stem, `${path}/index`].flatMap((start) => EXTENSIONS.map((end) => `${start}.${end}`))
  return [path, ...candidates].find((file) => isFile(file))
}
