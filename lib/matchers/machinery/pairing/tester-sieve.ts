import type { Accepts } from '../equality/relation.js'
import type { Holder, Listener } from './facts.js'
import { Path, UNKNOWN } from './path.js'

type Positions = readonly number[]

/** What each member has at one path. */
interface Column {
  values: readonly unknown[]
  /** The positions of the members that have each value. */
  having: Map<unknown, number[]>
}

interface Fact {
  path: Path
  wanted: unknown
  holder: Holder | undefined
  /** The members that have this fact, or might. */
  bearers: Positions
}

/**
 * Rules members out while equality testers are registered. A tester can call any two values equal, so each member
 * has to be looked at. But one that lacks a fact can only match if a tester accepts it somewhere along that fact's
 * path, and to ask just there is many times cheaper than to compare the two.
 */
export class TesterSieve {
  readonly #members: readonly unknown[]
  readonly #accepts: Accepts
  readonly #columns = new Map<Path, Column>()

  constructor(members: readonly unknown[], accepts: Accepts) {
    this.#members = members
    this.#accepts = accepts
  }

  /**
   * Returns the positions in `all`, up to `end`, that the facts do not rule out. With no facts, it returns `all`
   * itself.
   */
  sift(all: Positions, end: number, tellFacts: (listener: Listener) => void): Positions {
    let left = all
    const apply = (fact: Fact): boolean => {
      left = this.#survivors(left, end, fact)
      return (left[1] ?? end) < end
    }
    // Facts that many members share are applied last, since rarer facts rule out most members first.
    const common: Fact[] = []
    let wantsMore = true
    tellFacts((path, wanted, holder) => {
      const { having } = this.#column(path)
      const [same = [], unknown] = [having.get(wanted), having.get(UNKNOWN)]
      const fact = { path, wanted, holder, bearers: unknown ? same.concat(unknown) : same }
      if (fact.bearers.length <= 1) wantsMore = apply(fact)
      else if (fact.bearers.length < all.length) common.push(fact)
      return wantsMore
    })
    if (wantsMore) common.sort((a, b) => a.bearers.length - b.bearers.length).every(apply)
    return left
  }

  #survivors(positions: Positions, end: number, { path, wanted, holder, bearers }: Fact): Positions {
    const kept = new Set(bearers)
    const ask = this.#accepts
    const accepts: Accepts = holder?.lenient ? (a, b) => ask(a, b) || ask(b, a) : ask
    try {
      keepAccepted(kept, positions, end, this.#column(path).values, wanted, accepts)
      for (let at = holder; at; at = at.parent) {
        keepAccepted(kept, positions, end, this.#column(at.path).values, at.object, accepts)
      }
    } catch {
      // The tester threw on two values that the host might never have given it. So this fact rules nothing out.
      return positions
    }
    const isFirst = positions.length === this.#members.length
    return isFirst ? [...kept].sort((a, b) => a - b) : positions.filter((position) => kept.has(position))
  }

  #column(path: Path): Column {
    const known = this.#columns.get(path)
    if (known) return known
    const values = this.#members.map((member) => path.readSafely(member))
    const having = new Map<unknown, number[]>()
    values.forEach((value, position) => having.get(value)?.push(position) ?? having.set(value, [position]))
    this.#columns.set(path, { values, having })
    return { values, having }
  }
}

/** This runs for every pair. It names no global, which is slow to look up in Jest's sandbox. */
function keepAccepted(
  kept: Set<number>,
  positions: Positions,
  end: number,
  values: readonly unknown[],
  wanted: unknown,
  accepts: Accepts,
): void {
  for (let at = 0; at < positions.length; at++) {
    const position = positions[at] ?? end
    if (position >= end) return
    if (accepts(values[position], wanted)) kept.add(position)
  }
}
