// Finds where two values differ. The printer uses this to keep the place that matters, failure messages to list the
// places, and toChange to compare snapshots.
import { partsByShape, SLIGHT, type Part } from './parts.js'
import { hasProperties, isAsymmetric } from './recognise.js'
import { shapeOf } from './shape-of.js'
import { ABSENT, type Shape } from './shape.js'
import { agreement } from './text.js'

/** A limit is needed because `toJSON` can make new objects without end. */
const MOST_OBJECTS = 200_000
/**
 * Each call of `matches` walks the whole pair, which along a deep path would be repeated at every level. So each pair
 * that it rejects costs its depth, and once this budget is spent, `matches` is called only on leaves.
 */
const MOST_REFUSALS = 150

/** A pair of corresponding values, with a link to the pair that holds them. */
export interface Place extends Part {
  above?: Place | undefined
  /** The position at which their texts first differ. */
  character?: number
}

/** What a caller knows that the shapes do not say. */
export interface Guide {
  /** Whether the pair counts as equal. Any other is a difference, even if it prints alike. */
  matches?: ((received: unknown, expected: unknown) => boolean) | undefined
  /** The parts that correspond, where that is not by key or position. */
  partsOf?: (place: Place) => Part[] | undefined
  /** Lifts the limit on objects, and compares an object's fields even when its members already differ. */
  isThorough?: boolean
}

/** A pair that has been entered, and its parts that are still to come. */
interface Entered {
  place?: Place
  parts: Iterator<Part, unknown>
  /** How many differences had been found before, if `matches` has refused the pair. */
  refusedAt?: number | undefined
}

/**
 * Yields the innermost places where the two values differ, depth first. It throws if a value cannot be read, or seems
 * endless.
 */
export function* differences(root: Part, { matches, partsOf, isThorough }: Guide = {}): Generator<Place> {
  // No recursion: a linked list is deeper than the call stack.
  const open: Entered[] = [{ parts: [root].values() }]
  const isNew = newPairs()
  let [found, refusals, objects] = [0, 0, 0]

  function* inside(place: Place, a: Shape, b: Shape): Generator<Part> {
    const before = found
    yield* partsByShape(place, 'members', a.members, b.members)
    if (isThorough || found === before) yield* partsByShape(place, 'fields', a.fields, b.fields)
  }

  for (let top; (top = open.at(-1));) {
    const next = top.parts.next()
    if (next.done) {
      open.pop()
      if (top.refusedAt === found && top.place && ++found) yield top.place
      continue
    }
    const place: Place = next.value
    const { received, expected } = place
    place.above = top.place
    if (Object.is(received, expected)) continue
    if (received === ABSENT || expected === ABSENT) {
      if (place.rank !== SLIGHT) found++
      if (place.rank !== SLIGHT || !matches) yield place
      continue
    }
    const isAsked = matches && (refusals < MOST_REFUSALS || typeof received !== 'object')
    // The caller knows that the whole values differ.
    if (isAsked && top.place && matches(received, expected)) continue
    if (hasProperties(received)) {
      if (isAsked) refusals += open.length
      if (!isNew(received, expected)) {
        // This pair's difference was reported where it was first met. Counting it keeps its holder from being reported
        // too.
        if (isAsked) found++
        continue
      }
      if (++objects > MOST_OBJECTS && !isThorough) throw new RangeError('Too many objects')
    }
    const refusedAt = isAsked ? found : undefined
    const parts = partsOf?.(place)
    if (parts) {
      open.push({ place, refusedAt, parts: parts.values() })
      continue
    }
    const [a, b] = [shapeOf(received), shapeOf(expected)]
    const isPattern = isAsymmetric(received) !== isAsymmetric(expected)
    if (!isPattern && areAlike(a, b)) {
      if (!matches && (a.before !== b.before || a.isOpaque))
        yield { ...place, rank: SLIGHT, isLookAlike: a.before === b.before }
      const parts = a.fields ? inside(place, a, b) : partsByShape(place, 'members', a.members, b.members)
      open.push({ place, refusedAt, parts })
    } else if (isPattern && !matches) yield { ...place, rank: SLIGHT }
    else if ((isAsked || !matches?.(received, expected)) && ++found)
      yield { ...place, character: agreement(a.text, b.text) }
  }
}

/** Tells whether a pair is met for the first time. Nearly every object has one partner, and needs no Set for it. */
function newPairs(): (a: object, b: unknown) => boolean {
  const [first, later] = [new Map<object, unknown>(), new Map<object, Set<unknown>>()]
  return (a, b) => {
    if (!first.has(a)) return !!first.set(a, b)
    const others = later.get(a) ?? new Set([first.get(a)])
    later.set(a, others)
    return !others.has(b) && !!others.add(b)
  }
}

/** Whether the two shapes print alike, apart from their members and the class of a record. */
function areAlike(a: Shape, b: Shape): boolean {
  return (
    (a.before === b.before || (a.text === '' && !!a.members?.keys)) &&
    a.text === b.text &&
    a.after === b.after &&
    a.isQuoted === b.isQuoted &&
    a.members?.open === b.members?.open &&
    a.members?.style === b.members?.style &&
    !a.members?.keys === !b.members?.keys
  )
}

/**
 * The difference that best explains why two values are not equal. Even matching values often differ somewhere: a
 * partial lacks keys, a pattern stands for a value, a callback is made anew. So such places are ranked last.
 */
export function mainDifference(received: unknown, expected: unknown, guide?: Guide): Place | undefined {
  let best: Place | undefined
  for (const place of differences({ received, expected }, guide)) {
    if (!place.rank) return place
    if (place.rank < (best?.rank ?? Infinity)) best = place
  }
  return best
}

/** The places from the whole values down to this one. */
export function wayTo(place: Place): Place[] {
  const way = []
  for (let at: Place | undefined = place; at; at = at.above) way.push(at)
  return way.reverse()
}
