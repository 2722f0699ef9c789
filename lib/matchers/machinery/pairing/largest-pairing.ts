import { hasProperties } from '../../../values/recognise.js'
import type { Relation } from '../equality/relation.js'
import { NONE, unpaired, type Leftovers, type Pairs } from './leftovers.js'
import { MemberIndex, type Bucket } from './member-index.js'
import { Visited } from './visited.js'

/** Members that a pattern tries in the first pass, before it is left to the exact search. */
const FIRST_TRIES = 4
/**
 * Members that it tries as the exact search starts. A poor guess can be the whole list, which the index narrows faster.
 */
const SECOND_TRIES = 8
/** Comparisons that a failure message may cost: this many, and this many more for each member. */
const MESSAGE_BUDGET = { base: 10_000, perMember: 0.1 }
/** With testers, ruling out this many members takes about as long as one comparison. */
const SIFTED_PER_COMPARISON = 50

/**
 * Gives each pattern a member of its own: a maximum bipartite matching. A first pass pairs what the index
 * suggests. Each pattern that remains then looks for an augmenting path, which exists whenever a larger pairing
 * does. So a wrong suggestion costs time, and never the answer.
 */
export class LargestPairing implements Pairs {
  readonly #members: readonly unknown[]
  readonly #patterns: readonly unknown[]
  readonly #relation: Relation
  readonly #index: MemberIndex
  readonly #patternOf: Int32Array
  readonly #memberOf: Int32Array
  readonly #free = new WeakMap<Bucket, number[]>()
  /** The patterns that have yet to search, last first. */
  readonly #waiting: number[]
  #visited = new Visited()
  #comparisons = 0

  constructor(members: readonly unknown[], patterns: readonly unknown[], relation: Relation) {
    this.#members = members
    this.#patterns = patterns
    this.#relation = relation
    this.#index = new MemberIndex(members, relation)
    this.#patternOf = new Int32Array(members.length).fill(NONE)
    this.#memberOf = new Int32Array(patterns.length).fill(NONE)
    this.#pairIdentical()
    this.#pairLikely()
    this.#waiting = unpaired(this.#memberOf).reverse()
  }

  /** Stops at the first pattern that can have no member. */
  pairsEveryPattern(): boolean {
    while (this.#waiting.length > 0) if (!this.#searchNext()) return false
    return !this.#memberOf.includes(NONE)
  }

  leftovers(): Leftovers {
    const limit = this.#comparisons + MESSAGE_BUDGET.base + MESSAGE_BUDGET.perMember * this.#members.length
    while (this.#waiting.length > 0 && this.#comparisons < limit) this.#searchNext()
    const extra = unpaired(this.#patternOf)
    return {
      missing: unpaired(this.#memberOf),
      extra,
      isExact: this.#waiting.length === 0 || extra.length === 0,
    }
  }

  /** When both lists hold the very same objects, `toEqual` reads nothing of them, and the index need not. */
  #pairIdentical(): void {
    const sample = this.#patterns.find(hasProperties)
    if (!sample || !this.#members.includes(sample)) return
    const positions = new Map(this.#members.map((member, position) => [member, position]))
    this.#patterns.forEach((value, pattern) => {
      const member = positions.get(value) ?? NONE
      if (this.#patternOf[member] === NONE && this.#matches(member, pattern)) this.#pair(member, pattern)
    })
  }

  /** The choosiest patterns go first, so that `expect.anything()` does not take what another needs. */
  #pairLikely(): void {
    const later: { pattern: number; bucket: Bucket }[] = []
    const wantedBy = new Int32Array(this.#members.length).fill(NONE)
    for (let pattern = 0; pattern < this.#patterns.length; pattern++) {
      if (this.#memberOf[pattern] !== NONE) continue
      const bucket = this.#index.likely(this.#patterns[pattern])
      const only = bucket[0]
      if (bucket.length > 1) later.push({ pattern, bucket })
      else if (only !== undefined && wantedBy[only] === NONE) wantedBy[only] = pattern
    }
    // In the members' order, which tends to be their order in memory. That saves a long list many cache misses.
    wantedBy.forEach((pattern, member) => {
      if (pattern !== NONE && this.#patternOf[member] === NONE && this.#matches(member, pattern))
        this.#pair(member, pattern)
    })
    later.sort((a, b) => a.bucket.length - b.bucket.length)
    for (const { pattern, bucket } of later) this.#takeFree(pattern, bucket, FIRST_TRIES)
  }

  #matches(member: number, pattern: number): boolean {
    this.#comparisons++
    return this.#relation.matches(this.#members[member], this.#patterns[pattern])
  }

  #pair(member: number, pattern: number): void {
    this.#patternOf[member] = pattern
    this.#memberOf[pattern] = member
  }

  /** A paired member never becomes free again, so it can be dropped from the bucket's free list. */
  #takeFree(pattern: number, bucket: Bucket, tries = Infinity): boolean {
    let free = this.#free.get(bucket)
    if (!free) this.#free.set(bucket, (free = [...bucket].reverse()))
    for (let at = free.length - 1; at >= 0 && tries > 0; at--) {
      const member = free[at] ?? NONE
      if (this.#patternOf[member] !== NONE) free.splice(at, 1)
      else if (this.#matches(member, pattern)) {
        this.#pair(member, pattern)
        return true
      } else tries--
    }
    return false
  }

  /** Breadth first, from a waiting pattern through the patterns whose member it could take over. */
  #searchNext(): boolean {
    const start = this.#waiting.pop() ?? NONE
    const hasTesters = this.#relation.testerAccepts !== undefined

    if (this.#takeFree(start, this.#index.likely(this.#patterns[start]), SECOND_TRIES)) return true

    const queue = [start]
    for (const pattern of queue) {
      if (!this.#visited.isNew(this.#patterns[pattern])) continue
      this.#comparisons += hasTesters ? this.#members.length / SIFTED_PER_COMPARISON : 1
      const buckets = this.#index.possible(this.#patterns[pattern])
      const released = this.#memberOf[pattern] ?? NONE
      if (buckets.some((bucket) => this.#takeFree(pattern, bucket))) {
        this.#handOn(released)
        return true
      }
      const isWanted = (member: number): boolean =>
        this.#patternOf[member] !== NONE && this.#matches(member, pattern)
      for (const bucket of buckets) {
        for (const member of this.#visited.reach(bucket, pattern, isWanted)) {
          queue.push(this.#patternOf[member] ?? NONE)
        }
      }
    }
    return false
  }

  /** Gives the released member to the pattern that wanted it, which releases its own, and so on. */
  #handOn(released: number): void {
    for (let member = released; member !== NONE;) {
      const pattern = this.#visited.wantedBy.get(member) ?? NONE
      const next = this.#memberOf[pattern] ?? NONE
      this.#pair(member, pattern)
      member = next
    }
    this.#visited = new Visited()
  }
}
