// Edits that only insert text, in the style of what surrounds it, so comments and formatting survive.
import { ts } from '../../compiler/index.js'
import { indentAt, indentUnitOf } from '../../project/lines.js'
import { quoted } from '../../project/source-text.js'

export interface Insertion {
  at: number
  text: string
}

/** Puts `text` in place of what lies between `at` and `end`. With no `end`, it inserts. */
export interface Edit extends Insertion {
  end?: number
}

type List = ts.ArrayLiteralExpression | ts.ObjectLiteralExpression

/** A value to write: a list of strings, a flag, or an object of such values. */
export type Written = boolean | string | readonly string[] | { readonly [key: string]: Written }

/** The edits must not overlap. Two at one position keep their order. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  return edits
    .toSorted((a, b) => a.at - b.at || (a.end ?? a.at) - (b.end ?? b.at))
    .reduceRight(
      (result, { at, end = at, text: added }) => result.slice(0, at) + added + result.slice(end),
      text,
    )
}

export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n'
}

/** A string literal, with the quotes that `source` uses. */
export function quote(value: string, source: ts.SourceFile): string {
  const takesDouble = isJson(source) || firstQuoteIn(source) === '"'
  return takesDouble ? JSON.stringify(value) : quoted(value)
}

function firstQuoteIn(node: ts.Node): string | undefined {
  return ts.isStringLiteral(node) ? node.getText()[0] : ts.forEachChild(node, firstQuoteIn)
}

function isJson(source: ts.SourceFile): boolean {
  return source.fileName.endsWith('.json')
}

export function appendStrings(list: ts.ArrayLiteralExpression, values: readonly string[]): Insertion[] {
  const source = list.getSourceFile()
  return append(list, () => values.map((value) => quote(value, source)))
}

export function appendProperties(
  object: ts.ObjectLiteralExpression,
  values: Record<string, Written>,
): Insertion[] {
  const source = object.getSourceFile()
  return append(object, (indent) => printProperties(values, source, indent))
}

/** `indent` is that of the lines being written, or undefined to stay on one line. */
export function printProperties(
  values: Record<string, Written>,
  source: ts.SourceFile,
  indent?: string,
): string[] {
  return Object.entries(values).map(
    ([key, value]) =>
      `${isJson(source) || !/^\w+$/.test(key) ? quote(key, source) : key}: ${print(value, source, indent)}`,
  )
}

function print(value: Written, source: ts.SourceFile, indent?: string): string {
  if (typeof value === 'boolean') return String(value)
  if (typeof value === 'string') return quote(value, source)
  if (isStrings(value)) return `[${value.map((item) => quote(item, source)).join(', ')}]`
  if (indent === undefined) return `{ ${printProperties(value, source).join(', ')} }`

  const end = lineEndOf(source.text)
  const inner = indent + indentUnitOf(source)
  const body = printProperties(value, source, inner).join(`,${end}${inner}`)
  return `{${end}${inner}${body}${isJson(source) ? '' : ','}${end}${indent}}`
}

function isStrings(value: Written): value is readonly string[] {
  return Array.isArray(value)
}

function append(list: List, itemsAt: (indent?: string) => string[]): Insertion[] {
  const source = list.getSourceFile()
  const members = ts.isArrayLiteralExpression(list) ? list.elements : list.properties
  const last = members.at(-1)
  // After any comments, so that each stays with the line it describes.
  const contentEnd = source.text.slice(0, list.end - 1).trimEnd().length

  if (!/[\r\n]/.test(source.text.slice(contentEnd, list.end))) {
    const items = itemsAt().join(', ')
    if (last) return [{ at: last.end, text: `, ${items}` }]
    const isBare = ts.isObjectLiteralExpression(list) && list.getText() === '{}'
    return [{ at: contentEnd, text: isBare ? ` ${items} ` : items }]
  }

  const indent = last
    ? indentAt(source.text, last.getStart())
    : indentAt(source.text, list.end) + indentUnitOf(source)
  const lines = itemsAt(indent).map((item) => lineEndOf(source.text) + indent + item)
  const added = { at: contentEnd, text: lines.join(',') + (members.hasTrailingComma ? ',' : '') }
  return last && !members.hasTrailingComma ? [{ at: last.end, text: ',' }, added] : [added]
}
