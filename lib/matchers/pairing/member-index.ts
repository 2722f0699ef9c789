import { tellFacts, type Listener } from './facts.js'
import { Path, UNKNOWN } from './path.js'
import type { Relation } from './relation.js'

/** Positions in the received list, ascending. The same question always gets the same array. */
export type Bucket = readonly number[]

interface Node {
  bucket: number[]
  splits?: Map<Path, Split>
}

/** A node's members, by what each has at one path. */
type Split = Map<unknown, Node>

/**
 * Finds the few members that are worth comparing with a pattern. It is a decision tree that grows on demand:
 * each fact about the pattern splits the members that are left, and the split is kept for the next pattern.
 */
export class MemberIndex {
  readonly #members: readonly unknown[]
  readonly #relation: Relation
  readonly #root: Node
  readonly #path = new Path()

  constructor(members: readonly unknown[], relation: Relation) {
    this.#members = members
    this.#relation = relation
    this.#root = { bucket: [...members.keys()] }
  }

  /** Where a match is most likely to be. It may be elsewhere. */
  likely(pattern: unknown): Bucket {
    let node = this.#root
    this.#ask(pattern, true, (path, value) => {
      node = this.#split(node, path).get(value) ?? node
      return node.bucket.length > 1
    })
    return node.bucket
  }

  /** Buckets that hold every match between them. */
  possible(pattern: unknown): Bucket[] {
    if (this.#relation.hasTesters) return [this.#root.bucket]
    const buckets: Bucket[] = []
    let node = this.#root
    let isRuledOut = false
    this.#ask(pattern, false, (path, value) => {
      const split = this.#split(node, path)
      const unknown = split.get(UNKNOWN)
      if (unknown) buckets.push(unknown.bucket)
      const next = split.get(value)
      if (next) node = next
      else isRuledOut = true
      return !isRuledOut && node.bucket.length > 1
    })
    return isRuledOut ? buckets : [node.bucket, ...buckets]
  }

  #ask(pattern: unknown, guess: boolean, listener: Listener): void {
    tellFacts(
      this.#relation.outline?.(pattern) ?? { value: pattern, partial: false },
      this.#path,
      guess,
      listener,
    )
  }

  #split(node: Node, path: Path): Split {
    let split = node.splits?.get(path)
    if (split) return split
    split = new Map()
    for (const position of node.bucket) {
      const value = read(path, this.#members[position])
      const child = split.get(value)
      if (child) child.bucket.push(position)
      else split.set(value, { bucket: [position] })
    }
    // A split that divides nothing leads back to its node, so that patterns share the splits that follow.
    if (split.size === 1) for (const value of split.keys()) split.set(value, node)
    node.splits = (node.splits ?? new Map<Path, Split>()).set(path, split)
    return split
  }
}

function read(path: Path, member: unknown): unknown {
  try {
    return path.read(member)
  } catch {
    // A getter that the comparison itself might never have run.
    return UNKNOWN
  }
}
