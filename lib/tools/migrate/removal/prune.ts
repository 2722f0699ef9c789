// Deletes the declarations that have moved, and then whatever was there only for them.
import { HOSTS } from '../../analysis/index.js'
import { isTypeOnlyImport, ts } from '../../compiler/index.js'
import { findAll } from '../../project/tree.js'
import { type Imports, isPrivate, usesOf } from '../definitions/imports.js'
import type { Edits } from '../edits.js'
import { contains, semicolonOf } from '../layout.js'
import { type Holder, membersIn, referencesIn, statementsIn } from '../reading/hand-written.js'
import type { Survey } from '../reading/survey.js'
import { rangeWithComments, removeItems, removeRanges } from './lines.js'

/** A bare import of one of these exists only to make an augmentation work. */
const HOST_MODULES = [
  ...HOSTS.flatMap(({ packages, modules }) => [...packages, ...modules]),
  '@types/jest',
  '@jest/expect',
]

export class Pruning {
  private readonly removed = new Set<ts.Node>()

  constructor(
    private readonly survey: Survey,
    private readonly imports: Imports,
    members: ts.Node[],
  ) {
    for (const node of [...members, ...imports.carried.keys()]) this.removed.add(node)
    if (members.length === 0) return
    for (let size = 0; size < this.removed.size;) {
      size = this.removed.size
      this.removeEmptyHolders()
      for (const source of this.sources()) this.removeLeftovers(source)
    }
  }

  private sources(): ts.SourceFile[] {
    return [...new Set([...this.removed].map((node) => node.getSourceFile()))]
  }

  has(node: ts.Node): boolean {
    return ts.findAncestor(node, (each) => this.removed.has(each)) !== undefined
  }

  private isEmptied(holder: Holder): boolean {
    const parts = [...membersIn(holder), ...referencesIn(holder).map(({ node }) => node)]
    return parts.length > 0 && parts.every((part) => this.has(part))
  }

  private removeEmptyHolders(): void {
    const { interfaces, helpers } = this.survey.handWritten
    for (const [reference, holders] of helpers) {
      if (holders.every((holder) => this.isEmptied(holder))) this.removed.add(reference)
    }
    for (const node of interfaces) if (this.isEmptied(node)) this.removed.add(node)
    for (const helper of [...helpers.values()].flat()) {
      if (this.isEmptied(helper) && !this.isNamedElsewhere(helper)) this.removed.add(helper)
    }
  }

  private isNamedElsewhere(helper: Holder): boolean {
    const { checker, sources } = this.survey
    const { name } = helper
    return sources
      .filter(({ text }) => text.includes(name.text))
      .flatMap((source) => findAll(source, ts.isIdentifier))
      .filter(
        (node) =>
          node.text === name.text &&
          !this.has(node) &&
          !ts.isInterfaceDeclaration(node.parent) &&
          node !== name,
      )
      .some((node) => {
        const symbol = checker.getSymbolAtLocation(node)
        return !symbol || (symbol.flags & ts.SymbolFlags.Alias) !== 0 || symbol.declarations?.includes(helper)
      })
  }

  private removeLeftovers(source: ts.SourceFile): void {
    const wasOnlyForRemoved = (name: ts.Identifier): boolean => {
      const uses = usesOf(name).filter((use) => !contains(name.parent, use))
      return uses.length > 0 && uses.every((use) => this.has(use))
    }
    for (const block of findAll(source, ts.isModuleDeclaration)) {
      const statements = statementsIn(block)
      if (statements.length > 0 && statements.every((each) => this.has(each))) this.removed.add(block)
    }
    for (const statement of source.statements) {
      const isType = ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement)
      if (
        isType &&
        !this.imports.needed.has(statement) &&
        wasOnlyForRemoved(statement.name) &&
        isPrivate(this.survey, statement)
      )
        this.removed.add(statement)
      if (this.isDeadCopy(statement)) this.removed.add(statement)
      if (!ts.isImportDeclaration(statement)) continue
      const names = namesIn(statement)
      const unused = names.filter(wasOnlyForRemoved)
      if (names.length > 0 && unused.length === names.length) {
        if (this.isErased(statement)) this.removed.add(statement)
      } else for (const { parent } of unused) if (ts.isImportSpecifier(parent)) this.removed.add(parent)
    }
  }

  /** A helper interface that nothing extends, and that repeats the matchers that moved. */
  private isDeadCopy(node: ts.Statement): boolean {
    if (!ts.isInterfaceDeclaration(node) || node.members.length === 0 || usesOf(node.name).length > 0)
      return false
    const moved = this.survey.handWritten.members.filter((member) => this.has(member.node))
    return (
      node.members.every(({ name }) => moved.some((member) => member.name === name?.getText())) &&
      isPrivate(this.survey, node)
    )
  }

  /** Whether the import never loaded its module at run time, so that deleting it changes nothing there. */
  private isErased(statement: ts.ImportDeclaration): boolean {
    const keepsImports = this.survey.project.options.verbatimModuleSyntax === true
    return !keepsImports || isTypeOnlyImport(statement) || statement.getSourceFile().isDeclarationFile
  }

  /** `mayDelete` says whether a file that is left empty can go. */
  addTo(edits: Edits, mayDelete: (source: ts.SourceFile) => boolean): void {
    for (const source of this.sources()) {
      const left = source.statements.filter((statement) => !this.has(statement))
      const hasOtherReferences =
        source.referencedFiles.length + source.libReferenceDirectives.length > 0 ||
        source.typeReferenceDirectives.some(({ fileName }) => !HOST_MODULES.includes(fileName))
      if (left.every(isScaffolding) && !hasOtherReferences && mayDelete(source)) {
        edits.deleted.add(source)
        edits.explain(source, 'declared nothing else')
        continue
      }
      edits.explain(source, 'loses the declarations that moved')
      const staysModule = left.some((each) => !isScaffolding(each) && makesModule(each))
      const isIdle = (statement: ts.Statement): boolean =>
        source.isDeclarationFile &&
        staysModule &&
        isScaffolding(statement) &&
        ts.isImportDeclaration(statement) &&
        !left.some(ts.isModuleDeclaration)
      const outermost = [...this.removed, ...left.filter(isIdle)].filter(
        (node) => node.getSourceFile() === source && !this.has(node.parent),
      )
      const isItem = (node: ts.Node): boolean =>
        ts.isImportSpecifier(node) ||
        ts.isHeritageClause(node.parent) ||
        ts.isIntersectionTypeNode(node.parent)
      removeRanges(edits, source, outermost.filter((node) => !isItem(node)).map(rangeWithComments))
      for (const list of new Set(outermost.filter(isItem).map(({ parent }) => parent)))
        this.shorten(edits, list)
      // Without an import or an export, all that is left in the file would become global.
      const wasModule = source.statements.some(makesModule)
      if (wasModule && !left.some((each) => makesModule(each) || this.imports.needed.has(each)))
        edits.insert(source, source.text.length, `\nexport {}${semicolonOf(source)}\n`)
    }
  }

  private shorten(edits: Edits, list: ts.Node): void {
    const items: ts.Node[] = []
    ts.forEachChild(list, (item) => void items.push(item))
    if (items.some((item) => !this.has(item))) removeItems(edits, items, (item) => this.has(item))
    else if (ts.isHeritageClause(list)) edits.replace(list.getSourceFile(), list, '')
    else if (ts.isNamedImports(list) && list.parent.name)
      edits.replace(list.getSourceFile(), { pos: list.parent.name.end, end: list.end }, '')
  }
}

function namesIn({ importClause: clause }: ts.ImportDeclaration): ts.Identifier[] {
  const bindings = clause?.namedBindings
  const named =
    bindings && (ts.isNamedImports(bindings) ? bindings.elements.map(({ name }) => name) : [bindings.name])
  return [...(clause?.name ? [clause.name] : []), ...(named ?? [])]
}

function makesModule(statement: ts.Statement): boolean {
  return /^(?:import|export)\b/.test(statement.getText())
}

/** What a file needs only in order to hold an augmentation. */
function isScaffolding(statement: ts.Statement): boolean {
  if (ts.isImportDeclaration(statement))
    return HOST_MODULES.includes(statement.moduleSpecifier.getText().slice(1, -1))
  return /^(?:export\s*(?:default\s*)?(?:\{\s*\}|undefined))?;?$/.test(statement.getText())
}
