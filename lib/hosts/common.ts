// What several adapters need, and none owns.
import type { MatcherResult } from '../types/definition.js'
import type { Position, State } from './host.js'

/** Reads one of a host's globals. They have no published types, so the caller states what it relies on. */
export function hostGlobal<Shape>(key: string | symbol): Shape | undefined {
  return Reflect.get(globalThis, key) as Shape | undefined
}

/** The error for a private name that is gone. */
export function unsupported(host: string, feature: string, name: string): Error {
  return new TypeError(
    `This version of ${host} is not supported for ${feature}: Matchwright relies on its ${name}, ` +
      `which is missing. Upgrade Matchwright, or use a version of ${host} that docs/compatibility.md lists.`,
  )
}

/** On most hosts only an assertion has a `promise` mode. The state given to `expect.toX()` lacks it. */
export function positionByMode(state: State): Position {
  return state.promise === undefined ? 'asymmetric' : 'assertion'
}

/** For the hosts that have Jest's `utils`. */
export function diffAsJest({ actual, expected }: MatcherResult, state: State): string | undefined {
  return state.utils.printDiffOrStringify?.(expected, actual, 'Expected', 'Received', state.expand !== false)
}

/** Unlike a spread, this keeps inherited members and getters' values. */
export function copyMembers<Source extends object>(source: Source): Source {
  const copy: Partial<Source> = {}
  for (const key in source) copy[key] = source[key]
  // Every key has been copied.
  return copy as Source
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === 'object' && value !== null && 'then' in value && typeof value.then === 'function'
}
