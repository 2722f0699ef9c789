import type { Bucket } from './member-index.js'

/** A Set would take -0 for 0, which `toEqual` does not. */
const MINUS_ZERO = Symbol('-0')

/**
 * What the search for an augmenting path has visited. Whatever a failed search reached is a dead end for the
 * next one too, so this is kept until a search succeeds.
 */
export class Visited {
  /** The pattern from which each member was reached. */
  readonly wantedBy = new Map<number, number>()
  readonly #unreached = new WeakMap<Bucket, Bucket>()
  readonly #patterns = new Set<unknown>()

  /** False for a pattern that was already visited, since it cannot reach any new member. */
  isNew(pattern: unknown): boolean {
    const before = this.#patterns.size
    return this.#patterns.add(Object.is(pattern, -0) ? MINUS_ZERO : pattern).size > before
  }

  /** The wanted members of `bucket` that no pattern has reached before. */
  reach(bucket: Bucket, pattern: number, isWanted: (member: number) => boolean): number[] {
    const reached: number[] = []
    const unreached: number[] = []
    for (const member of this.#unreached.get(bucket) ?? bucket) {
      if (this.wantedBy.has(member)) continue
      if (isWanted(member)) {
        this.wantedBy.set(member, pattern)
        reached.push(member)
      } else unreached.push(member)
    }
    this.#unreached.set(bucket, unreached)
    return reached
  }
}
