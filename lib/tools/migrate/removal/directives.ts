// Finds the `@ts-expect-error` comments that only stood in for a matcher's missing type.
import { ts } from '../../compiler/index.js'
import { lineStart, nextLine, startsLine } from '../../project/lines.js'
import { findAll } from '../../project/tree.js'
import type { Blame } from '../blame.js'
import type { Range } from '../edits.js'
import type { Survey } from '../reading/survey.js'

const COMMENT = /\{\s*\/\*[^]*?\*\/\s*\}|\/\*[^]*?\*\/|\/\/.*/y
const SKIPPED_LINES = /(?:[ \t]*(?:\/\/.*)?(?:\r\n?|\n))*/y
const LINT_EXCUSE = /^\s*\/\/\s*eslint-disable-next-line\s+@typescript-eslint\/ban-ts-comment\s*(?:--.*)?\s*$/

/** A comment that no longer hides an error, if it is in a definition or if its line called an untyped matcher. */
export function directiveAt(
  { checker, matchers }: Survey,
  { source, position, isInDefinition }: Blame,
): Range | undefined {
  const { text } = source
  const endOf = (pattern: RegExp, from: number): number => {
    pattern.lastIndex = from
    return from + (pattern.exec(text)?.[0].length ?? 0)
  }
  const pos = text[position - 1] === '{' ? position - 1 : position
  const end = endOf(COMMENT, pos)
  const start = endOf(SKIPPED_LINES, nextLine(text, end))
  const wasUntyped = findAll(source, ts.isPropertyAccessExpression)
    .map(({ name }) => name)
    .filter(
      (name) =>
        name.end > start &&
        name.end <= nextLine(text, start) &&
        matchers.some((each) => each.name === name.text),
    )
    .some((name) => !checker.getSymbolAtLocation(name)?.declarations?.length)
  if (end === pos || !(wasUntyped || isInDefinition)) return undefined

  const line = lineStart(text, pos)
  const above = lineStart(text, text.slice(0, line).replace(/(?:\r\n?|\n)$/, '').length)
  const isExcused = startsLine(text, pos) && LINT_EXCUSE.test(text.slice(above, line))
  return { pos: isExcused ? text.indexOf('//', above) : pos, end }
}
