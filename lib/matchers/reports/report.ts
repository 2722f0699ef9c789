import type { MatcherResult } from '../../index.js'
import type { Context } from '../input/needs.js'

const MOST_LINES = 10

/**
 * A result that reads "expected RECEIVED to CLAIM". Text that `explain` adds follows a claim that is false, and
 * text that `explainNot` adds follows one that is true under `.not`.
 */
export function report(
  context: Context,
  received: unknown,
  { pass, claim, explain, explainNot }: Report,
): MatcherResult {
  return {
    pass,
    message: () =>
      `expected ${context.print(received)} ${pass ? 'not ' : ''}to ${claim()}` +
      ((pass ? explainNot : explain)?.() ?? ''),
  }
}

interface Report {
  pass: boolean
  claim: () => string
  explain?: () => string
  explainNot?: () => string
}

/** A titled list that is cut with a count, or nothing when there are no items. */
export function section<Item>(title: string, items: readonly Item[], show: (item: Item) => string): string {
  if (items.length === 0) return ''
  const lines = items.slice(0, MOST_LINES).map((item) => show(item))
  if (items.length > MOST_LINES) lines.push(`… and ${items.length - MOST_LINES} more`)
  return `\n\n${title}:\n  ${lines.join('\n  ')}`
}

/** A section of the members at `indexes`, each with its position. */
export function membersAt(context: Context, title: string, members: unknown[], indexes: number[]): string {
  return section(title, indexes, (index) => `[${index}] ${context.print(members[index])}`)
}

export function indexesWhere<Member>(
  members: Member[],
  isWanted: (member: Member, index: number) => unknown,
): number[] {
  return [...members.entries()].filter(([index, member]) => isWanted(member, index)).map(([index]) => index)
}

export function times(count: number): string {
  return count === 1 ? 'once' : `${count} times`
}

/** The result of a matcher that asks what a value is. */
export function reportKind(context: Context, value: unknown, kind: string, pass: boolean): MatcherResult {
  return report(context, value, { pass, claim: () => `be ${kind}` })
}
