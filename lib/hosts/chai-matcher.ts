import { chaiFor } from './chai.js'
import type { Attempt, Outcome, State } from './host.js'
import { asymmetricForms, registeredMatchers } from './registry.js'
import { wasThrownByDefinition } from './thrown.js'

interface Mismatch extends Error {
  actual?: unknown
  expected?: unknown
  showDiff?: boolean
  __vitest_error_context__?: { assertionName?: string }
}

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
    // Vitest would call it anyway, and take the TypeError for the exception that was expected.
    if (
      (name === 'toThrow' || name === 'toThrowError') &&
      typeof received !== 'function' &&
      !isCustom(name)
    ) {
      throw new TypeError(`${name} needs a function to call, but received a value of type ${typeof received}`)
    }
    const fromError = (error: unknown): Outcome => {
      if (!isMismatch(error, name) || MISUSE[name]?.(received, args)) throw error
      return toOutcome(error, negated)
    }

    const chai = chaiFor(matchers)
    try {
      const returned = method.apply(chai.assertionOn(received, negated, state.task), args)
      if (chai.isAssertion(returned)) return { pass: !negated }
      return Promise.resolve(returned).then(() => ({ pass: !negated }), fromError)
    } catch (error) {
      return fromError(error)
    }
  }
}

function isCustom(name: string): boolean {
  return name in asymmetricForms()
}

/** Whether `error` is the verdict of the matcher `name`, and not something that went wrong inside it. */
function isMismatch(error: unknown, name: string): error is Mismatch {
  if (typeof error !== 'object' || error === null || wasThrownByDefinition(error)) return false
  if (!isCustom(name)) return 'toJSON' in error && 'name' in error && error.name === 'AssertionError'
  // Vitest 3 does not say whose error it is.
  return isExtendError(error) && (error.__vitest_error_context__?.assertionName ?? name) === name
}

/** What Vitest throws when a matcher given to `expect.extend` fails. The class is not exported. */
export function isExtendError(error: unknown): error is Mismatch {
  return typeof error === 'object' && error?.constructor?.name === 'JestExtendError'
}

function toOutcome({ message, actual, expected, showDiff }: Mismatch, pass: boolean): Outcome {
  const hasDiff = showDiff ?? (actual !== undefined && expected !== undefined)
  return hasDiff ? { pass, message: () => message, actual, expected } : { pass, message: () => message }
}
