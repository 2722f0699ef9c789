import type { ChaiState } from '../chai/privates.js'
import { unsupported } from '../common.js'
import type { Attempt } from '../host.js'
import { thrownBy } from '../second-run.js'
import { vitestExports } from './privates.js'

const SNAPSHOT_MATCHER = /^to(Match(Inline|File)?|ThrowErrorMatching(Inline)?)Snapshot$/

/** Vitest keeps its snapshot matchers out of the registry, and exports them as `Snapshots`. */
export function findSnapshotMatcher(name: string, state: ChaiState): Attempt | undefined {
  if (!SNAPSHOT_MATCHER.test(name)) return undefined

  return (received, args) => {
    const plainName = name.replace('ThrowErrorMatching', 'Match')
    const matcher = vitestExports()?.Snapshots?.[plainName]
    if (!matcher || !state.task) throw unavailable(name, state)
    const subject = name === plainName ? received : errorFrom(received, name)
    // Vitest finds an inline snapshot's place in the stack, and our frames push it past the default ten.
    const limit = Error.stackTraceLimit
    Error.stackTraceLimit = Math.max(limit, 100)
    try {
      return matcher.call(state, subject, ...args)
    } finally {
      Error.stackTraceLimit = limit
    }
  }
}

function unavailable(name: string, state: ChaiState): Error {
  return state.task && !vitestExports()
    ? unsupported('Vitest', `this.matchers.${name}`, 'global list of exports')
    : new TypeError(`this.matchers.${name} needs Jest, or the expect of a test run by Vitest 4.1.3 or later.`)
}

function errorFrom(received: unknown, name: string): unknown {
  if (typeof received !== 'function') throw new TypeError(`${name} needs a function to call`)
  const thrown = thrownBy(() => Reflect.apply(received, undefined, []))
  if (!thrown) throw new Error(`${name} has nothing to snapshot: the function did not throw`)
  return thrown.error
}
