// Copies Matchwright's own declarations for a package, so that its types behave as ours do and are written only once.
// Only what a host's file needs is taken, and whatever it imports by name is gathered in one file of helpers.
import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Host } from '../../analysis/index.js'
import { ts } from '../../compiler/index.js'
import { packageRootOf } from '../../project/package.js'
import { absolute } from '../../project/paths.js'
import { freeName, quoted } from '../../project/source-text.js'
import { findAll } from '../../project/tree.js'

type Declaration = ts.InterfaceDeclaration | ts.TypeAliasDeclaration

/** Where a name that a file imports or re-exports comes from. */
interface Origin {
  specifier: string
  name: string
}

/** The copies that go with one list of matchers. Each file's name starts with `prefix`, unless it is a host's. */
export class OwnTypes {
  /** The text of each file by its name, except the file of helpers. */
  private readonly copies = new Map<string, string>()
  private readonly sources = new Map<string, ts.SourceFile>()
  /** The name of each helper in the copy, by its first declaration. */
  private readonly names = new Map<ts.Node, string>()
  private readonly helpers = new Map<string, string>()
  private readonly root = packageRootOf(fileURLToPath(import.meta.url)) ?? ''

  constructor(private readonly prefix: string) {}

  /** Adds HOST.d.mts, which attaches the `Assertion` of PREFIX-matchers.d.ts to that host. */
  attachTo(host: Host): void {
    this.copyFile(`${this.root}/d.ts/${host}.d.ts`, `${host}.d.mts`)
  }

  /** Replaces each `import('matchwright').Name` in a declaration file's text with an import of its copy. */
  pointAtCopies(text: string): string {
    const index = this.parse(`${this.root}/dist/declarations/index.d.ts`)
    const source = ts.parse('/matchers.d.ts', text)
    const uses = findAll(source, ts.isImportTypeNode)
      .filter(({ argument }) => argument.getText() === "'matchwright'")
      .sort((a, b) => a.pos - b.pos)
    return replaced(source, uses, (use) => {
      const { specifier, name } = this.shared(this.gather(index, use.qualifier?.getText() ?? ''))
      return `import(${quoted(specifier)}).${name}${text.slice(use.qualifier?.end, use.end)}`
    })
  }

  files(): Map<string, string> {
    const helpers = [...importsText([['Assertion', this.shared('Assertion')]]), ...this.helpers.values()]
    return new Map([...this.copies, [`${this.prefix}-helpers.d.ts`, helpers.join('\n\n')]])
  }

  /**
   * Copies a file that is imported for its side effect. The copy is an ES module, since Vitest has no CommonJS form.
   */
  private copyFile(file: string, name: string): void {
    if (this.copies.has(name)) return
    this.copies.set(name, '')
    const source = this.parse(file)
    const kept = new Set(source.statements.filter(hasEffectOnHost))
    const imports = new Map<string, Origin>()
    for (const statement of kept) {
      for (const { text } of referencesIn(statement)) {
        for (const local of declarationsOf(source, text)) kept.add(local)
        const origin = originOf(source, text)
        if (origin) imports.set(text, origin)
      }
    }
    const lines = [
      ...source.typeReferenceDirectives.map(({ fileName }) => `/// <reference types="${fileName}" />`),
      ...importsText([...imports].map(([local, origin]) => [local, this.inCopy(source, local, origin)])),
    ]
    const statements = source.statements
      .filter((statement) => kept.has(statement))
      .map((statement) => withSuppression(statement, this.withCopiedModule(source, statement)))
    this.copies.set(name, [lines.join('\n'), ...statements, 'export {}'].filter(Boolean).join('\n\n'))
  }

  private inCopy(source: ts.SourceFile, local: string, origin: Origin): Origin {
    return origin.specifier.startsWith('.') ? this.shared(this.gather(source, local)) : origin
  }

  private shared(name: string): Origin {
    return { name, specifier: `./${this.prefix}-${name === 'Assertion' ? 'matchers' : 'helpers'}.js` }
  }

  /** The statement's text. Where it imports, exports or augments another file of ours, that is copied too. */
  private withCopiedModule(source: ts.SourceFile, statement: ts.Statement): string {
    const specifier = moduleOf(statement)
    if (!specifier?.text.startsWith('.')) return statement.getText()
    const file = resolve(source, specifier.text)
    const route = path.posix.relative(`${this.root}/d.ts`, file).replace(/\.d\.ts$/, '')
    const stem = `${this.prefix}-${route.replace('version-', '').replaceAll('/', '-')}`
    this.copyFile(file, `${stem}.d.mts`)
    return replaced(statement, [specifier], () => quoted(`./${stem}.mjs`))
  }

  /** Adds the type that `source` knows as `name` to the helpers, with all that it uses. Gives its name there. */
  private gather(source: ts.SourceFile, name: string): string {
    const origin = originOf(source, name)
    if (origin?.name === 'Assertion') return origin.name
    if (origin) return this.gather(this.parse(resolve(source, origin.specifier)), origin.name)
    const declarations = declarationsOf(source, name)
    const [first] = declarations
    // It is a global or a type parameter.
    if (!first) return name
    const known = this.names.get(first)
    if (known) return known

    const free = freeName(name, (candidate) => this.helpers.has(candidate))
    this.names.set(first, free)
    this.helpers.set(free, '')
    const texts = declarations.map((node) => {
      const text = replaced(node, [node.name, ...referencesIn(node)], ({ text }) => this.gather(source, text))
      return withSuppression(node, text.replace(/^(?:export )?/, 'export '))
    })
    this.helpers.set(free, texts.join('\n'))
    return free
  }

  private parse(file: string): ts.SourceFile {
    const source = this.sources.get(file) ?? ts.parse(file, fs.readFileSync(file, 'utf8'))
    this.sources.set(file, source)
    return source
  }
}

/** Whether the statement augments the host. Other statements are helpers, or type `this` in a definition. */
function hasEffectOnHost(statement: ts.Statement): boolean {
  if (ts.isImportDeclaration(statement)) return !statement.importClause
  if (ts.isExportDeclaration(statement)) return statement.moduleSpecifier !== undefined
  return ts.isModuleDeclaration(statement) && !statement.name.text.includes('/dist/declarations/')
}

function moduleOf(statement: ts.Statement): ts.StringLiteralLike | undefined {
  const isImport = ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)
  const node = isImport ? statement.moduleSpecifier : ts.isModuleDeclaration(statement) && statement.name
  return node && ts.isStringLiteral(node) ? node : undefined
}

function resolve({ fileName }: ts.SourceFile, specifier: string): string {
  return absolute(fileName, '..', specifier.replace(/\.js$/, '.d.ts'))
}

function declarationsOf(source: ts.SourceFile, name: string): Declaration[] {
  return source.statements
    .filter((node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node))
    .filter((node) => node.name.text === name)
}

function originOf(source: ts.SourceFile, local: string): Origin | undefined {
  for (const statement of source.statements) {
    const specifier = moduleOf(statement)?.text
    if (!specifier) continue
    const elements = findAll(statement, (node) => ts.isImportSpecifier(node) || ts.isExportSpecifier(node))
    const element = elements.find(({ name }) => name.text === local)
    if (element) return { specifier, name: (element.propertyName ?? element.name).text }
  }
  return undefined
}

/** The names of types, and of type parameters where they are declared, so that a renamed one stays bound. */
function referencesIn(root: ts.Node): ts.Identifier[] {
  return findAll(root, ts.isIdentifier).filter(
    ({ parent }) =>
      ts.isTypeReferenceNode(parent) ||
      ts.isExpressionWithTypeArguments(parent) ||
      ts.isTypeQueryNode(parent) ||
      ts.isTypeParameterDeclaration(parent),
  )
}

/** The text of `root` with `parts` replaced. They must be in the order of the text. */
function replaced<Part extends ts.Node>(root: ts.Node, parts: Part[], write: (part: Part) => string): string {
  const { text } = root.getSourceFile()
  let result = ''
  let end = root.getStart()
  for (const part of parts) {
    result += text.slice(end, part.getStart()) + write(part)
    end = part.end
  }
  return result + text.slice(end, root.end)
}

/** A suppression covers one line, so a formatter must not break the statement. Other comments are left behind. */
function withSuppression(statement: ts.Statement, text: string): string {
  const before = statement.getSourceFile().text.slice(statement.pos, statement.getStart())
  const comment = /@ts-ignore.*?(?= \*\/|$)/m.exec(before)
  return comment ? `// prettier-ignore\n// ${comment[0]}\n${text}` : text
}

/** One statement for each module, with its names in order, as a tool that organises imports would leave them. */
function importsText(imports: [local: string, origin: Origin][]): string[] {
  return [...new Set(imports.map(([, { specifier }]) => specifier))].map((specifier) => {
    const names = imports
      .filter(([, origin]) => origin.specifier === specifier)
      .map(([local, { name }]) => (local === name ? local : `${name} as ${local}`))
    return `import type { ${names.sort().join(', ')} } from ${quoted(specifier)}`
  })
}
