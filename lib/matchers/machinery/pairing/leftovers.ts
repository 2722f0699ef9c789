/** In a list of partners, this marks an item that has no partner. */
export const NONE = -1

export interface Leftovers {
  /** Positions of the patterns that have no member. */
  missing: number[]
  /** Positions of the members that have no pattern. */
  extra: number[]
  /** False when the search was cut short, so that some of these might still pair up. */
  isExact: boolean
}

export interface Pairs {
  pairsEveryPattern(): boolean
  leftovers(): Leftovers
}

export function unpaired(partners: Int32Array): number[] {
  const positions: number[] = []
  for (let at = partners.indexOf(NONE); at >= 0; at = partners.indexOf(NONE, at + 1)) positions.push(at)
  return positions
}
