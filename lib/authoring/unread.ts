// A result is truthy, so `this.matchers.a() && this.matchers.b()` ignores the first. This notices that.
import type { MatcherResult } from '../types/definition.js'
import type { Call } from './call.js'

const warned = new WeakSet<object>()

/** Keeps a failing result on the call's list until its verdict is read. Returning it reads it too. */
export function trackReading(call: Call, name: string, result: MatcherResult): MatcherResult {
  const unread = (call.unread ??= new Map())
  const tracked = new Proxy(result, {
    get(target, key): unknown {
      if (key === 'pass') unread.delete(tracked)
      return Reflect.get(target, key)
    },
  })
  unread.set(tracked, name)
  return tracked
}

/** It is no error, since a matcher may soundly make two results and use one. */
export function warnOfUnread({ name, definition, unread }: Call): void {
  const [ignored] = unread?.values() ?? []
  if (ignored === undefined || warned.has(definition)) return
  warned.add(definition)
  console.warn(
    `Matchwright: ${name} passed, but ignored a failing result of this.matchers.${ignored}. A result is always ` +
      'truthy, so && and every() do not see a failure. Return this.all([…]) or this.any([…]), or read its .pass.',
  )
}
