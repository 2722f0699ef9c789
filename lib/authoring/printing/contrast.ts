// Finds the first place where two values would print differently, were nothing cut.
import { shapeOf } from './shape-of.js'
import type { Members, Shape } from './shape.js'
import { firstDifference } from './text.js'

/** A sparse array can be endless, and so can what `toJSON` makes. */
const MOST_STEPS = 2_000_000

/** One step into a value: to a member, or to one of the fields behind its own account of itself. */
interface Step {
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

type Sides = [Focus, Focus]

export interface Contrast {
  sides: Sides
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
  /** Those that two records share. */
  keys: PropertyKey[] | undefined
  done: number
}

/**
 * Values that count as equal often differ in some way: a partial lacks keys, a pattern stands for a value, a cache
 * is filled, a callback is made anew. So those come last, in this order, after any member that differs outright.
 */
export function contrast(a: unknown, b: unknown): Contrast | undefined {
  // No recursion: a linked list is deeper than the call stack.
  const open: Opened[] = []
  const behindText: Opened[] = []
  let inKeys: Sides | undefined
  let slight: Sides | undefined
  const met = new Map<unknown, unknown>()

  function compare(pair: Pair): Sides | undefined {
    if (Object.is(pair.a, pair.b)) return undefined
    if (typeof pair.a === 'object' && pair.a !== null) {
      if (met.has(pair.a) && met.get(pair.a) === pair.b) return undefined
      met.set(pair.a, pair.b)
    }
    const [left, right] = [shapeOf(pair.a), shapeOf(pair.b)]
    if (left.isPattern !== right.isPattern) {
      slight ??= bothAt(pathTo(pair))
      return undefined
    }
    if (!areAlike(left, right)) return bothAt(pathTo(pair), firstDifference(left.text, right.text))
    if (left.before !== right.before) slight ??= bothAt(pathTo(pair))
    else if (left.isOpaque) slight ??= [{ path: pathTo(pair) }, { path: pathTo(pair), isLookAlike: true }]
    if (left.members && right.members) open.push(opened(pair, 'members', left.members, right.members))
    if (left.fields && right.fields) behindText.push(opened(pair, 'fields', left.fields, right.fields))
    return undefined
  }

  function opened(pair: Pair, part: Step['part'], left: Members, right: Members): Opened {
    const above: Opened = { pair, part, a: left, b: right, keys: left.keys, done: 0 }
    const [own, others] = [left.keys ?? [], right.keys ?? []]
    if (own.length === others.length && own.every((key, at) => key === others[at])) return above
    const shared = new Set(others)
    if (part === 'members') inKeys ??= differentKeys(above, (value) => value !== undefined)
    slight ??= differentKeys(above, () => true)
    return { ...above, keys: own.filter((key) => shared.has(key)) }
  }

  let sides = compare({ a, b })
  let agreement = 0
  for (; !sides && agreement < MOST_STEPS; agreement++) {
    const above = open.at(-1) ?? (inKeys ? undefined : behindText.at(-1))
    if (!above) break
    if (above.done < (above.keys?.length ?? Math.min(above.a.size, above.b.size))) {
      const key = above.keys?.[above.done] ?? above.done
      above.done++
      sides = compare({ a: above.a.read(key), b: above.b.read(key), above, key })
    } else if (!above.keys && above.a.size !== above.b.size) {
      sides = bothAt([...pathTo(above.pair), { key: above.done, part: above.part }])
    } else (above.part === 'members' ? open : behindText).pop()
  }
  sides ??= inKeys ?? slight
  // Of two that agree in as many members, the one that agrees in more characters is nearer.
  return sides && { sides, agreement: agreement + (sides[0].character ?? 0) / MOST_STEPS }
}

function bothAt(path: Step[], character = 0): Sides {
  const focus = { path, character }
  return [focus, focus]
}

/** Whether the two print alike but for their members, and for the class of a record. */
function areAlike(a: Shape, b: Shape): boolean {
  return (
    (a.before === b.before || (a.text === '' && !!a.members?.keys)) &&
    a.text === b.text &&
    a.after === b.after &&
    a.isQuoted === b.isQuoted &&
    a.members?.open === b.members?.open &&
    !a.members?.keys === !b.members?.keys
  )
}

/** Each side's first key that the other lacks. */
function differentKeys({ pair, part, a, b }: Opened, counts: (value: unknown) => boolean): Sides | undefined {
  const onlyIn = (own: Members, other: Members): PropertyKey | undefined => {
    const shared = new Set(other.keys)
    return own.keys?.find((key) => !shared.has(key) && counts(own.read(key)))
  }
  const [onlyLeft, onlyRight] = [onlyIn(a, b), onlyIn(b, a)]
  const either = onlyLeft ?? onlyRight
  if (either === undefined) return undefined
  const keyCharacter = firstDifference(String(onlyLeft ?? ''), String(onlyRight ?? ''))
  const focusOn = (key = either): Focus => ({ path: [...pathTo(pair), { key, part }], keyCharacter })
  return [focusOn(onlyLeft), focusOn(onlyRight)]
}

function pathTo(pair: Pair): Step[] {
  const path: Step[] = []
  for (let at = pair; at.above && at.key !== undefined; at = at.above.pair)
    path.push({ key: at.key, part: at.above.part })
  return path.reverse()
}
