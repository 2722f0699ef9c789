// The comments and habits of a source file, so that an edit looks like the text around it.
import { ts } from '../compiler/index.js'
import { JAVASCRIPT_FILE } from '../project/paths.js'
import type { Range } from './edits.js'

export function semicolonOf({ text }: ts.SourceFile): string {
  return /[)'"];\s*$/m.test(text) ? ';' : ''
}

export function isJavaScript({ fileName }: ts.SourceFile): boolean {
  return JAVASCRIPT_FILE.test(fileName)
}

export function isModule({ statements }: ts.SourceFile): boolean {
  return statements.some((statement) => /^(?:import\b(?!\s*[(.])|export\b)/.test(statement.getText()))
}

export function contains(outer: ts.Node, inner: ts.Node): boolean {
  return outer.getSourceFile() === inner.getSourceFile() && outer.pos <= inner.pos && inner.end <= outer.end
}

/** These comments apply to the whole file, wherever they are. */
const ABOUT_FILE =
  /^\/\/\/|^\/\*\s*(?:eslint(?!-disable-next-line)|globals?\s)|-ignore-all\b|@ts-(?:no)?check|@(?:file|license|typedef|import|\w+-environment)|copyright|licen[cs]e/i

/** The comments on the lines just above the node, with no blank line between. */
export function commentsAbove(node: ts.Node): Range[] {
  const { text } = node.getSourceFile()
  const found: Range[] = []
  for (const comment of (ts.getLeadingCommentRanges(text, node.pos) ?? []).toReversed()) {
    const gap = text.slice(comment.end, found[0]?.pos ?? node.getStart())
    const written = text.slice(comment.pos, comment.end)
    if (/\n\s*\n|\r\r/.test(gap) && !(found.length === 0 && written.startsWith('/**') && node.pos > 0)) break
    if (ts.isSourceFile(node.parent) && ABOUT_FILE.test(written)) break
    found.unshift(comment)
  }
  return found
}

/** Where text can be inserted before the node without separating it from its comments. */
export function startWithComments(node: ts.Node): number {
  return commentsAbove(node)[0]?.pos ?? node.getStart()
}

export function topStatementOf(node: ts.Node): ts.Node {
  return ts.isSourceFile(node.parent) ? node : topStatementOf(node.parent)
}

/** A comment that steers a tool on the next line. */
export const DIRECTIVE = /^\/[/*]\s*(?:@ts-|(?:eslint|oxlint|tslint|biome|prettier|istanbul|[cv]8)\b)/
