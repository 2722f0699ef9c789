import { describeDifference, differenceAt, type Difference } from '../../../values/describe.js'
import { differences } from '../../../values/differences.js'
import type { Part } from '../../../values/parts.js'
import { hasProperties } from '../../../values/recognise.js'
import { equality } from '../equality/equality.js'
import type { Relation } from '../equality/relation.js'
import type { Context } from '../input/needs.js'
import { askedParts, partsByRelation } from './parts.js'

/** Two values that do not match, and where they differ. It only explains a verdict, and never affects one. */
export interface Contrast extends Part {
  places: Difference[]
  /** There are more places than those listed. */
  isCut: boolean
}

export function contrast(context: Context, root: Part, relation: Relation, most: number): Contrast {
  // A partial's own values are compared whole.
  const inside = relation.partOf ? equality(context) : relation
  const places: Difference[] = []
  try {
    const asked = relation.partOf?.(root.expected)
    const partsOf = (place: Part): Part[] | undefined =>
      asked && place === root && hasProperties(root.received)
        ? askedParts(root.received, asked)
        : partsByRelation(place, inside)
    for (const place of differences(root, { matches: inside.matches, partsOf }))
      if (places.push(differenceAt(place)) > most) break
  } catch {
    // A getter threw that the comparison never ran. The report goes on with what was found so far.
  }
  return { ...root, places: places.slice(0, most), isCut: places.length > most }
}

/** One line for each place. */
export function describeContrast({ places, isCut }: Pick<Contrast, 'places' | 'isCut'>): string[] {
  const lines = places.map(describeDifference)
  return isCut ? [...lines, '… and more'] : lines
}
