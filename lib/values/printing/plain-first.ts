import { declares } from '../classes.js'
import { kindOf } from '../kind.js'
import { isLiteral, tagOf } from '../recognise.js'
import type { Members } from '../shape.js'

const MOST_RANKED = 200
/** Limits the leading fields, so that many flags cannot crowd out a field such as `body`. */
const MOST_LEADING = 10

const SCALAR = 0
const DATA = 1
const INSTANCE = 2
const INTERNAL = 3

export interface Ranked {
  key: PropertyKey
  isInternal: boolean
}

/** Orders the keys of a record that does not fit: scalars, plain data, instances, and last its machinery. */
export function plainFirst(members: Members, keys: PropertyKey[]): Ranked[] {
  let scalars = 0
  const ranked = keys.slice(0, MOST_RANKED).map((key) => {
    const rank = rankOf(members, key)
    return { key, rank: rank === SCALAR && ++scalars > MOST_LEADING ? DATA + 0.5 : rank }
  })
  // If every field looks internal, those fields are the content.
  const hasContent = ranked.some(({ rank }) => rank < INTERNAL)
  return ranked
    .sort((a, b) => a.rank - b.rank)
    .map(({ key, rank }) => ({ key, isInternal: hasContent && rank === INTERNAL }))
}

function rankOf(members: Members, key: PropertyKey): number {
  try {
    const value = members.read(key)
    const isPrivate = typeof key !== 'string' || (key.startsWith('_') && key !== '_id')
    if (isPrivate || typeof value === 'function') return INTERNAL
    if (typeof value !== 'object' || value === null) return SCALAR
    if (tagOf(value) !== 'Object' || kindOf(value) === 'value' || declares(value, 'toJSON')) return DATA
    if (Object.hasOwn(value, '_events')) return INTERNAL
    return isLiteral(value) && !Object.keys(value).some((name) => declares(value, name)) ? DATA : INSTANCE
  } catch {
    return INTERNAL
  }
}
