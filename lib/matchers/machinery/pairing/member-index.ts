import type { Relation } from '../equality/relation.js'
import { tellFacts, type Listener } from './facts.js'
import { Path, UNKNOWN } from './path.js'
import { TesterSieve } from './tester-sieve.js'

/** Positions in the received list, ascending. Patterns that end at the same branch get the same array. */
export type Bucket = readonly number[]

interface Branch {
  bucket: number[]
  splits?: Map<Path, Split>
}

/** Most nodes hold one member. They are just its position, which spares two objects for each member. */
type Node = Branch | number

/** A branch's members, by what each has at one path. */
type Split = Map<unknown, Node>

/**
 * Finds the few members that are worth comparing with a pattern. It is a decision tree that grows on demand:
 * each fact about the pattern splits the members that are left, and the split is kept for the next pattern.
 */
export class MemberIndex {
  readonly #members: readonly unknown[]
  readonly #relation: Relation
  readonly #root: Branch
  readonly #path = new Path()
  readonly #sieve: TesterSieve | undefined

  constructor(members: readonly unknown[], relation: Relation) {
    this.#members = members
    this.#relation = relation
    this.#root = { bucket: [...members.keys()] }
    this.#sieve = relation.testerAccepts && new TesterSieve(members, relation.testerAccepts)
  }

  /** Where a match is most likely to be. It may be elsewhere. */
  likely(pattern: unknown): Bucket {
    let branch = this.#root
    let leaf: Bucket | undefined
    this.#ask(pattern, true, (path, value) => {
      const next = this.#split(branch, path).get(value) ?? branch
      if (typeof next === 'number') leaf = [next]
      else branch = next
      return !leaf
    })
    return leaf ?? branch.bucket
  }

  /** Buckets that hold between them every match before position `end`. */
  possible(pattern: unknown, end = this.#members.length): Bucket[] {
    if (this.#sieve) {
      return [this.#sieve.sift(this.#root.bucket, end, (listener) => this.#ask(pattern, false, listener))]
    }
    const unknowns: Bucket[] = []
    let branch = this.#root
    let leaf: Bucket | undefined
    this.#ask(pattern, false, (path, value) => {
      const split = this.#split(branch, path)
      const [unknown, next] = [split.get(UNKNOWN), split.get(value)]
      if (unknown !== undefined) unknowns.push(typeof unknown === 'number' ? [unknown] : unknown.bucket)
      if (typeof next === 'object') branch = next
      else leaf = next === undefined ? [] : [next]
      return !leaf
    })
    return [leaf ?? branch.bucket, ...unknowns]
  }

  #ask(pattern: unknown, guess: boolean, listener: Listener): void {
    tellFacts(pattern, this.#relation, this.#path, guess, listener)
  }

  #split(branch: Branch, path: Path): Split {
    let split = branch.splits?.get(path)
    if (split) return split
    split = new Map()
    for (const position of branch.bucket) {
      const value = path.readSafely(this.#members[position])
      const child = split.get(value)
      if (typeof child === 'object') child.bucket.push(position)
      else split.set(value, child === undefined ? position : { bucket: [child, position] })
    }
    // A split that divides nothing leads back to its branch, so that patterns share the splits that follow.
    if (split.size === 1 && branch.bucket.length > 1)
      for (const value of split.keys()) split.set(value, branch)
    branch.splits = (branch.splits ?? new Map<Path, Split>()).set(path, split)
    return split
  }
}
