import { createHash } from 'node:crypto'

/** Choices that depend on `seed` alone. */
export function randomFrom(seed) {
  let drawn = 0
  const below = (limit) => createHash('sha256').update(`${seed} ${drawn++}`).digest().readUInt32BE() % limit
  const decks = new Map()
  return {
    below,
    oneIn: (count) => below(count) === 0,
    pick: (list) => list[below(list.length)],
    /** Picks from an object's values, and repeats none until it has given them all. */
    deal(table) {
      const kind = Object.keys(table).join()
      if (!decks.get(kind)?.length) decks.set(kind, Object.keys(table))
      const deck = decks.get(kind)
      return table[deck.splice(below(deck.length), 1)[0]]
    },
  }
}
