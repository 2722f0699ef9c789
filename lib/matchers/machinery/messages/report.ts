import type { MatcherResult } from '../../../index.js'
import { isArray, isRecord, isSet, keysOf } from '../../../values/recognise.js'
import type { Context } from '../input/needs.js'

export const MOST_LINES = 10
/** A section takes no more items once it is this long. */
const MOST_CHARACTERS = 1500
/** The longest value in a sentence that has details after it. */
const BRIEF = 120

/**
 * A result that reads "expected RECEIVED to CLAIM". Text that `explain` adds follows a claim that is false, and
 * text that `explainNot` adds follows one that is true under `.not`.
 */
export function report(
  context: Context,
  received: unknown,
  { pass, subject, claim, explain, explainNot, pair }: Report,
): MatcherResult {
  const message = (): string =>
    `expected ${subject?.() ?? context.print(received)} ${pass ? 'not ' : ''}to ${claim()}` +
    ((pass ? explainNot : explain)?.() ?? '')
  // Vitest reads the pair even when the assertion passes, as it does here under .not.
  if (!pair || pass || context.isNot) return { pass, message }
  const found = lazily(pair)
  return {
    pass,
    message,
    get actual() {
      return found()?.actual
    },
    get expected() {
      return found()?.expected
    },
  }
}

interface Report {
  pass: boolean
  /** What to say in place of the received value. */
  subject?: () => string
  claim: () => string
  explain?: () => string
  explainNot?: () => string
  pair?: () => DiffPair | undefined
}

/** What a runner draws its diff from. */
export interface DiffPair {
  actual: unknown
  expected: unknown
}

export function lazily<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined
  return () => (made ??= { value: make() }).value
}

/**
 * Prints the two values for a sentence that has details after it. A long value would bury the details, and two that are
 * cut to the same text would seem equal. In those cases the values are only named.
 */
export function printedBriefly(
  [left, right]: readonly [string, string],
  received: unknown,
  given: string,
): [string, string] {
  const isPoor = (text: string): boolean => !isBrief(text) || left === right
  return [isPoor(left) ? summaryOf(received) : left, isPoor(right) ? given : right]
}

/** The result for a list, whose `explain` or `explainNot` shows the members that matter. */
export function reportList(context: Context, list: unknown, details: Report): MatcherResult {
  const hasDetails = (details.pass ? details.explainNot : details.explain) !== undefined
  const subject = (): string => {
    const text = context.print(list)
    return hasDetails && !isBrief(text) ? summaryOf(list) : text
  }
  return report(context, list, { ...details, subject })
}

function isBrief(text: string): boolean {
  return text.length <= BRIEF && !/\[(Object|Array)\]/.test(text)
}

function summaryOf(value: unknown): string {
  const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`
  if (isArray(value)) return `a list of ${counted(value.length, 'member')}`
  if (isSet(value)) return `a Set of ${counted(value.size, 'member')}`
  return isRecord(value) ? `an object with ${counted(keysOf(value).length, 'key')}` : 'the value'
}

/** A titled list, or '' when there are no items. A long list ends with a count of the rest, out of `total` if given. */
export function section<Item>(
  title: string,
  items: readonly Item[],
  show: (item: Item) => string,
  total = items.length,
): string {
  if (items.length === 0) return ''
  const lines: string[] = []
  let length = 0
  for (const item of items) {
    if (lines.length === MOST_LINES || length > MOST_CHARACTERS) break
    const line = show(item)
    lines.push(line)
    length += line.length
  }
  if (total > lines.length) lines.push(`… and ${total - lines.length} more`)
  return `\n\n${title}:\n  ${lines.join('\n  ')}`
}

/** A section of the members at `indexes`, each with its position. */
export function membersAt(context: Context, title: string, members: unknown[], indexes: number[]): string {
  return section(title, indexes, (index) => `[${index}] ${context.print(members[index])}`)
}

/** The cast holds since each index is one of the list's. */
export function indexesWhere<Member>(
  members: Member[],
  isWanted: (member: Member, index: number) => unknown,
): number[] {
  return [...members.keys()].filter((index) => isWanted(members[index] as Member, index))
}

export function times(count: number): string {
  return count === 1 ? 'once' : `${count} times`
}

/** The result of a matcher that asks what a value is. */
export function reportKind(context: Context, value: unknown, kind: string, pass: boolean): MatcherResult {
  return report(context, value, { pass, claim: () => `be ${kind}` })
}
