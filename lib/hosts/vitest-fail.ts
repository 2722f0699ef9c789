import { asymmetricForms, hostGlobal } from './registry.js'

export interface Extensible {
  extend?(matchers: object): unknown
  fail?: unknown
}

const guarded = new WeakSet<object>()

/**
 * Registering a matcher also sets `expect.NAME` to its asymmetric form. For a matcher named `fail` that replaces
 * Vitest's `expect.fail()` with a function that throws nothing, and tests that call it turn green. Vitest has no
 * hook after registration, so `extend` is wrapped to put the original back. Jest has no `expect.fail`.
 */
export function keepExpectFail(expect = hostGlobal<Extensible>(Symbol.for('expect-global'))): void {
  const extend = expect?.extend?.bind(expect)
  const fail = expect?.fail
  if (!expect || !extend || !fail || guarded.has(expect)) return
  guarded.add(expect)
  expect.extend = (matchers) => {
    const returned = extend(matchers)
    for (const holder of [expect, asymmetricForms()]) {
      if (holder.fail) holder.fail = fail
    }
    return returned
  }
}
