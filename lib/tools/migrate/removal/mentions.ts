// Updates the imports, references and config entries that name a deleted file.
import path from 'node:path'
import { ts } from '../../compiler/index.js'
import { findFiles } from '../../project/find-files.js'
import { lineStart, nextLine } from '../../project/lines.js'
import { absolute, relative } from '../../project/paths.js'
import { readText } from '../../project/read-text.js'
import { findAll } from '../../project/tree.js'
import type { Edits, Range } from '../edits.js'
import type { Survey } from '../reading/survey.js'
import { rangeWithComments, removeItems, removeRanges } from './lines.js'

const stemOf = (file: string): string => file.replace(/(?:\.d)?(?:\.[cm]?[jt]sx?)?$/, '')

/** An emptied file has to stay where something would fail without it, such as a runner's config that loads it. */
export function mayDelete(
  { pkg, project, sources }: Survey,
  { fileName, isDeclarationFile }: ts.SourceFile,
): boolean {
  // The compiler takes each folder of a type root for a package, and reports an empty one.
  if (fileName.endsWith('/index.d.ts') && project.options.typeRoots?.includes(absolute(fileName, '../..')))
    return false
  const isPassedOn = sources.some((source) =>
    source.statements
      .filter(ts.isExportDeclaration)
      .some(
        ({ moduleSpecifier: from }) =>
          from && stemOf(absolute(source.fileName, '..', from.getText().slice(1, -1))) === stemOf(fileName),
      ),
  )
  if (isPassedOn || isDeclarationFile) return !isPassedOn
  const name = path.basename(stemOf(fileName))
  return !findFiles(pkg.root, ['package.json', '*.config.*']).some((file) => readText(file)?.includes(name))
}

/** An import or a reference that loaded a deleted declaration file now loads the companion file, if there is one. */
export function mendSources(survey: Survey, edits: Edits, companion: string | undefined): void {
  if (edits.deleted.size === 0) return
  const deleted = [...edits.deleted].map(({ fileName }) => fileName)
  const resolver = ts.createResolver(survey.program.getCompilerOptions())
  for (const source of survey.sources.filter((each) => !edits.deleted.has(each))) {
    const { fileName, text } = source
    const folder = absolute(fileName, '..')
    const ranges: Range[] = source.statements
      .filter(ts.isImportDeclaration)
      .filter(({ importClause }) => !importClause || /\{\s*\}$/.test(importClause.getText()))
      .filter(({ moduleSpecifier }) =>
        deleted.includes(
          resolver.resolveModule(moduleSpecifier.getText().slice(1, -1), fileName)?.file ?? '',
        ),
      )
      .map(rangeWithComments)
    const references = [...source.referencedFiles, ...source.typeReferenceDirectives].filter((reference) =>
      deleted.some(
        (file) =>
          stemOf(file) === stemOf(absolute(folder, reference.fileName)) &&
          /\.d\.|^\./.test(reference.fileName),
      ),
    )
    for (const { pos, end } of references) {
      if (companion)
        edits.replace(source, { pos, end }, relative(folder, companion).replace(/^(?!\.\.\/)/, './'))
      else
        ranges.push({ pos: lineStart(text, pos), end: text.slice(0, nextLine(text, end)).trimEnd().length })
    }
    removeRanges(edits, source, ranges)
    if (ranges.length > 0) edits.explain(source, 'no longer names a deleted file')
    if (companion && references.length > 0) edits.explain(source, 'refers to the generated types')
  }
}

/** The lists of a config that name a deleted file get the companion in its place, or else lose the entry. */
export function mendConfig(config: ts.SourceFile, edits: Edits, companion: string | undefined): void {
  const folder = absolute(config.fileName, '..')
  const deleted = [...edits.deleted].map(({ fileName }) => fileName)
  const isDeleted = (entry: ts.Node): boolean =>
    ts.isStringLiteral(entry) &&
    deleted.some((file) => [file, stemOf(file), `${stemOf(file)}.d`].includes(absolute(folder, entry.text)))
  for (const { name, initializer: list } of findAll(config, ts.isPropertyAssignment)) {
    if (!/^"(?:files|include|types)"$/.test(name.getText()) || !ts.isArrayLiteralExpression(list)) continue
    const first = list.elements.find(isDeleted)
    if (!first) continue
    const isGone = (entry: ts.Node): boolean => isDeleted(entry) && !(companion && entry === first)
    const start = first.getText().startsWith('"./') || name.getText() === '"types"' ? './' : ''
    if (companion)
      edits.replaceNode(first, JSON.stringify(relative(folder, companion).replace(/^(?!\.\.\/)/, start)))
    if (list.elements.every(isGone)) edits.replaceNode(list, '[]')
    else removeItems(edits, list.elements, isGone)
    edits.explain(
      config,
      companion ? 'takes in the generated types in place of the old ones' : 'no longer names a deleted file',
    )
  }
}
