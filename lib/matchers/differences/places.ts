import type { Context } from '../input/needs.js'
import { hasProperties } from '../input/recognise.js'
import type { Relation } from '../pairing/relation.js'
import { ABSENT, askedParts, partsOf, type Part } from './parts.js'
import { clip, printApart } from './texts.js'

/**
 * In a graph where everything leads back to the difference, every object differs, and to ask takes a walk of them all.
 * After this many cycles each object is entered once, without asking.
 */
const MOST_CYCLES = 20
/** A long path keeps this many steps at each end. */
const PATH_ENDS = 8
const MOST_TEXT = 200

/** A place where two values differ, and where nothing further in does. */
interface Place {
  path: string
  received: unknown
  expected: unknown
}

/** Two values that do not match, and where they differ. It explains a verdict, and has no part in one. */
export interface Contrast extends Part {
  places: Place[]
  /** There are more places than those listed. */
  isCut: boolean
}

export function contrast(context: Context, root: Part, relation: Relation, most: number): Contrast {
  // A partial's own values are compared whole.
  const { partOf, ...rest } = relation
  const inside: Relation = partOf ? { ...rest, matches: context.isEqual } : relation
  const places: Place[] = []
  const steps: string[] = []
  const open = new Set<unknown>()
  let cycles = 0

  const differs = ({ received, expected }: Part): boolean =>
    received === ABSENT || expected === ABSENT || !inside.matches(received, expected)

  /** A container is itself the place only when nothing inside it differs. */
  const descend = (here: Part, parts = partsOf(context, here.received, here.expected, inside)): void => {
    const { step, received, expected } = here
    steps.push(step)
    open.add(received)
    let isInside = false
    for (const part of parts) {
      if (places.length > most) break
      const holdsMore = hasProperties(part.received)
      if (holdsMore && open.has(part.received)) {
        cycles++
        isInside ||= cycles <= MOST_CYCLES && differs(part)
      } else if ((holdsMore && cycles > MOST_CYCLES) || differs(part)) {
        isInside = true
        descend(part)
      }
    }
    if (!isInside && (cycles <= MOST_CYCLES || (parts.length === 0 && differs(here))))
      places.push({ path: pathOf(steps), received, expected })
    if (cycles <= MOST_CYCLES) open.delete(received)
    steps.pop()
  }

  try {
    const asked = partOf?.(root.expected)
    descend(
      root,
      asked && hasProperties(root.received) ? askedParts(context, root.received, asked, 'own') : undefined,
    )
  } catch {
    // A getter that the verdict never ran. The report goes on with what was found.
  }
  return { ...root, places: places.slice(0, most), isCut: places.length > most }
}

function pathOf(steps: string[]): string {
  const hidden = steps.length - 2 * PATH_ENDS
  const shown =
    hidden > 1 ? [...steps.slice(0, PATH_ENDS), `.(${hidden} more)`, ...steps.slice(-PATH_ENDS)] : steps
  return shown.join('')
}

/** One line for each place. */
export function describeContrast(context: Context, { places, isCut }: Contrast): string[] {
  const lines = places.map(({ path, received, expected }) => {
    const at = path === '' ? '' : `${path.replace(/^\./, '')}: `
    if (received === ABSENT) return `${at}${clip(context.print(expected), MOST_TEXT)} is missing`
    if (expected === ABSENT) return `${at}${clip(context.print(received), MOST_TEXT)} should not be there`
    return at + printApart(context, received, expected).join(' should be ')
  })
  return isCut ? [...lines, '… and more'] : lines
}
