// Brings the types that moved signatures name into the files of the definitions.
import { ts } from '../../compiler/index.js'
import { usesNodeModules } from '../../generate/compilation.js'
import { nextLine } from '../../project/lines.js'
import { absolute, relative } from '../../project/paths.js'
import { findAll } from '../../project/tree.js'
import { quote } from '../../runner/edit/splice.js'
import type { Edits } from '../edits.js'
import { contains, isJavaScript, isModule, semicolonOf, startWithComments } from '../layout.js'
import type { Matcher, Survey } from '../reading/survey.js'

export interface Origin {
  module: string
  /** A name, `default`, or `*` for the whole module. */
  exported: string
}

export class Imports {
  /** The types that move to another file along with the signatures, and their text there. */
  readonly carried = new Map<ts.Node, { there: ts.SourceFile; text: string }>()
  /** The types that stay where they are, and that another file now imports. */
  readonly needed = new Set<ts.Node>()
  private readonly added = new Map<ts.SourceFile, Map<string, Origin>>()

  constructor(
    private readonly survey: Survey,
    private readonly moved: Matcher[],
  ) {}

  /**
   * The name by which `there` can refer to the type. A script gets an inline import, since a statement would make it a
   * module.
   */
  nameFor(origin: Origin, name: string, there: ts.SourceFile, isTaken: boolean): string {
    const added = this.added.get(there) ?? new Map<string, Origin>()
    const earlier = added.get(name) ?? origin
    const clashes = earlier.module !== origin.module || earlier.exported !== origin.exported
    if (isTaken || clashes || isJavaScript(there) || !isModule(there))
      return `import(${quote(origin.module, there)})${origin.exported === '*' ? '' : `.${origin.exported}`}`
    this.added.set(there, added.set(name, origin))
    return name
  }

  rebased(specifier: string, from: ts.SourceFile, there: ts.SourceFile): string {
    return specifier.startsWith('.') ? routeTo(absolute(from.fileName, '..', specifier), there) : specifier
  }

  /** The specifier by which `there` reaches a type that stays in its file. */
  exposed(declaration: ts.Node, there: ts.SourceFile): string {
    this.needed.add(declaration)
    const { fileName } = declaration.getSourceFile()
    const file = fileName.replace(/(?:\.d)?\.([cm]?)tsx?$/, '.$1js')
    // If a source file has the same name, an import reaches the declaration file only by its full name.
    const hasTwin = this.survey.sources.some(
      (other) => other.fileName !== fileName && other.fileName.replace(/\.([cm]?)tsx?$/, '.$1js') === file,
    )
    const route = routeTo(hasTwin ? fileName : file, there)
    const needsExtension =
      usesNodeModules(this.survey.project.options) || /from ['"]\..*\.js['"]/.test(there.text)
    return needsExtension ? route : route.replace(/\.js$/, '')
  }

  /** Moves a type to `there` if only the signatures that go there use it, so that its file can be deleted. */
  carry(declaration: ts.Node, there: ts.SourceFile, write: (node: ts.Node) => string): boolean {
    if (this.carried.has(declaration)) return this.carried.get(declaration)?.there === there
    if (isJavaScript(there) || !isModule(there) || !this.isOnlyFor(declaration, there, [])) return false
    // The entry is recorded before its text is written, since the type may refer to itself.
    const entry = { there, text: '' }
    this.carried.set(declaration, entry)
    const comments = declaration
      .getSourceFile()
      .text.slice(startWithComments(declaration), declaration.getStart())
    entry.text = comments + write(declaration).replace(/^declare\s+/, '')
    return true
  }

  private isOnlyFor(node: ts.Node, there: ts.SourceFile, open: ts.Node[]): boolean {
    if (open.includes(node)) return true
    if (!ts.isInterfaceDeclaration(node) && !ts.isTypeAliasDeclaration(node)) return false
    const source = node.getSourceFile()
    if (node.parent !== source || !isPrivate(this.survey, node)) return false
    const members = this.moved
      .filter(({ definitions }) =>
        definitions.every((each) => each.definition.trail.at(-1)?.getSourceFile() === there),
      )
      .flatMap((matcher) => matcher.members)
    return usesOf(node.name).every(
      (use) =>
        members.some((member) => contains(member.node, use)) ||
        source.statements.some(
          (outer) => contains(outer, use) && this.isOnlyFor(outer, there, [...open, node]),
        ),
    )
  }

  addTo(edits: Edits): void {
    for (const [there, names] of this.added) addImports(edits, there, names)
    for (const { there, text } of this.carried.values()) {
      const first = there.statements.find((statement) => !ts.isImportDeclaration(statement))
      edits.insert(there, first ? startWithComments(first) : there.text.length, `${text}\n\n`)
    }
    for (const node of this.needed) {
      if (node.getText().startsWith('export')) continue
      // A declaration file exports all that it has, unless it lists its exports.
      const { isDeclarationFile, statements } = node.getSourceFile()
      const listsExports = statements.some(
        (each) => ts.isExportDeclaration(each) || ts.isExportAssignment(each),
      )
      const keepsModule = statements.some((each) => each.getText().startsWith('export'))
      if (isDeclarationFile && !listsExports && keepsModule) continue
      edits.insert(node.getSourceFile(), node.getStart(), 'export ')
      edits.explain(node.getSourceFile(), 'exports the types that the definitions now name')
    }
  }
}

/**
 * Whether no other file can be using the type. It searches only for the name, so in doubt the type stays where it is.
 */
export function isPrivate(
  { sources }: Survey,
  node: ts.InterfaceDeclaration | ts.TypeAliasDeclaration,
): boolean {
  const source = node.getSourceFile()
  return (
    isModule(source) &&
    !node.getText().startsWith('export') &&
    !sources.some((other) => other !== source && other.text.includes(node.name.text))
  )
}

/** The other identifiers of that name in its file. */
export function usesOf(name: ts.Identifier): ts.Identifier[] {
  return findAll(name.getSourceFile(), ts.isIdentifier).filter(
    (node) => node !== name && node.text === name.text,
  )
}

function routeTo(file: string, from: ts.SourceFile): string {
  return relative(absolute(from.fileName, '..'), file).replace(/^(?!\.\.(?:\/|$))/, './')
}

export function addImports(edits: Edits, there: ts.SourceFile, names: ReadonlyMap<string, Origin>): void {
  const existing = there.statements.filter(ts.isImportDeclaration)
  const last = existing.at(-1)
  const addLine = (clause: string, module: string): void => {
    const line = `import type ${clause} from ${quote(module, there)}${semicolonOf(there)}\n`
    const [first = there] = there.statements
    if (last) edits.insert(there, nextLine(there.text, last.end), line)
    else edits.insert(there, startWithComments(first), `${line}\n`)
  }
  for (const module of new Set([...names.values()].map((origin) => origin.module))) {
    const named: string[] = []
    for (const [name, { exported }] of [...names].filter(([, origin]) => origin.module === module)) {
      if (exported === '*' || exported === 'default')
        addLine(exported === '*' ? `* as ${name}` : name, module)
      else named.push(exported === name ? name : `${exported} as ${name}`)
    }
    if (named.length === 0) continue
    const statement = existing.find(
      ({ moduleSpecifier }) => moduleSpecifier.getText().slice(1, -1) === module,
    )
    const list = statement?.importClause?.namedBindings
    const neighbour = list && ts.isNamedImports(list) ? list.elements.at(-1) : undefined
    const mark = /^import\s+type\b/.test(statement?.getText() ?? '') ? '' : 'type '
    if (neighbour) edits.insert(there, neighbour.end, named.map((name) => `, ${mark}${name}`).join(''))
    else addLine(`{ ${named.join(', ')} }`, module)
  }
}
