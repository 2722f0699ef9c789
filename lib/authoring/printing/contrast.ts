// Finds the first place where two values would print differently, were nothing cut.
import { shapeOf } from './shape-of.js'
import type { Members, Shape } from './shape.js'
import { firstDifference } from './text.js'

/** A sparse array can be endless, and so can what `toJSON` makes. */
const MOST_STEPS = 2_000_000

/** One step into a value: to a member, or to one of the fields behind its own account of itself. */
export interface Step {
  key: PropertyKey
  part: 'members' | 'fields'
}

/** The place in a value that must be printed, whatever else is cut. */
export interface Focus {
  path: Step[]
  /** Where the text at that place differs. */
  character?: number
  /** Where the last key differs. */
  keyCharacter?: number
  /** Nothing but identity tells it from its counterpart. */
  isLookAlike?: boolean
}

export interface Contrast {
  sides: [Focus, Focus]
  /** How much was compared before they differed. */
  agreement: number
}

interface Pair {
  a: unknown
  b: unknown
  above?: Opened
  key?: PropertyKey
}

/** The members of a pair, of which the first `done` are compared. */
interface Opened {
  pair: Pair
  part: Step['part']
  a: Members
  b: Members
  done: number
}

export function contrast(a: unknown, b: unknown): Contrast | undefined {
  // No recursion: a linked list is deeper than the call stack.
  const open: Opened[] = []
  // Caches and identities differ between values that are equal, so they count only when nothing else does.
  const lastResorts: Opened[] = []
  let lookAlike: Pair | undefined
  const met = new Map<unknown, unknown>()

  function compare(pair: Pair): Contrast['sides'] | undefined {
    if (Object.is(pair.a, pair.b)) return undefined
    if (typeof pair.a === 'object' && pair.a !== null) {
      if (met.has(pair.a) && met.get(pair.a) === pair.b) return undefined
      met.set(pair.a, pair.b)
    }
    const [left, right] = [shapeOf(pair.a), shapeOf(pair.b)]
    if (!haveOneFrame(left, right) || left.text !== right.text) {
      const focus = { path: pathTo(pair), character: firstDifference(left.text, right.text) }
      return [focus, focus]
    }
    if (left.isOpaque) lookAlike ??= pair
    if (left.members && right.members)
      open.push({ pair, part: 'members', a: left.members, b: right.members, done: 0 })
    if (left.fields && right.fields)
      lastResorts.push({ pair, part: 'fields', a: left.fields, b: right.fields, done: 0 })
    return undefined
  }

  let sides = compare({ a, b })
  let agreement = 0
  for (; !sides && agreement < MOST_STEPS; agreement++) {
    const above = open.at(-1) ?? lastResorts.at(-1)
    if (!above) break
    if (above.done === 0) sides = differentKeys(above)
    if (sides) break
    if (above.done < Math.min(above.a.size, above.b.size)) {
      const key = above.a.keys?.[above.done] ?? above.done
      above.done++
      sides = compare({ a: above.a.read(key), b: above.b.read(key), above, key })
    } else if (above.a.size !== above.b.size) {
      const focus = { path: [...pathTo(above.pair), { key: above.done, part: above.part }] }
      sides = [focus, focus]
    } else (above.part === 'members' ? open : lastResorts).pop()
  }
  if (!sides && lookAlike)
    sides = [{ path: pathTo(lookAlike) }, { path: pathTo(lookAlike), isLookAlike: true }]
  return sides && { sides, agreement: agreement + (sides[0].character ?? 0) / MOST_STEPS }
}

function haveOneFrame(a: Shape, b: Shape): boolean {
  return (
    a.before === b.before &&
    a.after === b.after &&
    a.isQuoted === b.isQuoted &&
    a.members?.open === b.members?.open &&
    !a.members?.keys === !b.members?.keys
  )
}

/** Each side's first key that the other lacks. */
function differentKeys({ pair, part, a, b }: Opened): Contrast['sides'] | undefined {
  const [left, right] = [a.keys ?? [], b.keys ?? []]
  if (left.length === right.length && left.every((key, at) => key === right[at])) return undefined
  const [onlyLeft, onlyRight] = [firstNotIn(left, right), firstNotIn(right, left)]
  const either = onlyLeft ?? onlyRight
  if (either === undefined) return undefined
  const keyCharacter = firstDifference(String(onlyLeft ?? ''), String(onlyRight ?? ''))
  const focusOn = (key = either): Focus => ({ path: [...pathTo(pair), { key, part }], keyCharacter })
  return [focusOn(onlyLeft), focusOn(onlyRight)]
}

function firstNotIn(keys: PropertyKey[], others: PropertyKey[]): PropertyKey | undefined {
  const known = new Set(others)
  return keys.find((key) => !known.has(key))
}

function pathTo(pair: Pair): Step[] {
  const path: Step[] = []
  for (let at = pair; at.above && at.key !== undefined; at = at.above.pair)
    path.push({ key: at.key, part: at.above.part })
  return path.reverse()
}
