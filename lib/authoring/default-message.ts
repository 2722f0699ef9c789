import type { Call } from './call.js'
import { printIn } from './print.js'
import { wordsOf } from './name-words.js'

const MOST_ARGUMENTS = 8

/** `toBeDivisibleBy(3)` on 10 gives "expected 10 to be divisible by 3". */
export function defaultMessage(call: Call, pass: boolean): string {
  const { name, received, args } = call
  const shown = args.slice(0, MOST_ARGUMENTS).map((arg) => printIn(call, arg))
  if (args.length > MOST_ARGUMENTS) shown.push(`… ${args.length - MOST_ARGUMENTS} more`)
  const list = shown.join(', ')
  const words = wordsOf(name)
  const wanted = words[0] === 'to' ? `${words.join(' ')} ${list}`.trimEnd() : `to satisfy ${name}(${list})`
  return `expected ${printIn(call, received)} ${pass ? 'not ' : ''}${wanted}`
}
