import type { Call } from './call.js'
import { print } from './print.js'

const MOST_ARGUMENTS = 8
// As text, because the engine checks a literal when it loads the file, and these classes take it a millisecond.
const WORD = String.raw`NaN|\p{Lu}[\p{Lu}\d]+(?!\p{Ll})|\p{Lu}?[^\p{Lu}\d\s_-]+|\p{Lu}|\d+`
const NOT_AN_ACRONYM = String.raw`^.\p{Ll}*$`

/** `toBeDivisibleBy(3)` on 10 gives "expected 10 to be divisible by 3". */
export function defaultMessage({ name, received, args }: Call, pass: boolean): string {
  const shown = args.slice(0, MOST_ARGUMENTS).map((arg) => print(arg))
  if (args.length > MOST_ARGUMENTS) shown.push(`… ${args.length - MOST_ARGUMENTS} more`)
  const list = shown.join(', ')
  const words = wordsOf(name)
  const wanted = words[0] === 'to' ? `${words.join(' ')} ${list}`.trimEnd() : `to satisfy ${name}(${list})`
  return `expected ${print(received)} ${pass ? 'not ' : ''}${wanted}`
}

function wordsOf(name: string): string[] {
  const ordinary = new RegExp(NOT_AN_ACRONYM, 'u')
  return (name.match(new RegExp(WORD, 'gu')) ?? []).map((word) =>
    ordinary.test(word) ? word.toLowerCase() : word,
  )
}
