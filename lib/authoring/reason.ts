// The one line that stands beside an asymmetric matcher in the host's diff, and says why the value did not match.
import type { State } from '../hosts/host.js'
import type { MatcherResult } from '../types/definition.js'
import { describeDifference, firstDifference } from '../values/describe.js'
import { isAsymmetric, tagOf } from '../values/recognise.js'
import type { Call } from './call.js'
import { hasPair, withoutColour } from './diff.js'

/** The built-ins whose message only says that two values differ, and leaves the rest to a diff. */
const COMPARISONS = ['toBe', 'toEqual', 'toStrictEqual', 'toMatchObject']
/** Jest starts with `expect(received).toX(expected)`, which says no more than the matcher's name does. */
const JEST_HEADING = /^expect\(.*\)\.\S+\(.*\n\n(?=\S)/
const DIFF = /\n *- Expected.*\n *\+ Received.*\n([^]*)/

/** The message of `result` on one line, with the place where its `actual` and `expected` differ. */
export function reasonOf({ state }: Call, result: MatcherResult): string {
  const found = !result.pass && hasPair(result) && difference(state, result.actual, result.expected)
  const text = withoutColour(result.message())
    .replace(DIFF, (_, diff: string) => (found ? '' : `\n${diff.match(/^ *[-+] .*/gm)?.join('\n') ?? ''}`))
    .replace(JEST_HEADING, '')
    .trim()
    .replace(/^((Expected|Received)\b.*?:) +/gm, '$1 ')
    .replace(/\s*\n\s*(?=Expected|Received)/g, ', ')
    .replace(/\s*\n\s*/g, ' ')
  if (!found) return text
  const line = describeDifference(found)
  const isSaid = found.path
    ? text.includes(`${found.path}:`)
    : [found.received, found.expected].every((leaf) => Object(leaf) === leaf || text.includes(String(leaf)))
  return isSaid || text.includes(line) ? text : text ? `${text}; ${line}` : line
}

/** Rewords a delegated matcher's mismatch, so that it names the difference in place of the built-in's heading. */
export function wordedAsReason(
  { name, received, args: [expected], state }: Call,
  result: MatcherResult,
): MatcherResult {
  if (!COMPARISONS.includes(name)) return result
  const message = (): string => {
    const actual = name === 'toMatchObject' ? askedPart(received, expected, new Set()) : received
    const found =
      difference(state, actual, expected) ?? difference(state, actual, expected, name === 'toStrictEqual')
    if (found) return describeDifference(found)
    // The host's message is kept when the values differ only in their class, or in a way that we cannot find.
    return name === 'toBe' ? 'it is equal, but not the same' : result.message()
  }
  return { ...result, message }
}

function difference(
  state: State,
  received: unknown,
  expected: unknown,
  isStrict = false,
): ReturnType<typeof firstDifference> {
  const testers = [...state.customTesters, state.utils.iterableEquality]
  return firstDifference(received, expected, (a, b) => state.equals(a, b, testers, isStrict))
}

/** What `toMatchObject` looks at: `received` without the keys that `expected` leaves out. Jest's result lacks it. */
function askedPart(received: unknown, expected: unknown, parents: Set<unknown>): unknown {
  if (typeof received !== 'object' || received === null || typeof expected !== 'object' || expected === null)
    return received
  if (parents.has(expected) || isAsymmetric(expected)) return received
  const partAt = (key: PropertyKey): unknown =>
    askedPart(Reflect.get(received, key), Reflect.get(expected, key), new Set(parents).add(expected))
  if (Array.isArray(expected))
    return Array.isArray(received) ? received.map((_, index) => partAt(index)) : received
  if (tagOf(expected) !== 'Object' || Symbol.iterator in expected) return received
  const keys = Object.keys(expected).filter((key) => key in received)
  return Object.fromEntries(keys.map((key) => [key, partAt(key)]))
}
