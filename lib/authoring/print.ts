import { print, printAround } from '../values/print.js'
import { focusesOf, type Focus } from '../values/printing/focus.js'
import type { Call } from './call.js'

export { print }

const focusesByCall = new WeakMap<Call, Map<unknown, Focus>>()

/** Prints like `print`, but never cuts the place where the call's received value and its arguments differ. */
export function printIn(call: Call, value: unknown): string {
  const { received, args } = call
  if (value !== received && !args.includes(value)) return print(value)
  const focuses = focusesByCall.get(call) ?? focusesOf(received, args)
  focusesByCall.set(call, focuses)
  return printAround(value, focuses.get(value))
}
