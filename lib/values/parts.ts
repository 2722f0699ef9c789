// Which member of one value corresponds to which member of another.
import { isArray, isNamedInArray, keysOf } from './recognise.js'
import { LONG_KEY } from './shape-of.js'
import { ABSENT, type Members } from './shape.js'

// The ranks of differences. A higher rank explains less, and two members that plainly differ have no rank.
const ONLY_A_KEY = 1
const BEHIND_TEXT = 2
export const SLIGHT = 3

/** More than any failure lists. */
const MOST_LONE_KEYS = 20

/** One step into two values, and what each has there. */
export interface Part {
  received: unknown
  expected: unknown
  /** The step as a path shows it, if it is not by `key`. */
  step?: string
  key?: PropertyKey
  /** Where to look in the expected value, if not under the same key. */
  otherKey?: PropertyKey | undefined
  /** The members that `key` belongs to. */
  among?: Members
  side?: 'members' | 'fields'
  /** True when `received` and `expected` are keys, and not the values under them. */
  isKey?: boolean
  /** How many members of the same holder came before. */
  position?: number
  rank?: number | undefined
  /** Nothing but identity tells the two apart. */
  isLookAlike?: boolean
}

export function* partsByShape(
  holder: Part,
  side: 'members' | 'fields',
  a: Members | undefined,
  b: Members | undefined,
): Generator<Part> {
  if (!a || !b) return
  const inherited = side === 'fields' ? BEHIND_TEXT : holder.rank
  let position = 0
  const part = (key: PropertyKey, received: unknown, expected: unknown, otherKey?: PropertyKey): Part => {
    const isLone = received === ABSENT || expected === ABSENT
    const isPastEnd = !a.keys && Number(key) >= Math.min(a.size, b.size)
    // `toEqual` overlooks a property that is undefined.
    const isBlank = isLone && !isPastEnd && (received === undefined || expected === undefined)
    const rank = isBlank ? SLIGHT : (inherited ?? (isLone && a.keys ? ONLY_A_KEY : undefined))
    return { received, expected, key, otherKey, among: a, side, position, rank }
  }

  if (a.keys && b.keys && a.size === b.size && a.keys.every((key, at) => key === b.keys?.[at])) {
    for (const key of a.keys) {
      const received = a.read(key)
      const expected = b.read(key)
      if (!Object.is(received, expected)) yield part(key, received, expected)
      position++
    }
  } else if (a.keys && b.keys) {
    const [left, right] = [new Set(a.keys), new Set(b.keys)]
    const [extra, missing] = [loneKeys(a, right), loneKeys(b, left)]
    // A path cuts long keys, so two different ones could look the same. They are reported as a pair of keys instead.
    const [long, otherLong] = [extra, missing].map((keys) =>
      keys.find((key) => String(key).length > LONG_KEY),
    )
    const areLong = long !== undefined && otherLong !== undefined
    for (const key of a.keys) {
      if (!right.has(key)) continue
      yield part(key, a.read(key), b.read(key))
      position++
    }
    for (const key of extra) {
      yield areLong && key === long
        ? { ...part(key, long, otherLong, otherLong), isKey: true }
        : part(key, a.read(key), ABSENT, missing[0])
    }
    for (const key of missing) if (!areLong || key !== otherLong) yield part(key, ABSENT, b.read(key))
  } else if (a.style === 'set') {
    const [left = [], right = []] = [a, b].map(({ size, read }) =>
      Array.from({ length: size }, (_, at) => read(at)),
    )
    const [extra = [], missing = []] = [left, right].map((own) => {
      const others = new Set(own === left ? right : left)
      return [...own.keys()].filter((at) => !others.has(own[at]))
    })
    for (let at = 0; at < Math.max(extra.length, missing.length); at++) {
      const [key, otherKey] = [extra[at], missing[at]]
      const shown = part(key ?? otherKey ?? 0, a.read(key ?? -1), b.read(otherKey ?? -1), otherKey)
      yield { ...shown, rank: inherited }
    }
  } else {
    let isSparse = false
    for (; position < Math.max(a.size, b.size) && !isSparse; position++) {
      const received = a.read(position)
      const expected = b.read(position)
      isSparse = received === ABSENT && expected === ABSENT
      if (!Object.is(received, expected)) yield part(position, received, expected)
    }
    // An array may have names beside its indexes. A sparse one is gone through by its keys, as it may be 2 ** 32 long.
    const { received, expected } = holder
    if (!isArray(received) || !isArray(expected)) return
    const keys = keysOf(received).concat(keysOf(expected))
    if (!isSparse && keys.length === a.size + b.size) return
    for (const key of new Set(keys)) {
      if (isNamedInArray(received, key) || Number(key) >= position) yield part(key, a.read(key), b.read(key))
    }
    if (isSparse && a.size !== b.size) yield part('length', a.size, b.size)
  }
}

/** The first keys that the other side lacks. A key whose value is undefined does not count towards the limit. */
function loneKeys({ keys = [], read }: Members, others: Set<PropertyKey>): PropertyKey[] {
  let left = MOST_LONE_KEYS
  return keys.filter((key) => left > 0 && !others.has(key) && (read(key) === undefined || left--))
}
