// Hosts print an asymmetric matcher through its `toAsymmetricMatcher`, which gives `toX<6>` and no reason. This adds
// the reason after a mismatch, where comparisons.ts finds that it is safe to show.
import {
  basePrototype,
  CHAI_INSPECT,
  hideSampleFromDiff,
  type AsymmetricMatcher,
} from '../hosts/asymmetric-matcher.js'
import type { MatcherResult } from '../types/definition.js'
import type { Call } from './call.js'
import { isOngoing, shownMismatch, traceOf, type Trace } from './comparisons.js'
import { print, printIn } from './print.js'
import { reasonOf } from './reason.js'

/**
 * Our `toAsymmetricMatcher`, which is put on the object itself. Hosts draw a diff from a deep copy, and do not always
 * compare that copy again. They do copy hidden properties, so the copy prints as its original would.
 */
type Printer = AsymmetricMatcher['toAsymmetricMatcher'] & { trace?: Trace }

const MOST_REASON = 400
const MOST_VALUE = 60
const watched = new WeakSet<object>()
/** The asymmetric matcher whose comparison is about to start. Hosts do not pass it to the matcher function. */
let starting: AsymmetricMatcher | undefined
/** True while a matcher is printed inside a reason or a summary, where there is no room for its own reason. */
let isBrief = false

/** Patches a host's asymmetric matchers, so that each one sets `starting` when it starts a comparison. */
export function watchComparisons(expect: { anything?: unknown } | undefined): void {
  if (typeof expect?.anything !== 'function' || watched.has(expect.anything)) return
  watched.add(expect.anything)
  const base = basePrototype(expect)
  if (!base || watched.has(base)) return
  watched.add(base)
  const { getMatcherContext, [CHAI_INSPECT]: inspect } = base
  base.getMatcherContext = function (...args) {
    const state = getMatcherContext.apply(this, args)
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- noting it is the point
    starting = this
    return state
  }
  // Chai's one-line summary would drop a long text altogether.
  if (!inspect) return
  base[CHAI_INSPECT] = function (...args) {
    return briefly(() => inspect.apply(this, args))
  }
}

/** Returns a callback for the call's result, or undefined if the host's asymmetric matcher did not make the call. */
export function startComparison(call: Call): ((result: MatcherResult) => void) | undefined {
  const { host, name } = call
  const matcher = starting
  starting = undefined
  if (!matcher) {
    // The host was loaded after the matcher was defined, so this comparison was missed. Drawing a diff usually repeats
    // it, and the patch will catch that one.
    watchComparisons(host.asymmetricForm ? { anything: host.asymmetricForm(name) } : host.globalExpect?.())
    return undefined
  }
  // A plain matcher of another name may be calling ours. Its verdict could differ, so our reason may not apply.
  if (matcher.toString() !== (matcher.inverse ? `not.${name}` : name)) return undefined
  const { trace }: Printer = matcher.toAsymmetricMatcher
  // A copy of the matcher carries the original's trace, but must start its own.
  const earlier = trace?.matcher === matcher && isOngoing(trace) ? trace : undefined
  return (result) => note(matcher, traceOf(matcher, call, result, earlier))
}

function note(matcher: AsymmetricMatcher, trace: Trace): void {
  if (trace.mismatch && Array.isArray(trace.value)) hideSampleFromDiff(matcher)
  const printer: Printer = function () {
    const mismatch = isBrief ? undefined : shownMismatch(trace)
    if (mismatch) return explain(this, mismatch.call, mismatch.result)
    // Our printer shadows the host's method, which is still on the prototype.
    const plain = (Object.getPrototypeOf(this) as AsymmetricMatcher).toAsymmetricMatcher
    return briefly(() => plain.call(this))
  }
  printer.trace = trace
  Reflect.defineProperty(matcher, 'toAsymmetricMatcher', {
    value: printer,
    configurable: true,
    writable: true,
  })
}

function briefly(printer: () => string): string {
  const wasBrief = isBrief
  isBrief = true
  try {
    return printer()
  } finally {
    isBrief = wasBrief
  }
}

function explain(matcher: AsymmetricMatcher, call: Call, result: MatcherResult): string {
  const form = `${matcher.toString()}<${call.args.map((arg) => print(arg)).join(', ')}>`
  try {
    const reason = briefly(() => reasonOf(call, result))
    // A host may print a matcher beside a value that it never compared it with, such as another call of a mock.
    const value = printIn(call, call.received)
    const subject = namesValue(reason, value) ? '' : `for ${shorten(value, MOST_VALUE)}: `
    return `${form} (${subject}${shorten(reason, MOST_REASON)})`
  } catch {
    // A message that cannot be worded must not hide the failure.
    return form
  }
}

/** Whether the printed value is in the reason, and not just as part of a word. Hosts differ in quotes and spacing. */
function namesValue(reason: string, value: string): boolean {
  const tokens = (text: string): string =>
    ` ${text
      .replaceAll("'", '"')
      .match(/-?\w+(\.\d+)?|\S/g)
      ?.join(' ')} `
  return tokens(reason).includes(tokens(value))
}

/** Cuts a long text but keeps its last character, which closes a string or an object. */
function shorten(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most - 2)}…${text.slice(-1)}` : text
}
