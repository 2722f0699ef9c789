// Private: fake timers carry `clock`, from @sinonjs/fake-timers, or `_isMockFunction` where they are mock functions.
// lib/values also knows a mock function by that name.

export interface Timers {
  set: typeof setTimeout
  clear: typeof clearTimeout
}

const timersAtLoad = currentTimers()

/** The real timers, or undefined if only fake ones are available. */
export function realTimers(): Timers | undefined {
  return [timersAtLoad, currentTimers()].find(({ set }) => !('clock' in set || '_isMockFunction' in set))
}

function currentTimers(): Timers {
  return { set: globalThis.setTimeout, clear: globalThis.clearTimeout }
}
