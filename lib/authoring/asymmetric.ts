// Hosts print an asymmetric matcher through its `toAsymmetricMatcher`, which gives `toX<6>` and no reason. This
// rewords it, but only after a mismatch: the text of one that matched is in users' snapshots.
import type { MatcherResult } from '../types/definition.js'
import type { Call } from './call.js'
import { withoutColour } from './diff.js'
import { print } from './print.js'

interface AsymmetricMatcher {
  sample?: unknown[]
  asymmetricMatch: (this: AsymmetricMatcher, ...args: unknown[]) => boolean
  toAsymmetricMatcher: (this: AsymmetricMatcher) => string
  toString(): string
}

interface Mismatch {
  call: Call
  result: MatcherResult
}

/** It would not read on one line, and the diff around the matcher shows the value. */
const DIFF = /\n *- Expected[^]*/
const MOST_TEXT = 400
const CHAI_INSPECT = Symbol.for('chai/inspect')
const expectsByName = new Map<string, object>()
const reworded = new WeakSet<object>()
/** Of the asymmetric call that finished last. */
let latest: Mismatch | undefined

export function noteAsymmetric(call: Call, result: MatcherResult): MatcherResult {
  latest = result.pass === call.state.isNot ? { call, result } : undefined
  const mismatch = latest
  if (!mismatch) return result
  const extended = expectsByName.get(call.name)
  reword(call.host.asymmetricForm?.(call.name, call.state), mismatch)
  reword(extended && Reflect.get(extended, call.name), mismatch)
  return result
}

/** Notes where these names' asymmetric forms are, since not every host can say. */
export function noteRegistered(names: string[], expect: object): void {
  for (const name of names) expectsByName.set(name, expect)
}

/** `form` is `expect.toX`. The host makes a class for each matcher, so no other matcher is touched. */
function reword(form: unknown, first: Mismatch): void {
  if (typeof form !== 'function' || reworded.has(form)) return
  reworded.add(form)
  const prototype = classOf(form)
  if (!prototype) return
  const { asymmetricMatch, toAsymmetricMatcher } = prototype
  const mismatches = new WeakMap<object, Mismatch | undefined>()
  let isBrief = false

  prototype.asymmetricMatch = function (...args) {
    latest = undefined
    const matches = asymmetricMatch.apply(this, args)
    mismatches.set(this, matches ? undefined : latest)
    return matches
  }
  prototype.toAsymmetricMatcher = function () {
    // The first mismatch was under way before its matcher could be watched.
    const mismatch = mismatches.has(this) ? mismatches.get(this) : isFrom(this, first) ? first : undefined
    if (!mismatch || isBrief) return toAsymmetricMatcher.call(this)
    return `${this.toString()}<${mismatch.call.args.map((arg) => print(arg)).join(', ')}>${reasonFor(mismatch)}`
  }
  // Chai's one-line summary would drop a long text altogether.
  const inspect: unknown = Reflect.get(prototype, CHAI_INSPECT)
  if (typeof inspect !== 'function') return
  Reflect.set(prototype, CHAI_INSPECT, function (this: unknown, ...args: unknown[]): unknown {
    isBrief = true
    try {
      const text: unknown = Reflect.apply(inspect, this, args)
      return text
    } finally {
      isBrief = false
    }
  })
}

function classOf(form: object): AsymmetricMatcher | undefined {
  try {
    // What it makes is checked below.
    const prototype = Object.getPrototypeOf((form as () => unknown)()) as AsymmetricMatcher
    const isCustom = ['asymmetricMatch', 'toAsymmetricMatcher'].every((key) => Object.hasOwn(prototype, key))
    return isCustom ? prototype : undefined
  } catch {
    // It is the host's own function of that name, such as expect.fail.
    return undefined
  }
}

function isFrom({ sample }: AsymmetricMatcher, { call: { args } }: Mismatch): boolean {
  return sample?.length === args.length && sample.every((arg, index) => Object.is(arg, args[index]))
}

function reasonFor({ result }: Mismatch): string {
  try {
    const text = withoutColour(result.message())
      .replace(DIFF, '')
      .trim()
      .replace(/\s*\n\s*/g, ' ')
    return ` (${text.length > MOST_TEXT ? `${text.slice(0, MOST_TEXT)}…` : text})`
  } catch {
    // A message that cannot be worded must not hide the failure.
    return ''
  }
}
