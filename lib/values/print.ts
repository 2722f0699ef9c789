import type { Focus } from './printing/focus.js'
import { layOut, type Layout } from './printing/layout.js'

const ROOM = 600
/** Little is printed around a deeply nested difference, since more text would hide it again. */
const ROOM_AROUND_FOCUS = 100

/** Prints a value on one bounded line. The hosts' printers walk all of a huge value, and throw on a revoked proxy. */
export function print(value: unknown): string {
  return printAround(value, undefined)
}

/** Prints like `print`, but never cuts the place in `focus`. */
export function printAround(value: unknown, focus: Focus | undefined): string {
  const first: Layout = {}
  const whole = layOut(value, ROOM, first)
  const isCrowded = first.isCut ?? false
  const plain = isCrowded ? layOut(value, ROOM, { isCrowded }) : whole
  if (!focus) return plain
  const focused = layOut(value, ROOM, { isCrowded, focus })
  const isCut = isCrowded || (focus.character ?? 0) > 0
  return focused !== plain && isCut ? layOut(value, ROOM_AROUND_FOCUS, { isCrowded, focus }) : focused
}
