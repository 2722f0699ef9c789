import type { Fix } from './wording/fixes.js'
import type { Cause } from './wording/messages.js'

/** What a check returns: a code with its facts, where the fault is, and how to mend it. */
export type Finding = Cause & {
  /** An absolute path. */
  file: string
  line?: number
  fix: Fix
  /** The matchers whose failure this accounts for, so that no vaguer finding repeats it. */
  explains?: readonly string[]
  /** True if nothing fails because of the fault. For a check of types, it defaults to true when no call fails. */
  isNote?: boolean
}

export function groupBy<Item, Key>(
  items: readonly Item[],
  keyOf: (item: Item) => Key,
): Map<Key, [Item, ...Item[]]> {
  const groups = new Map<Key, [Item, ...Item[]]>()
  for (const item of items) {
    const group = groups.get(keyOf(item))
    if (group) group.push(item)
    else groups.set(keyOf(item), [item])
  }
  return groups
}

export function explainedBy(findings: readonly Finding[]): Set<string> {
  return new Set(findings.flatMap(({ explains = [] }) => explains))
}
