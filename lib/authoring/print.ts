import type { Call } from './call.js'
import type { Focus } from './printing/contrast.js'
import { focusesOf } from './printing/counterparts.js'
import { layOut, type Layout } from './printing/layout.js'

const ROOM = 600
/** Around a difference that had to be dug out, more would only hide it again. */
const ROOM_AROUND_FOCUS = 100

const focusesByCall = new WeakMap<Call, Map<unknown, Focus>>()

/**
 * Prints a value on one bounded line. The hosts' printers walk all of a huge value, run its getters, and throw
 * on a revoked proxy.
 */
export function print(value: unknown): string {
  return printAround(value, undefined)
}

/** As `print`. Of the call's received value and of its arguments, it keeps the place where they differ. */
export function printIn(call: Call, value: unknown): string {
  const { received, args } = call
  if (value !== received && !args.includes(value)) return print(value)
  const focuses = focusesByCall.get(call) ?? focusesOf(received, args)
  focusesByCall.set(call, focuses)
  return printAround(value, focuses.get(value))
}

function printAround(value: unknown, focus: Focus | undefined): string {
  const first: Layout = {}
  const whole = layOut(value, ROOM, first)
  const isCrowded = first.isCut ?? false
  const plain = isCrowded ? layOut(value, ROOM, { isCrowded }) : whole
  if (!focus) return plain
  const focused = layOut(value, ROOM, { isCrowded, focus })
  const isCut = isCrowded || (focus.character ?? 0) > 0
  return focused !== plain && isCut ? layOut(value, ROOM_AROUND_FOCUS, { isCrowded, focus }) : focused
}
