import { isThenable } from '../hosts/common.js'
import type { MatcherResult } from '../types/definition.js'
import type { Call } from './call.js'
import { messageWithDiff } from './diff.js'
import { usageError } from './errors.js'
import { print } from './print.js'
import { hasVerdict, toResult } from './result.js'

const MOST_LISTED = 10
const COLLECTION = /^\[object (Set|(Array|Set|Map) Iterator)]$/

/** `this.all` and `this.any`. One failure decides `all`, and one pass `any`; otherwise every result has a say. */
export function combine(call: Call, kind: 'all' | 'any', results: unknown): MatcherResult {
  if (!isIterable(results)) throw wrongInput(call, kind, results)
  const deciding = kind === 'any'
  // A generator makes each result on demand, and a later one may rely on the earlier ones.
  const isLazy = !Array.isArray(results) && !COLLECTION.test(Object.prototype.toString.call(results))
  const others: MatcherResult[] = []
  let decider: MatcherResult | undefined
  for (const given of results) {
    if (typeof given !== 'boolean' && (isThenable(given) || !hasVerdict(given)))
      throw wrongInput(call, kind, given)
    const result = toResult(call, given)
    if (result.pass === deciding) decider ??= result
    else others.push(result)
    if (decider && isLazy) break
  }
  if (decider) return decider
  if (others.length <= 1) return others[0] ?? toResult(call, !deciding)
  return { pass: !deciding, message: () => list(call, others) }
}

function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value
}

function wrongInput({ name }: Call, kind: string, value: unknown): Error {
  const fix = isThenable(value)
    ? `Await them first: this.${kind}(await Promise.all([…])).`
    : `It takes a list of results or booleans: this.${kind}([a, b]).`
  return usageError(`${name} gave this.${kind} ${print(value)}. ${fix}`)
}

function list(call: Call, results: MatcherResult[]): string {
  const heading = toResult(call, results[0]?.pass === true).message()
  const texts = results.slice(0, MOST_LISTED).map((result) => messageWithDiff(call, result))
  // A boolean has nothing to add to the heading.
  const items = texts.flatMap((text, index) =>
    text === heading ? [] : `${index + 1}. ${text.replace(/\n(?=.)/g, '\n   ')}`,
  )
  if (items.length === 0) return heading
  if (results.length > MOST_LISTED) items.push(`… ${results.length - MOST_LISTED} more`)
  return [heading, ...items].join('\n\n')
}
