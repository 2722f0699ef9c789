import { shapeOf } from '../shape-of.js'
import type { Members, Shape } from '../shape.js'
import { printText } from '../text.js'
import type { Focus } from './focus.js'
import { plainFirst, type Ranked } from './plain-first.js'

const MOST_DEPTH = 4
const MOST_MEMBERS = 20
const MOST_TEXT = 300
const LEAST_TEXT = 60
/** The room that the place in focus gets, however little is left. */
const FOCUS_ROOM = 120
/** In a crowded record, the room kept back for each member that is still to come. */
const RESERVE = 20
/** A long path to the focus keeps this many steps at each end. */
const PATH_END = 5

/** One attempt at printing a value. */
export interface Layout {
  /** The value did not fit as it stands, so records put their plain fields first. */
  isCrowded?: boolean
  focus?: Focus | undefined
  /** Set when something is left out for want of room or depth. */
  isCut?: boolean
}

interface Place {
  /** Once this many characters are printed, the members that remain are only counted. */
  room: number
  depth: number
  ancestors: unknown[]
  /** How many steps of the focus's path lead here, or undefined if this value is not on that path. */
  steps: number | undefined
}

export function layOut(value: unknown, room: number, layout: Layout): string {
  return printValue(() => value, { room, depth: 0, ancestors: [], steps: layout.focus && 0 }, layout)
}

function printValue(read: () => unknown, place: Place, layout: Layout): string {
  try {
    const value = read()
    const { steps } = place
    const path = layout.focus?.path ?? []
    if (steps === undefined && place.ancestors.includes(value)) return '[Circular]'
    if (steps === PATH_END && path.length > 3 * PATH_END) {
      const skipped = path.slice(PATH_END, -PATH_END)
      const below = (): unknown => skipped.reduce((at, { side, key }) => shapeOf(at)[side]?.read(key), value)
      const rest = printValue(below, { ...place, steps: steps + skipped.length }, layout)
      return `… ${skipped.length} levels down … ${rest}`
    }
    const inside = { ...place, ancestors: [...place.ancestors, value] }
    if (steps !== path.length) return printShape(shapeOf(value), inside, layout)
    const [room, depth] = [Math.max(place.room, FOCUS_ROOM), Math.min(place.depth, MOST_DEPTH - 2)]
    const text = printShape(shapeOf(value), { ...inside, room, depth }, layout)
    return layout.focus?.isLookAlike ? `${text} (another one)` : text
  } catch {
    return '[unreadable]'
  }
}

function printShape(shape: Shape, place: Place, layout: Layout): string {
  const { members, fields } = shape
  const step = place.steps === undefined ? undefined : layout.focus?.path[place.steps]
  const character = place.steps !== undefined && !step ? layout.focus?.character : 0
  const most = Math.min(Math.max(place.room, LEAST_TEXT), MOST_TEXT)
  const before = printText(shape.before, false, LEAST_TEXT)
  const parts = [before + printText(shape.text, shape.isQuoted, most, character) + shape.after]
  if (shape.text.length > most && most < MOST_TEXT) layout.isCut = true

  if (members && (members.size > 0 || !shape.text)) {
    const key = step?.side === 'members' ? step.key : undefined
    const hasRoom = members.isUnit || members.size === 0 || (place.depth < MOST_DEPTH && place.room > 0)
    if (hasRoom || key !== undefined) parts.push(printMembers(members, key, place, layout))
    else {
      layout.isCut = true
      if (!shape.text) return `[${before || (members.keys ? 'Object' : 'Array')}]`
      parts.push('{…}')
    }
  }
  if (fields && step?.side === 'fields')
    parts.push(printMembers(fields, step.key, { ...place, room: 0 }, layout))
  return parts.filter(Boolean).join(' ')
}

function printMembers(
  members: Members,
  focused: PropertyKey | undefined,
  place: Place,
  layout: Layout,
): string {
  const { keys, size, style, isUnit } = members
  const depth = place.depth + (isUnit ? 0 : 1)
  let left = place.room
  const printMember = (key: PropertyKey, room: number): string => {
    const steps = key === focused ? (place.steps ?? 0) + 1 : undefined
    const character = steps === layout.focus?.path.length ? layout.focus?.keyCharacter : 0
    const label =
      style === 'map'
        ? `${printText(String(key), typeof key === 'string', FOCUS_ROOM)} => `
        : keys
          ? `${printKey(key, character)}: `
          : ''
    const value = printValue(() => members.read(key), { ...place, room, depth, steps }, layout)
    const text = style === 'bytes' ? Number(value).toString(16).padStart(2, '0') : label + value
    left -= text.length + 2
    return text
  }

  const order = orderOf(members, layout)
  const shown: string[] = []
  for (const { key, isInternal } of order) {
    if (!isUnit && (left <= 0 || place.depth >= MOST_DEPTH)) break
    const reserved = layout.isCrowded && keys ? RESERVE * (order.length - shown.length - 1) : 0
    shown.push(printMember(key, isInternal ? 0 : Math.max(left - reserved, Math.min(left, LEAST_TEXT))))
  }

  let remaining = size - shown.length
  const isThere = keys ? focused !== undefined && keys.includes(focused) : Number(focused) < size
  if (focused !== undefined && isThere && !order.slice(0, shown.length).some(({ key }) => key === focused)) {
    const skipped = keys ? 0 : Number(focused) - shown.length
    if (skipped > 0) shown.push(`… ${skipped} more`)
    shown.push(printMember(focused, 0))
    remaining -= skipped + 1
  }
  if (remaining > 0) {
    layout.isCut = true
    shown.push(`… ${remaining} more`)
  }
  if (size === 0) return members.open.trim() + members.close.trim()
  return members.open + shown.join(members.separator ?? ', ') + members.close
}

function orderOf(members: Members, { isCrowded }: Layout): Ranked[] {
  const { keys, size } = members
  if (keys && isCrowded && !members.style) return plainFirst(members, keys).slice(0, MOST_MEMBERS)
  const length = Math.min(size, MOST_MEMBERS)
  return Array.from({ length }, (_, index) => ({ key: keys?.[index] ?? index, isInternal: false }))
}

function printKey(key: PropertyKey, character: number | undefined): string {
  const name = String(key)
  const isQuoted = typeof key === 'string' && !/^[\w$]+$/.test(key)
  const text = printText(name, isQuoted, FOCUS_ROOM, character)
  return typeof key === 'symbol' ? `[${text}]` : text
}
