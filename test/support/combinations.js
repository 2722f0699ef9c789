// Chooses which combinations of versions and modes to test. With FULL=1, it is all of them.

export const isFull = Boolean(process.env.FULL)

const productOf = (lists) =>
  lists.reduce((rows, list) => rows.flatMap((row) => list.map((value) => [...row, value])), [[]])

/** Rows of one value from each of three or more lists, in which any two values meet at least once. */
export const pairsOf = (...lists) =>
  cover(lists, (row) => row.flatMap((a, i) => row.slice(0, i).map((b, j) => `${i}:${a} ${j}:${b}`)))

/** Rows in which each value comes at least once. */
export const eachOf = (...lists) => cover(lists, (row) => row.map((a, i) => `${i}:${a}`))

/** Takes the row that adds most, until none adds anything. Rows hold indexes until the end. */
function cover(lists, needsOf) {
  const all = productOf(lists.map((list) => [...list.keys()]))
  const open = new Set(all.flatMap(needsOf))
  const gain = (row) => needsOf(row).filter((need) => open.has(need)).length
  // On a tie, a row on the diagonal: it keeps the first value of a short list from taking every turn.
  const turn = (row) => Number(row.every((index, i) => index === chosen.length % lists[i].length))
  const chosen = []
  while (open.size > 0) {
    const best = all.reduce((a, b) => (gain(b) + turn(b) / 2 > gain(a) + turn(a) / 2 ? b : a))
    for (const need of needsOf(best)) open.delete(need)
    chosen.push(best)
  }
  return (isFull ? all : chosen).map((row) => row.map((index, i) => lists[i][index]))
}
