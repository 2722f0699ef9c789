import { mainDifference, wayTo } from '../differences.js'
import { isArray } from '../recognise.js'

const MOST_ARGUMENTS = 8
const MOST_CANDIDATES = 20

/** The place in a value that must be printed, whatever else is cut. */
export interface Focus {
  /** Each step is to a member, or to one of the fields behind a value that prints as its own text or JSON. */
  path: { key: PropertyKey; side: 'members' | 'fields' }[]
  /** Where the text at that place differs. */
  character?: number
  /** Where the last key differs. */
  keyCharacter?: number
  /** Nothing but identity tells it from its counterpart. */
  isLookAlike?: boolean | undefined
}

interface Contrast {
  focuses: [Focus, Focus]
  /** How much of the two was alike before they differed. */
  likeness: number
}

/** For the received value and each argument, the place where it first differs from its counterpart. */
export function focusesOf(received: unknown, args: unknown[]): Map<unknown, Focus> {
  const focuses = new Map<unknown, Focus>()
  let closest = -1
  for (const arg of args.slice(0, MOST_ARGUMENTS)) {
    const found = tryContrast(received, arg)
    if (!found) continue
    focuses.set(arg, found.focuses[1])
    if (found.likeness <= closest) continue
    closest = found.likeness
    focuses.set(received, found.focuses[0])
  }
  return focuses
}

/** When only one side is a list, the other side is compared with each of its members. */
function tryContrast(received: unknown, arg: unknown): Contrast | undefined {
  try {
    if (isArray(received) === isArray(arg)) return contrast(received, arg)
    const isReceived = isArray(received)
    const list = [received, arg].find(isArray) ?? []
    let nearest: Contrast | undefined
    for (let key = 0; key < Math.min(list.length, MOST_CANDIDATES); key++) {
      const found = isReceived ? contrast(list[key], arg) : contrast(received, list[key])
      if (!found) return undefined
      if (found.likeness <= (nearest?.likeness ?? 0)) continue
      found.focuses[isReceived ? 0 : 1].path.unshift({ key, side: 'members' })
      nearest = found
    }
    return nearest
  } catch {
    return undefined
  }
}

function contrast(received: unknown, expected: unknown): Contrast | undefined {
  const place = mainDifference(received, expected)
  if (!place) return undefined
  const way = wayTo(place).slice(1)
  const at = place.character ?? 0
  const focus = (isExpected: boolean): Focus => ({
    path: way.map(({ key = '', otherKey = key, side = 'members' }) => ({
      key: isExpected ? otherKey : key,
      side,
    })),
    [place.isKey ? 'keyCharacter' : 'character']: at,
    isLookAlike: isExpected && place.isLookAlike,
  })
  // Of two that agree in as many members, the one that agrees in more characters is nearer.
  const likeness = way.reduce((sum, { position = 0 }) => sum + position + 1, at / (at + 1))
  return { focuses: [focus(false), focus(true)], likeness }
}
