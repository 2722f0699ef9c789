import type { Attempt, ChaiAssertion, Outcome, State } from './host.js'
import { hostGlobal, registeredMatchers } from './registry.js'
import { wasThrownByDefinition } from './thrown.js'

type ChaiConstructor = new (received: unknown) => ChaiAssertion

interface Mismatch extends Error {
  actual?: unknown
  expected?: unknown
  showDiff?: boolean
}

const CUSTOM_MATCHERS = Symbol.for('asymmetric-matchers-object')
const NOT_MATCHERS = ['withTest', 'withContext']

/** The built-ins that hand over to Chai, which reports misuse with the same error class as a mismatch. */
const MISUSE: Record<string, ((received: unknown, args: unknown[]) => boolean) | undefined> = {
  toBeInstanceOf: (_, [type]) => typeof type !== 'function' && !(Symbol.hasInstance in Object(type)),
  toContain: (received) => received === null || received === undefined,
  toHaveLength: (received) =>
    !('length' in Object(received)) &&
    !/^\[object (Map|Set)]$/.test(Object.prototype.toString.call(received)),
}

/** Runs one of Vitest's matchers on a bare Chai assertion, which `expect.assertions` does not count. */
export function findChaiMatcher(name: string, state: State): Attempt | undefined {
  const matchers = registeredMatchers()
  const method = matchers[name]
  if (!method || NOT_MATCHERS.includes(name)) return undefined

  return (received, args, negated) => {
    const isCustom = name in (hostGlobal<object>(CUSTOM_MATCHERS) ?? {})
    // Vitest would call it anyway, and take the TypeError for the exception that was expected.
    if (!isCustom && /^toThrow(Error)?$/.test(name) && typeof received !== 'function') {
      throw new TypeError(`${name} needs a function to call, but received a value of type ${typeof received}`)
    }
    const fromError = (error: unknown): Outcome => {
      const isMismatch = isCustom
        ? isExtendError(error)
        : isAssertionError(error) && !MISUSE[name]?.(received, args)
      // The checks above have established that it is an Error.
      const mismatch = error as Mismatch
      if (!isMismatch || wasThrownByDefinition(mismatch)) throw error
      return toOutcome(mismatch, negated)
    }

    const Assertion = chaiConstructor(matchers)
    const assertion = new Assertion(received)
    Object.assign(assertion.__flags, { negate: negated, 'vitest-test': state.task })
    try {
      const returned = method.apply(assertion, args)
      if (returned instanceof Assertion) return { pass: !negated }
      return Promise.resolve(returned).then(() => ({ pass: !negated }), fromError)
    } catch (error) {
      return fromError(error)
    }
  }
}

/** What Vitest throws when a matcher given to `expect.extend` fails. The class is not exported. */
export function isExtendError(error: unknown): error is Error {
  return typeof error === 'object' && error?.constructor?.name === 'JestExtendError'
}

function isAssertionError(error: unknown): boolean {
  return (
    typeof error === 'object' &&
    error !== null &&
    'toJSON' in error &&
    'name' in error &&
    error.name === 'AssertionError'
  )
}

function toOutcome({ message, actual, expected, showDiff }: Mismatch, pass: boolean): Outcome {
  const hasDiff = showDiff ?? (actual !== undefined && expected !== undefined)
  return hasDiff ? { pass, message: () => message, actual, expected } : { pass, message: () => message }
}

const constructors = new WeakMap<object, ChaiConstructor>()

/**
 * Chai cannot be imported here, and `expect()` would count as an assertion. But each Chai method returns a new
 * assertion for chaining, whatever it was called on.
 */
function chaiConstructor(matchers: ReturnType<typeof registeredMatchers>): ChaiConstructor {
  let Assertion = constructors.get(matchers)
  if (!Assertion) {
    const chained = matchers.toBeNull?.call({ _obj: null, __flags: { object: null }, assert: () => {} })
    if (!chained) throw new TypeError("this.matchers needs Vitest's built-ins. Add chai.use(JestChaiExpect).")
    // Chai's own types are not available here.
    Assertion = chained.constructor as ChaiConstructor
    constructors.set(matchers, Assertion)
  }
  return Assertion
}
