import type { MatcherResult } from '../types/definition.js'
import { isAsymmetric, type Call } from './call.js'
import { withMessage } from './result.js'

// eslint-disable-next-line no-control-regex -- colour codes start with the escape character
const COLOUR = /\u001B\[[\d;]*m/g
const DIFF_HEADER = /^ *- Expected.*\n *\+ Received/m
const EXPECTED_LINE = /^ *(• .*: |\d+\. )?(- (Expected|Snapshot)|(Expected|Snapshot)\b.*:)/m

/**
 * Vitest draws a diff from `actual` and `expected`, and Jest shows only the message. Whichever of the two a
 * result was written for, its failure shows one diff.
 */
export function withDiffOnce(call: Call, result: MatcherResult): MatcherResult {
  if (result.pass || call.state.isNot || !('actual' in result) || isAsymmetric(call)) return result
  const isDrawn = (): boolean => call.host.drawsDiff?.(result) === true
  // `actual` and `expected` may be costly getters, and a calling matcher may still discard this result.
  if (call.caller || !isDrawn()) {
    return withMessage(result, false, () => (isDrawn() ? result.message() : messageWithDiff(call, result)))
  }

  const text = result.message()
  const settled = { ...result, pass: false, message: () => text }
  return DIFF_HEADER.test(withoutColour(text))
    ? { ...settled, actual: undefined, expected: undefined }
    : settled
}

/** The message, followed by the host's diff unless it holds one. */
export function messageWithDiff({ host, state }: Call, result: MatcherResult): string {
  const text = result.message()
  if (result.pass || !hasPair(result) || EXPECTED_LINE.test(withoutColour(text))) return text
  try {
    return `${text}\n\n${host.diff(result, state) ?? ''}`.trimEnd()
  } catch {
    // A value that the host cannot print must not hide the failure.
    return text
  }
}

export function hasPair(result: MatcherResult): boolean {
  return (
    'actual' in result &&
    'expected' in result &&
    !(result.actual === undefined && result.expected === undefined)
  )
}

export function withoutColour(text: string): string {
  return `${text}`.replace(COLOUR, '')
}
