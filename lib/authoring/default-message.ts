import type { Call } from './call.js'
import { print } from './print.js'

const MOST_ARGUMENTS = 8
const WORD = /NaN|\p{Lu}[\p{Lu}\d]+(?!\p{Ll})|\p{Lu}?[^\p{Lu}\d\s_-]+|\p{Lu}|\d+/gu

/** `toBeDivisibleBy(3)` on 10 gives "expected 10 to be divisible by 3". */
export function defaultMessage({ name, received, args }: Call, pass: boolean): string {
  const shown = args.slice(0, MOST_ARGUMENTS).map((arg) => print(arg))
  if (args.length > MOST_ARGUMENTS) shown.push(`… ${args.length - MOST_ARGUMENTS} more`)
  const list = shown.join(', ')
  const words = (name.match(WORD) ?? []).map((word) => (/^.\p{Ll}*$/u.test(word) ? word.toLowerCase() : word))
  const wanted = words[0] === 'to' ? `${words.join(' ')} ${list}`.trimEnd() : `to satisfy ${name}(${list})`
  return `expected ${print(received)} ${pass ? 'not ' : ''}${wanted}`
}
