import { hostOf } from '../hosts/detect.js'
import { isAsymmetric } from '../hosts/position.js'
import type { MatcherResult } from '../types/definition.js'
import type { Call } from './call.js'

// eslint-disable-next-line no-control-regex -- colour codes start with the escape character
const COLOUR = /\u001B\[[\d;]*m/g
const DIFF_HEADER = /^- Expected.*\n\+ Received/m
const EXPECTED_LINE = /^(- (Expected|Snapshot)|(Expected|Snapshot)\b.*:)/m

/**
 * Vitest draws a diff from `actual` and `expected`, and Jest shows only the message. Whichever of the two a
 * result was written for, its failure shows one diff.
 */
export function withDiffOnce(call: Call, result: MatcherResult): MatcherResult {
  const { state } = call
  if (result.pass || state.isNot || isAsymmetric(state)) return result
  const { actual, expected } = result
  const hasPair =
    'actual' in result && 'expected' in result && !(actual === undefined && expected === undefined)
  if (!hasPair) return result

  const host = hostOf(state)
  if (host.drawsDiff(result)) {
    const text = result.message()
    const settled = { ...result, pass: false, message: () => text }
    return has(text, DIFF_HEADER) ? { ...settled, actual: undefined, expected: undefined } : settled
  }

  const message = (): string => {
    const text = result.message()
    if (has(text, EXPECTED_LINE)) return text
    try {
      return `${text}\n\n${host.diff(result, state) ?? ''}`.trimEnd()
    } catch {
      // A value that the host cannot print must not hide the failure.
      return text
    }
  }
  return { ...result, pass: false, message }
}

function has(text: string, pattern: RegExp): boolean {
  return pattern.test(`${text}`.replace(COLOUR, ''))
}
