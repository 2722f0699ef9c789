// Finds an `import('…')` by which the companion file can reach a declaration.
import { ts } from '../../compiler/index.js'
import { absolute, relative } from '../../project/paths.js'
import { type Compilation, usesNodeModules } from '../compilation.js'
import { targetOf } from '../../analysis/index.js'
import { isIdentifier, quoted } from '../../project/source-text.js'

interface Module {
  symbol: ts.Symbol
  /** Its `import('…')`. */
  text: string
}

export class Exports {
  private readonly checker: ts.TypeChecker
  private readonly own: Set<ts.SourceFile>
  private readonly tables = new Map<ts.Symbol, Map<ts.Node | undefined, string>>()
  private readonly mode: ts.ResolutionMode
  private readonly resolver: ts.Resolver
  private packages: Module[] | undefined
  private ambient: Module[] | undefined

  constructor(private readonly compilation: Compilation) {
    const { program, standIn } = compilation
    this.checker = program.getTypeChecker()
    this.own = new Set(program.getOwnSourceFiles())
    this.mode = program.getImportMode(standIn)
    this.resolver = ts.createResolver(program.getCompilerOptions())
  }

  /** `import('./user.js').User`, or undefined when nothing that the companion can import exports `symbol`. */
  pathTo(symbol: ts.Symbol): string | undefined {
    const declaration = symbol.declarations?.[0]
    if (!declaration) return undefined
    for (const module of this.modulesFor(declaration.getSourceFile())) {
      const member = this.tableOf(module.symbol).get(declaration)
      if (member !== undefined) return module.text + member
    }
    return undefined
  }

  /** One at a time, since the first nearly always has it, and listing the ambient modules takes a while. */
  private *modulesFor(source: ts.SourceFile): Iterable<Module> {
    yield* this.own.has(source) ? this.ownModule(source) : this.packageModules()
    yield* this.ambientModules()
  }

  /** By declaration, because the compiler clones the symbols of a CommonJS module when it merges them. */
  private tableOf(module: ts.Symbol): Map<ts.Node | undefined, string> {
    let table = this.tables.get(module)
    if (table) return table
    table = new Map([[module.declarations?.[0], '']])
    const assigned = this.checker.getOwnExport(module, 'export=')
    if (assigned) table.set(targetOf(this.checker, assigned).declarations?.[0], '')
    for (const member of this.checker.getExportsOfModule(module)) {
      // From TypeScript 7 on, a class in `module.exports = { Class }` is exported as a value only.
      if (member.declarations?.some(({ parent }) => ts.isObjectLiteralExpression(parent))) continue
      const declaration = targetOf(this.checker, member).declarations?.[0]
      if (isIdentifier(member.name) && !table.has(declaration)) table.set(declaration, `.${member.name}`)
    }
    this.tables.set(module, table)
    return table
  }

  /** Empty if the companion file cannot import `source`. */
  ownModule(source: ts.SourceFile): Module[] {
    const { program, standIn, project } = this.compilation
    const symbol = this.checker.getModuleOf(source)
    const isJavaScript = (source.flags & ts.NodeFlags.JavaScriptFile) !== 0
    const isVisible = !isJavaScript || (project.options.allowJs ?? project.options.checkJs)
    if (!symbol || !isVisible || this.compilation.isStandalone) return []
    const route = relative(absolute(standIn.fileName, '..'), source.fileName)
      .replace(/(?:\.d)?\.([cm]?)tsx?$/, '.$1js')
      .replace(/^(?!\.\.\/)/, './')
    const crossesFormats =
      usesNodeModules(project.options) &&
      this.mode === ts.ModuleKind.CommonJS &&
      program.getModuleFormat(source) === ts.ModuleKind.ESNext
    return [{ symbol, text: importText(route, crossesFormats ? ts.ModuleKind.ESNext : undefined) }]
  }

  /** The packages that the project imports: a path into node_modules would not hold on another machine. */
  private packageModules(): Module[] {
    if (this.packages) return this.packages
    const names = [...this.compilation.relevant.imports].filter((name) => !name.startsWith('.')).sort()
    const modes = [this.mode, ts.ModuleKind.ESNext, ts.ModuleKind.CommonJS] as const
    return (this.packages = [...new Set(modes)].flatMap((mode) =>
      names.flatMap((name) => this.resolve(name, mode)),
    ))
  }

  private resolve(name: string, mode: ts.ResolutionMode): Module[] {
    const { program, standIn } = this.compilation
    const options = program.getCompilerOptions()
    const found = this.resolver.resolveModule(name, standIn.fileName, mode)
    const source = found && program.getSourceFile(found.file)
    const symbol = source && this.checker.getModuleOf(source)
    const isEsmFromCommonJs =
      mode === ts.ModuleKind.CommonJS && source && program.getModuleFormat(source) === ts.ModuleKind.ESNext
    if (!symbol || (isEsmFromCommonJs && usesNodeModules(options))) return []
    return [{ symbol, text: importText(name, mode === this.mode ? undefined : mode) }]
  }

  /** `node:` names first, so the choice does not depend on which of the pair @types/node declares in full. */
  private ambientModules(): Module[] {
    const rank = ({ name }: ts.Symbol): string => (name.startsWith('"node:') ? ` ${name}` : name)
    return (this.ambient ??= this.checker
      .getAmbientModules()
      .filter(({ name }) => !name.includes('*'))
      .sort((a, b) => (rank(a) < rank(b) ? -1 : 1))
      .map((symbol) => ({ symbol, text: importText(symbol.name.slice(1, -1), undefined) })))
  }
}

function importText(specifier: string, mode: ts.ResolutionMode): string {
  const kind = mode === ts.ModuleKind.ESNext ? 'import' : 'require'
  return `import(${quoted(specifier)}${mode ? `, { with: { 'resolution-mode': '${kind}' } }` : ''})`
}
