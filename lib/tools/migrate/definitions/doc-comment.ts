// Reads, merges and writes doc comments as text, so that whatever is not changed keeps its wording and its lines.
import { ts } from '../../compiler/index.js'
import { indentAt, indentUnitOf, startsLine } from '../../project/lines.js'
import type { Edits, Range } from '../edits.js'
import { commentsAbove, DIRECTIVE } from '../layout.js'

export interface Doc {
  description: string
  /** Each tag's text from its `@`, without the comment's margin. */
  tags: string[]
  /** Ordinary comments, whole. */
  remarks: string[]
}

export interface ParameterTag {
  type: string | undefined
  name: string
  /** The name as it is written, with any brackets and default. */
  label: string
  comment: string
}

export const NO_DOC: Doc = { description: '', tags: [], remarks: [] }

function docRangeOf(node: ts.Node): Range | undefined {
  const { text } = node.getSourceFile()
  return commentsAbove(node).findLast(({ pos, end }) =>
    /^\/\*\*(?!\/)(?![^]*@(?:typedef|callback)\b)/.test(text.slice(pos, end)),
  )
}

export function readDoc(node: ts.Node): Doc {
  const { text } = node.getSourceFile()
  const range = docRangeOf(node)
  const remarks = [...commentsAbove(node), ...(ts.getTrailingCommentRanges(text, node.end) ?? [])]
    .filter(({ pos }) => pos !== range?.pos)
    .map(({ pos, end }) => text.slice(pos, end))
    .filter((comment) => !DIRECTIVE.test(comment))
  const lines = (range ? text.slice(range.pos + '/**'.length, range.end - '*/'.length) : '')
    .split(/\r\n?|\n/)
    .map((line, index) => (index === 0 ? line.trimStart() : line.replace(/^[ \t]*(?:\* ?)?/, '')).trimEnd())
  const body =
    lines.length === 1
      ? lines.join('').replace(/ (?=@(?:param|returns?|template|type)\b)/g, '\n')
      : lines.join('\n')
  const [description = '', ...tags] = `\n${body.trim()}`.split(/\n(?=@\w)/)
  return { description: description.replace(/^\n/, ''), tags, remarks }
}

export function parameterTag(tag: string): ParameterTag | undefined {
  let rest = /^@(?:param|arg|argument)\s+([^]*)/.exec(tag)?.[1]
  if (rest === undefined) return undefined
  const typeEnd = endOfBrackets(rest, '{', '}')
  const type = typeEnd > 0 ? rest.slice(1, typeEnd - 1) : undefined
  rest = rest.slice(typeEnd).trimStart()
  const label = rest.slice(0, endOfBrackets(rest, '[', ']')) || (/^\S*/.exec(rest)?.[0] ?? '')
  return { type, name: label.replace(/^\[|[=\]][^]*/g, '').trim(), label, comment: rest.slice(label.length) }
}

/** Zero unless the text starts with `open`. */
function endOfBrackets(text: string, open: string, close: string): number {
  let depth = 0
  for (let index = 0; text.startsWith(open) && index < text.length; index++) {
    depth += Number(text[index] === open) - Number(text[index] === close)
    if (depth === 0) return index + 1
  }
  return 0
}

export function printParameterTag({ type, label, comment }: ParameterTag): string {
  return `@param ${type === undefined ? '' : `{${type}} `}${label}${comment}`
}

/**
 * Adapts a declaration's docs to the definition. What they say of the result is dropped, since a definition's differs.
 */
export function translated(doc: Doc, names: ReadonlyMap<string, string>): Doc {
  const tags = doc.tags.flatMap((tag) => {
    const parameter = parameterTag(tag)
    if (!parameter) return /^@(?:returns?|template|memberof)\b/.test(tag) ? [] : tag
    if (!parameter.comment.trim()) return []
    const name = parameter.name.replace(/^[^.]+/, (first) => names.get(first) ?? first)
    return printParameterTag({ ...parameter, type: undefined, label: name })
  })
  return { ...doc, tags }
}

/** `own`, with whatever `other` says that it does not. */
export function mergeDocs(own: Doc, other: Doc): Doc {
  const said = [own.description, ...own.tags].join(' ')
  const tags = [...own.tags]
  for (const tag of other.tags) {
    const parameter = parameterTag(tag)
    const index = parameter ? tags.findIndex((each) => parameterTag(each)?.name === parameter.name) : -1
    const twin = parameterTag(tags[index] ?? '')
    const isNew = parameter
      ? !twin
      : !tags.some((each) => each.split(/\s/)[0] === tag.split(/\s/)[0] && repeats(tag, each))
    if (isNew) tags.push(tag)
    else if (parameter && twin && !twin.comment.trim())
      tags[index] = printParameterTag({ ...twin, comment: parameter.comment })
  }
  // The declaration's text comes first, since it is what an editor showed at a call.
  const parts = repeats(other.description, said)
    ? [own.description]
    : repeats(own.description, other.description)
      ? [other.description]
      : [other.description.trimEnd(), own.description]
  return { description: parts.join('\n\n'), tags, remarks: [...new Set([...own.remarks, ...other.remarks])] }
}

/** Whether `text` repeats `earlier`. Two copies of a comment drift apart, so sharing nearly all the words is enough. */
function repeats(text: string, earlier: string): boolean {
  const wordsOf = (whole: string): string[] => whole.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []
  const known = new Set(wordsOf(earlier))
  const words = wordsOf(text)
  return words.filter((word) => !known.has(word)).length <= words.length / 10
}

/** The comment without its last line end, or nothing when there is nothing to say. */
export function printDoc({ description, tags }: Doc, indent: string): string {
  const text = [description, ...tags].filter(Boolean).join('\n').trimEnd()
  if (!text.includes('\n')) return text && `/** ${text} */`
  return ['/**', ...text.split('\n').map((line) => ` * ${line}`.trimEnd()), ' */'].join(`\n${indent}`)
}

/** Gives `node` this doc comment, in place of the one that it has. */
export function writeDoc(edits: Edits, node: ts.Node, doc: Doc): void {
  const source = node.getSourceFile()
  const { text } = source
  const own = readDoc(node)
  const range = docRangeOf(node)
  const above = commentsAbove(node)
  const start = above[0]?.pos ?? node.getStart()
  // The compiler takes a comment for a member's docs only if it starts a line.
  const isInLine = !startsLine(text, start)
  const indent = indentAt(text, start) + (isInLine ? indentUnitOf(source) : '')
  const isChanged = printDoc(doc, '') !== printDoc(own, '')
  const added = [
    ...doc.remarks.filter((remark) => !own.remarks.includes(remark)),
    ...(isChanged && !range ? [printDoc(doc, indent)] : []),
  ].map((comment) => `${comment}\n${indent}`)
  if (isChanged && range) edits.replace(source, range, printDoc(doc, indent))
  if (added.length === 0) return
  const at =
    range?.pos ?? above.find(({ pos, end }) => DIRECTIVE.test(text.slice(pos, end)))?.pos ?? node.getStart()
  const pos = isInLine ? text.slice(0, at).trimEnd().length : at
  edits.replace(source, { pos, end: at }, (isInLine ? `\n${indent}` : '') + added.join(''))
}
