import type { Attempt, State } from './host.js'
import { onlyInAssertion } from './position.js'
import { hostGlobal } from './registry.js'

type SnapshotMatcher = (this: State, received: unknown, ...args: unknown[]) => ReturnType<Attempt>

interface VitestExports {
  Snapshots?: Record<string, SnapshotMatcher | undefined>
}

const SNAPSHOT_MATCHER = /^to(Match(Inline|File)?|ThrowErrorMatching(Inline)?)Snapshot$/

/** Vitest keeps its snapshot matchers out of the registry, and exports them as `Snapshots` from 4.1 on. */
export function findSnapshotMatcher(name: string, state: State): Attempt | undefined {
  if (!SNAPSHOT_MATCHER.test(name)) return undefined

  return onlyInAssertion(name, state, (received, args) => {
    const plainName = name.replace('ThrowErrorMatching', 'Match')
    const matcher = hostGlobal<VitestExports>('__vitest_index__')?.Snapshots?.[plainName]
    if (!matcher) throw new TypeError(unavailable(name, plainName, state))
    const subject = name === plainName ? received : thrownBy(received, name)
    // Vitest finds an inline snapshot's place in the stack, and our frames push it past the default ten.
    const limit = Error.stackTraceLimit
    Error.stackTraceLimit = Math.max(limit, 100)
    try {
      return matcher.call(state, subject, ...args)
    } finally {
      Error.stackTraceLimit = limit
    }
  })
}

function unavailable(name: string, plainName: string, state: State): string {
  return state.task
    ? `this.matchers.${name} is not available in this Vitest environment. Import Snapshots from 'vitest' ` +
        `and return Snapshots.${plainName}.call(this, received).`
    : `this.matchers.${name} needs Jest, or a test run by Vitest 4.1 or later.`
}

function thrownBy(received: unknown, name: string): unknown {
  if (typeof received !== 'function') throw new TypeError(`${name} needs a function to call`)
  try {
    Reflect.apply(received, undefined, [])
  } catch (error) {
    return error
  }
  throw new Error(`${name} has nothing to snapshot: the function did not throw`)
}
