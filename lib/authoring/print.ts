import { print, printAround } from '../values/print.js'
import { focusesOf, type Focus } from '../values/printing/focus.js'
import type { Call } from './call.js'

export { print }

const focusesByCall = new WeakMap<Call, Map<unknown, Focus>>()

/** As `print`. Of the call's received value and of its arguments, it keeps the place where they differ. */
export function printIn(call: Call, value: unknown): string {
  const { received, args } = call
  if (value !== received && !args.includes(value)) return print(value)
  const focuses = focusesByCall.get(call) ?? focusesOf(received, args)
  focusesByCall.set(call, focuses)
  return printAround(value, focuses.get(value))
}
