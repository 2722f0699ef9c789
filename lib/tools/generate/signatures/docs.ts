// Rewrites a definition's doc comment for the call site.
import { nestedTagsOf, startOfComment, ts } from '../../compiler/index.js'

/** Tags that give types, which the signature now carries, and any that the compiler would obey. */
const DROPPED =
  /^(?:callback|function|func|import|internal|overload|returns?|satisfies|template|this|type|typedef|ts-.*)$/

/** The comment that documents `node`, if it has one. */
export function docBlockOf(node: ts.Node): ts.JSDoc | undefined {
  const own = ts.findAncestor(node, ts.isJSDoc)
  const last = own ?? ts.getJSDocCommentsAndTags(node).at(-1)
  const block = ts.findAncestor(last, ts.isJSDoc)
  const tags = block?.tags ?? []
  // A type's comment that happens to stand before a function.
  const definesType = tags.some((tag) => ts.isJSDocTypedefTag(tag) || ts.isJSDocCallbackTag(tag))
  return definesType && !tags.some(ts.isJSDocParameterTag) ? undefined : block
}

/** The description and then each tag, as text without the comment's margin. `received` is left out. */
export function docParts(block: ts.JSDoc | undefined, received: string | undefined): string[] {
  if (!block) return []
  const { text } = block.getSourceFile()
  const tags = block.tags ?? []
  const slice = (start: number, next: ts.JSDocTag | undefined): string =>
    withoutMargin(text.slice(start, next?.pos ?? block.end - '*/'.length))
  const parts = tags.flatMap((tag, index) => {
    if (ts.isJSDocParameterTag(tag)) return parameterParts(tag, received)
    if (ts.isJSDocOverloadTag(tag)) {
      const parameters = tag.typeExpression.parameters.flatMap((parameter) =>
        parameterParts(parameter, received),
      )
      return [ts.getTextOfJSDocComment(tag.comment) ?? '', ...parameters]
    }
    return DROPPED.test(tag.tagName.text) ? [] : slice(tag.pos, tags[index + 1])
  })
  return [slice(startOfComment(block) + '/**'.length, tags[0]), ...parts].filter(Boolean)
}

function parameterParts(tag: ts.JSDocPropertyLikeTag, received: string | undefined): string[] {
  const name = tag.name.getText()
  if (name === received) return []
  const comment = ts.getTextOfJSDocComment(tag.comment)?.trim()
  return [
    comment ? `@param ${name} ${comment}` : '',
    ...nestedTagsOf(tag).flatMap((child) => parameterParts(child, received)),
  ]
}

function withoutMargin(text: string): string {
  const [first = '', ...rest] = text.split(LINE_END)
  return [first, ...rest.map((line) => line.replace(/^[ \t]*(?:\* ?)?/, ''))].join('\n').trim()
}

const LINE_END = /\r\n|[\r\n\u2028\u2029]/

/** The comment and its line end, or nothing when there is nothing to say. */
export function docComment(parts: string[]): string {
  const [first = '', ...rest] = parts
  const gap = rest.length > 0 && !first.startsWith('@') ? [''] : []
  const lines = [first, ...gap, ...rest]
    .flatMap((part) => part.replaceAll('*/', '*\\/').split(LINE_END))
    .map((line) => line.trimEnd())
  if (first === '') return ''
  if (lines.length === 1) return `/** ${lines.join('')} */\n`
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join('\n')}\n */\n`
}
