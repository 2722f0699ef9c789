type Members = readonly unknown[]
type Compare = (a: Members, b: Members) => boolean

/** An array up to this length, with no other inside it, is quicker to compare again than to remember. */
const SHORT = 8

/**
 * Caches comparisons. A pairing compares some members more than once, and nested arrays multiply that at every level.
 * It also ends cycles, which the host loses track of at each tester: a pair that is met inside itself counts as equal.
 */
export function remembered(compare: Compare): Compare {
  const verdicts = new Map<Members, Map<Members, boolean>>()
  const open: Members[] = []
  let [calls, assumptions] = [0, 0]
  return (a, b) => {
    const [callsBefore, assumptionsBefore] = [++calls, assumptions]
    const known = verdicts.get(a)?.get(b)
    if (known !== undefined) return known
    for (let at = 0; at < open.length; at += 2) {
      if (open[at] !== a || open[at + 1] !== b) continue
      assumptions++
      return true
    }
    open.push(a, b)
    try {
      const verdict = compare(a, b)
      const isCostly = calls > callsBefore || a.length > SHORT
      // A match that assumed an unfinished pair to be equal is not final, since that pair may turn out to differ.
      const isFinal = !verdict || assumptions === assumptionsBefore
      if (isCostly && isFinal)
        verdicts.set(a, (verdicts.get(a) ?? new Map<Members, boolean>()).set(b, verdict))
      return verdict
    } finally {
      open.length -= 2
    }
  }
}
