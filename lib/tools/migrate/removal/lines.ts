// Deletes syntax together with its comments and its lines, and leaves the blank lines around it in order.
import { ts } from '../../compiler/index.js'
import { lineStart, nextLine, startsLine } from '../../project/lines.js'
import type { Edits, Range } from '../edits.js'
import { startWithComments } from '../layout.js'

export function rangeWithComments(node: ts.Node): Range {
  const trailing = ts.getTrailingCommentRanges(node.getSourceFile().text, node.end)?.at(-1)
  return { pos: startWithComments(node), end: trailing?.end ?? node.end }
}

export function removeRanges(edits: Edits, source: ts.SourceFile, ranges: Range[]): void {
  const { text } = source
  const joined: Range[] = []
  for (const { pos, end } of ranges.toSorted((a, b) => a.pos - b.pos)) {
    const last = joined.at(-1)
    if (last && text.slice(last.end, pos).trim() === '') last.end = Math.max(last.end, end)
    else joined.push({ pos, end })
  }
  for (const range of joined) edits.replace(source, withSpace(text, withLintPair(text, range)), '')
}

/** A pair of comments that turn ESLint off and on again is removed too, if nothing else is between them. */
function withLintPair(text: string, { pos, end }: Range): Range {
  const after = /^\s*\/\* eslint-enable[^*]*\*\//.exec(text.slice(end))
  const before = after && /\/\* eslint-disable\s[^*]*\*\/\s*$/.exec(text.slice(0, pos))
  return before ? { pos: before.index, end: end + after[0].length } : { pos, end }
}

function withSpace(text: string, range: Range): Range {
  const isBlank = (from: number, to: number): boolean => text.slice(from, to).trim() === ''
  let end = nextLine(text, range.end)
  if (!isBlank(range.end, end))
    return { pos: range.pos, end: text.length - text.slice(range.end).trimStart().length }
  const contentEnd = text.slice(0, range.pos).trimEnd().length
  if (!startsLine(text, range.pos)) return { pos: contentEnd, end: range.end }

  const pos = lineStart(text, range.pos)
  const afterContent = contentEnd === 0 ? 0 : nextLine(text, contentEnd)
  const isFirst = contentEnd === 0 || text[contentEnd - 1] === '{'
  if (isFirst || afterContent < pos)
    while (end < text.length && isBlank(end, nextLine(text, end))) end = nextLine(text, end)
  const isLast = /^\s*(?:\}|$)/.test(text.slice(end))
  return { pos: isLast ? afterContent : pos, end }
}

/** Removes some items of a comma-separated list. At least one must stay. */
export function removeItems(
  edits: Edits,
  items: readonly ts.Node[],
  isRemoved: (item: ts.Node) => boolean,
): void {
  const lastKept = items.findLastIndex((item) => !isRemoved(item))
  for (const [index, item] of items.entries()) {
    if (!isRemoved(item)) continue
    const range =
      index < lastKept
        ? { pos: item.getStart(), end: items[index + 1]?.getStart() ?? item.end }
        : { pos: items[index - 1]?.end ?? item.pos, end: item.end }
    edits.replace(item.getSourceFile(), range, '')
  }
}
