import type { ChaiAssertion, VitestTask } from './host.js'
import type { registeredMatchers } from './registry.js'

interface Chai {
  assertionOn(received: unknown, negate: boolean, test: VitestTask | undefined): ChaiAssertion
  isAssertion(value: unknown): boolean
}

type Matchers = ReturnType<typeof registeredMatchers>

const byRegistry = new WeakMap<Matchers, Chai>()

/** The Chai that `matchers` were made with. */
export function chaiFor(matchers: Matchers): Chai {
  let chai = byRegistry.get(matchers)
  if (!chai) byRegistry.set(matchers, (chai = discover(matchers)))
  return chai
}

/**
 * Chai cannot be imported here, and `expect()` would count as an assertion. But each Chai method returns a new
 * assertion for chaining, whatever it was called on.
 */
function discover(matchers: Matchers): Chai {
  const standIn = { _obj: null, __flags: { object: null }, assert: () => {} }
  // Chai's own types are not available here, hence the casts.
  const sample = matchers.toBeNull?.call(standIn) as ChaiAssertion | undefined
  if (!sample) throw new TypeError("this.matchers needs Vitest's built-ins. Add chai.use(JestChaiExpect).")
  const Assertion = sample.constructor
  const base = Assertion.prototype as { assert(...args: unknown[]): void }
  const prototype = Object.create(base) as typeof base
  // Most matchers return what `assert` does. For undefined, Chai builds another assertion that nobody wants here.
  prototype.assert = function (...args) {
    base.assert.apply(this, args)
    return this
  }
  const { eql } = sample.__flags

  return {
    // Chai's constructor would wrap it in a proxy that suggests names for typos, and slows every access.
    assertionOn: (object, negate, test) =>
      Object.assign<object, ChaiAssertion>(Object.create(prototype) as object, {
        __flags: { object, negate, eql, 'vitest-test': test },
      }),
    isAssertion: (value) => value instanceof Assertion,
  }
}
