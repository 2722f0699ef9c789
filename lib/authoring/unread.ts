// A result is an object, so `a && b` ignores `a`, and `!a` is always false. This notices a result that nobody read.
import type { MatcherResult } from '../types/definition.js'
import type { Call } from './call.js'

const warned = new WeakSet<object>()

/** Keeps a result on the call's list until its verdict is read. Returning it, or combining it, reads it too. */
export function trackReading(call: Call, source: string, result: MatcherResult): MatcherResult {
  // A passing result is truthy, as it should be. So ignoring its `pass` can only give a wrong pass under .not.
  if (result.pass && !call.state.isNot) return result
  const unread = (call.unread ??= new Map())
  const tracked = new Proxy(result, {
    get(target, key): unknown {
      if (key === 'pass') unread.delete(tracked)
      return Reflect.get(target, key)
    },
  })
  unread.set(tracked, { call, source })
  return tracked
}

/** Counts an async result as unread until its promise resolves. Without an `await`, the matcher returns before then. */
export function trackArrival<Result>(call: Call, source: string, promise: Promise<Result>): Promise<Result> {
  const unread = (call.unread ??= new Map())
  unread.set(promise, { call, source })
  return promise.then((result) => (unread.delete(promise), result))
}

/** Warns about unread results. It does not throw, since a correct matcher may make two results and use only one. */
export function warnOfUnread({ unread = new Map(), outer, position, state }: Call, pass: boolean): void {
  if (outer) {
    // The outer matcher may yet reverse this verdict, so it is the one that knows whether the assertion passes.
    for (const [result, origin] of unread) (outer.unread ??= new Map()).set(result, origin)
    return
  }
  // In asymmetric position there is no telling which verdict lets the assertion pass.
  if (position !== 'asymmetric' && pass === state.isNot) return
  for (const { call, source } of unread.values()) {
    if (warned.has(call.definition)) continue
    warned.add(call.definition)
    const member = source === 'all' || source === 'any' ? source : `matchers.${source}`
    console.warn(
      `Matchwright: ${call.name} passed, but ignored a result of this.${member}. A result is always truthy, so ` +
        '!, && and every() do not see its verdict. Return this.all([…]) or this.any([…]), or read its .pass. ' +
        'An async result must be awaited first.',
    )
  }
}
