import { ts } from '../compiler/index.js'
import { describePlace, placeOf } from '../project/place.js'

export interface Finding extends Fix {
  /** An absolute path. */
  file: string
  line?: number
  cause: string
  /** The matchers whose missing types this accounts for, so that no vaguer finding repeats it. */
  explains?: readonly string[]
  /** Something is amiss, but nothing fails because of it. A check of types may leave this to the symptoms. */
  isNote?: boolean
}

export interface Fix {
  fix: string
  /** Lines to copy: code, config or a command. */
  code?: readonly string[]
}

export function listOf(names: readonly string[]): string {
  const unique = [...new Set(names)]
  const items = unique.length > 4 ? [...unique.slice(0, 3), `${unique.length - 3} more`] : unique
  return new Intl.ListFormat('en-GB').format(items)
}

/** "toBeEven is" or "toBeEven and toBeOdd are". */
export function namesAre(names: readonly string[]): string {
  return `${listOf(names)} ${new Set(names).size === 1 ? 'is' : 'are'}`
}

export function where(node: ts.Node): string {
  return describePlace(placeOf(node))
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
  return new Set(findings.flatMap(({ explains }) => explains ?? []))
}
