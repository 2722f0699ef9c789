// Traces an error in a draft to the matcher whose move caused it.
import { ts } from '../compiler/index.js'
import { lineStart, nextLine } from '../project/lines.js'
import { findAll } from '../project/tree.js'
import { functionOf, holderOf } from './definitions/move.js'
import type { Draft } from './draft.js'
import type { Matcher, Survey } from './reading/survey.js'

export interface Blame {
  /** The file as it was read, and the error's position in that. */
  source: ts.SourceFile
  position: number
  matcher: Matcher | undefined
  isInDefinition: boolean
}

/** Undefined for an error outside the project's own files. */
export function blame(
  { sources, matchers }: Survey,
  { edits, moved }: Draft,
  { place, message }: ts.Diagnostic,
): Blame | undefined {
  const source = sources.find(({ fileName }) => fileName === place?.file)
  if (!source || !place) return undefined
  const position = edits.originalPosition(source, place.start)
  const covers = (node: ts.Node): boolean =>
    node.getSourceFile() === source && node.pos <= position && position < node.end
  const named = (name: string): Matcher | undefined => matchers.find((each) => each.name === name)

  // The innermost call comes first. A directive comes before the statement that it applies to.
  const { text } = source
  const isDirective = /^(?:\{\s*)?\/[/*]/.test(text.slice(position, position + 8))
  const line = {
    pos: lineStart(text, position),
    end: nextLine(text, isDirective ? nextLine(text, position) : position),
  }
  const called = findAll(source, ts.isCallExpression)
    .filter((call) => covers(call) && call.expression.end <= position + call.expression.getText().length)
    .flatMap(
      ({ expression }) => (ts.isPropertyAccessExpression(expression) && named(expression.name.text)) || [],
    )
  const defined = moved.find(({ definitions }) =>
    definitions.some((each) => covers(holderOf(functionOf(each) ?? each.registered.declaration))),
  )
  if (defined && called.length === 0) return { source, position, matcher: defined, isInDefinition: true }
  const mentioned =
    `${text.slice(line.pos, line.end)} ${message}`
      .match(/[\p{ID_Continue}$]+/gu)
      ?.flatMap((word) => named(word) ?? []) ?? []
  return {
    source,
    position,
    matcher: called[0] ?? mentioned.find((each) => moved.includes(each)),
    isInDefinition: false,
  }
}
