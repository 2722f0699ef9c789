import { differenceAt, type Difference } from '../../../values/describe.js'
import { differences, type Place } from '../../../values/differences.js'
import { partsByShape, type Part } from '../../../values/parts.js'
import { isMock, isNative } from '../../../values/recognise.js'
import { shapeOf } from '../../../values/shape-of.js'
import { ABSENT } from '../../../values/shape.js'
import { MOST_DIFFERENCES } from '../messages/report-differences.js'
import { snapshotOf, type Snapshot } from './snapshot.js'

/** Bounds the wait for a clock that never moves. It is many times the number of turns that fit in a millisecond. */
const MOST_TURNS = 200_000
const EVERY_KEY = Symbol('every key')

/**
 * Takes a snapshot of `before`, and returns a function that lists the first places where a value differs from it.
 * Taking a snapshot can have side effects: a getter may fill a cache, count its calls or read the clock. So whatever
 * differs between two snapshots in a row is ignored, and a difference counts only if a second snapshot confirms it.
 */
export function watch(before: unknown): (after: unknown) => Difference[] {
  const order = new Map<unknown, number>()
  let known = snapshotOf(before, order)
  const unsteady = new Map<unknown, Set<unknown>>()

  const isIgnored = ({ above, key, expected, among, isLookAlike }: Place): boolean => {
    // Two snapshots of an instance without fields differ in identity, which does not mean that the instance changed.
    if (isLookAlike && typeof expected === 'object') return true
    const keys = unsteady.get(above?.expected)
    if (keys?.has(key) || keys?.has(EVERY_KEY)) return true
    return known.scalars.has(above?.expected) && !!among?.keys && (expected === ABSENT || expected == null)
  }

  function* changesIn({ copy }: Snapshot): Generator<Place> {
    // If an object's text changes by itself, its fields are compared instead.
    const partsOf = (place: Place): Part[] | undefined =>
      isIgnored(place)
        ? [...partsByShape(place, 'fields', shapeOf(place.received).fields, shapeOf(place.expected).fields)]
        : undefined
    for (const place of differences({ received: copy, expected: known.copy }, { partsOf, isThorough: true }))
      if (!isIgnored(place)) yield place
  }

  if (known.isIntrusive) {
    const first = known
    awaitTick()
    known = snapshotOf(before, order)
    // A second round compares the fields of objects whose text the first round found to change by itself.
    for (let round = 0; round < (unsteady.size > 0 ? 2 : 1); round++) {
      for (const { above, key, among, received, expected } of [...changesIn(first)]) {
        // A list or a map that grows with each snapshot will differ at a new key next time, so all its keys are
        // ignored.
        const grows = (received === ABSENT || expected === ABSENT) && (!among?.keys || among.style)
        unsteady.set(
          above?.expected,
          (unsteady.get(above?.expected) ?? new Set()).add(grows ? EVERY_KEY : key),
        )
      }
    }
  }

  return (after) => {
    const look = snapshotOf(after, order)
    if (changesIn(look).next().done) return []
    const found: Place[] = []
    for (const place of changesIn(look.isIntrusive ? snapshotOf(after, order) : look))
      if (found.push(place) > MOST_DIFFERENCES) break
    // An underscored field usually repeats what a getter or a text has shown, so it is listed only as a last resort.
    const all = found.map(differenceAt)
    const shown = all.filter(({ path }) => !/(^|\.)_/.test(path))
    return [...new Map((shown.length > 0 ? shown : all).map((place) => [place.path, place])).values()]
  }
}

/** Lets the clock move on, so that a getter that reads it differs. A fake clock would never move, or count our calls. */
function awaitTick(): void {
  if (!isNative(Date.now) || isMock(Date.now)) return
  for (let turns = 0, start = Date.now(); turns < MOST_TURNS && Date.now() === start;) turns++
}
