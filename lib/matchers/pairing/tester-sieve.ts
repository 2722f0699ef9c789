import type { Holder, Listener } from './facts.js'
import { UNKNOWN, type Path } from './path.js'
import type { Accepts } from './relation.js'

/** One place on a fact's path: what every member has there, and what the pattern has. */
interface Stop {
  column: readonly unknown[]
  wanted: unknown
}

/**
 * Rules members out while equality testers are registered. A tester can call any two values equal, so each member
 * has to be looked at. But one that lacks a fact can only match if a tester accepts it somewhere along that fact's
 * path, and to ask just there is many times cheaper than to compare the two.
 */
export class TesterSieve {
  readonly #members: readonly unknown[]
  readonly #accepts: Accepts
  readonly #columns = new Map<Path, unknown[]>()

  constructor(members: readonly unknown[], accepts: Accepts) {
    this.#members = members
    this.#accepts = accepts
  }

  /** Those of `positions`, before `end`, that the facts do not rule out. Without a fact, it is `positions` itself. */
  sift(
    positions: readonly number[],
    end: number,
    tellFacts: (listener: Listener) => void,
  ): readonly number[] {
    let left = positions
    tellFacts((path, wanted, holder) => {
      const column = this.#column(path)
      if (!allHave(left, end, column, wanted)) {
        const accepts = holder?.lenient ? eitherWay(this.#accepts) : this.#accepts
        left = survivors(left, end, { column, wanted }, this.#stopsTo(holder), accepts)
      }
      return (left[1] ?? end) < end
    })
    return left
  }

  #stopsTo(holder: Holder | undefined): Stop[] {
    const stops: Stop[] = []
    for (let at = holder; at; at = at.parent) stops.push({ column: this.#column(at.path), wanted: at.object })
    return stops
  }

  #column(path: Path): unknown[] {
    let column = this.#columns.get(path)
    if (!column) this.#columns.set(path, (column = this.#members.map((member) => path.readSafely(member))))
    return column
  }
}

function eitherWay(accepts: Accepts): Accepts {
  return (member, wanted) => accepts(member, wanted) || accepts(wanted, member)
}

// These two run for every pair. They name no global, which is slow to look up in Jest's sandbox.

function allHave(
  positions: readonly number[],
  end: number,
  column: readonly unknown[],
  wanted: unknown,
): boolean {
  for (let at = 0; at < positions.length; at++) {
    const position = positions[at] ?? end
    if (position >= end) break
    if (column[position] !== wanted) return false
  }
  return true
}

function survivors(
  positions: readonly number[],
  end: number,
  { column, wanted }: Stop,
  above: Stop[],
  accepts: Accepts,
): number[] {
  const kept: number[] = []
  const wantsNaN = wanted !== wanted
  for (let at = 0; at < positions.length; at++) {
    const position = positions[at] ?? end
    if (position >= end) break
    const value = column[position]
    let survives =
      value === wanted || value === UNKNOWN || (wantsNaN && value !== value) || accepts(value, wanted)
    for (let level = 0; !survives && level < above.length; level++) {
      const stop = above[level]
      survives = stop !== undefined && accepts(stop.column[position], stop.wanted)
    }
    if (survives) kept.push(position)
  }
  return kept
}
