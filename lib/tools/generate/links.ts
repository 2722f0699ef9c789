// Finds the exported set that holds a matcher. A member that is mapped over that set's keys leads an editor to the
// definition, and takes part in its references and renames.
import { declarationOf, isOurs, unwrap, valueOf } from '../analysis/origins.js'
import { isObjectMethod } from '../analysis/object-changes.js'
import type { RegisteredMatcher } from '../analysis/index.js'
import { ts } from '../compiler/index.js'
import type { Config } from '../project/config.js'
import { wouldInclude } from '../project/inclusion.js'
import { otherConfigs } from '../project/other-configs.js'
import { isIdentifier } from '../project/source-text.js'
import { returnedBy } from '../project/tree.js'
import type { Compilation } from './compilation.js'
import type { Exports } from './types/exports.js'

export interface ExportedSet {
  /** `import('./matchers.js').matchers`. */
  path: string
  /** What to name it after. */
  title: string
  /** All its members, matchers or not. */
  keys: string[]
}

export class Links {
  private readonly checker: ts.TypeChecker
  private readonly sets = new Map<ts.Node, ExportedSet | undefined>()
  private configs: Config[] | undefined

  constructor(
    private readonly compilation: Compilation,
    private readonly exports: Exports,
  ) {
    this.checker = compilation.program.getTypeChecker()
  }

  /** `registeredIn` is the file that registers the matcher. */
  setOf({ name, declaration }: RegisteredMatcher, registeredIn: string): ExportedSet | undefined {
    const source = declaration.getSourceFile()
    const isLiteral = ts.isObjectLiteralExpression(declaration.parent)
    const holder = isLiteral ? declaration.parent : source
    if (!this.sets.has(holder))
      this.sets.set(holder, this.mayImport([source.fileName, registeredIn]) ? this.read(holder) : undefined)
    const set = this.sets.get(holder)
    return set?.keys.includes(name) && (isLiteral || this.isExported(source, name, declaration))
      ? set
      : undefined
  }

  private isExported(source: ts.SourceFile, name: string, declaration: ts.Node): boolean {
    const module = this.checker.getModuleOf(source)
    const member = module && this.checker.getOwnExport(module, name)
    return member?.declarations?.some((node) => node === declaration) === true
  }

  private read(holder: ts.Node): ExportedSet | undefined {
    const source = holder.getSourceFile()
    const module = this.exports.ownModule(source)[0]
    if (!module || !this.compilation.program.getOwnSourceFiles().includes(source)) return undefined
    const title = source.fileName.replace(/^.*\/|\..*$/g, '')
    const assigned = this.checker.getOwnExport(module.symbol, 'export=')
    const candidates = [
      { symbol: assigned ?? module.symbol, path: module.text, title },
      ...(holder === source ? [] : this.checker.getExportsOfModule(module.symbol))
        .filter(({ name }) => isIdentifier(name))
        .map((symbol) => ({
          symbol,
          path: `${module.text}.${symbol.name}`,
          title: symbol.name === 'default' ? title : symbol.name,
        })),
    ]
    for (const { symbol, path, title } of candidates) {
      const members = this.checker.getTypeOfSymbol(symbol).getProperties()
      const nodes = members.flatMap(({ declarations = [] }) => declarations)
      const isHolder = holder === source ? !assigned : nodes.some(({ parent }) => parent === holder)
      if (!isHolder) continue
      // Only a module's keys are known without a look at its values.
      const needed =
        holder === source
          ? []
          : [holder, ...(symbol.declarations ?? []).flatMap((node) => valueOf(node) ?? [])]
      if (needed.some((node) => this.needsExpect(node, new Set()))) return undefined
      return { path, title, keys: members.map(({ name }) => name) }
    }
    return undefined
  }

  /** Whether the type of `node` may depend on that of `expect`. The type of `expect` cannot then depend on it. */
  private needsExpect(node: ts.Node, seen: Set<ts.Node>): boolean {
    if (seen.has(node) || ts.isFunctionLike(node)) return false
    seen.add(node)
    const inner: ts.Node[] = []
    if (ts.isIdentifier(node)) {
      if (node.text === 'expect') return true
      const declaration = declarationOf(this.checker, node)
      inner.push(...[declaration && valueOf(declaration)].filter((value) => value !== undefined))
    } else if (
      ts.isCallExpression(node) &&
      !isObjectMethod(node.expression, 'assign', 'freeze') &&
      !isOurs(this.checker, node.expression, 'defineMatchers')
    ) {
      const declaration = declarationOf(this.checker, unwrap(node.expression))
      inner.push(
        ...[declaration && (valueOf(declaration) ?? declaration), ...node.arguments].flatMap(resultsOf),
      )
    }
    ts.forEachChild(node, (child) => void inner.push(child))
    return inner.some((part) => this.needsExpect(part, seen))
  }

  /** An import would pull the set into each program that has the companion file, even one that leaves the set out on purpose. */
  private mayImport(files: string[]): boolean {
    const { project, standIn } = this.compilation
    this.configs ??= [...project.configs, ...otherConfigs(project)].filter((config) =>
      wouldInclude(config, standIn.fileName),
    )
    return this.configs.every(({ parsed }) => files.some((file) => parsed.fileNames.includes(file)))
  }
}

/** What a function returns, from which the compiler infers the type of a call. */
function resultsOf(node: ts.Node | undefined): ts.Node[] {
  const body = node && ts.isFunctionLike(node) && 'body' in node ? node.body : undefined
  return body ? returnedBy(body) : []
}
