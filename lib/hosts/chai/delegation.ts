import { isThenable, unsupported } from '../common.js'
import type { Attempt, Outcome } from '../host.js'
import { once, throws } from '../second-run.js'
import { wasThrownByDefinition } from '../thrown.js'
import { chaiFor } from './assertion.js'
import {
  asymmetricForms,
  findRegistry,
  isCustom,
  isExtendError,
  registeredMatchers,
  type Bundle,
  type ChaiMethod,
  type ChaiState,
} from './privates.js'

interface Failure extends Error {
  actual?: unknown
  expected?: unknown
  showDiff?: boolean
}

/** The label of our assertions. It tells their failures from those of an assertion inside a callback. */
export const LABEL = '\0matchwright'

const NOT_MATCHERS = ['withTest', 'withContext']
/** The built-ins that Vitest itself registers with `expect.extend`. */
const EXTENDED_BUILT_INS = ['toBeOneOf', 'toSatisfy']
/** The built-ins that hand over to Chai, which reports misuse as it does a mismatch. */
const CHAI_ALIASES = ['toBeInstanceOf', 'toContain', 'toHaveLength', 'toThrow', 'toThrowError']

const replaced = new WeakMap<object, Map<string, ChaiMethod>>()

export function rememberBuiltIns(names: string[], bundle: Bundle): void {
  const matchers = findRegistry(bundle)?.matchers
  const customs = asymmetricForms()
  if (!matchers || !customs) return
  const originals = replaced.get(matchers) ?? new Map<string, ChaiMethod>()
  replaced.set(matchers, originals)
  for (const name of names) {
    const method = matchers[name]
    const isBuiltIn = !(name in customs) || EXTENDED_BUILT_INS.includes(name)
    if (method && isBuiltIn && !originals.has(name)) originals.set(name, method)
  }
}

export function findReplaced(name: string, state: ChaiState, bundle: Bundle): Attempt | undefined {
  const method = replaced.get(registeredMatchers(bundle))?.get(name)
  return method && attemptOn(method, name, state, bundle, () => EXTENDED_BUILT_INS.includes(name))
}

export function findChaiMatcher(name: string, state: ChaiState, bundle: Bundle): Attempt | undefined {
  if (!registeredMatchers(bundle)[name] || NOT_MATCHERS.includes(name)) return undefined
  const method = chaiFor(state, bundle).methods[name]
  return method && attemptOn(method, name, state, bundle, () => isCustom(name, bundle))
}

function attemptOn(
  method: ChaiMethod,
  name: string,
  state: ChaiState,
  bundle: Bundle,
  isExtension: () => boolean,
): Attempt {
  const chai = chaiFor(state, bundle)
  const test = state.assertion?.__flags['vitest-test']
  const flagsFor = (object: unknown, negate: boolean): Record<string, unknown> => ({
    object,
    negate,
    eql: chai.eql,
    message: LABEL,
    'vitest-test': test,
  })

  return (received, args, negated) => {
    const isToThrow = (name === 'toThrow' || name === 'toThrowError') && !isExtension()
    // Vitest would call it anyway, and take the TypeError for the exception that was expected.
    if (isToThrow && typeof received !== 'function') {
      throw new TypeError(`${name} needs a function to call, but received a value of type ${typeof received}`)
    }
    const subject = isToThrow ? once(received) : received
    const flags = flagsFor(subject, negated)
    const assertion = chai.assertionOn(flags)
    if (!Object.is(Reflect.get(assertion, '_obj'), subject)) {
      throw unsupported(bundle.title, 'this.matchers', 'assertion flags')
    }
    // Misuse, like a failure in a callback, is an error with and without .not. The flag is read again because
    // toContain leaves the members of an iterator there.
    const failsEitherWay = (): boolean =>
      throws(() =>
        method.apply(chai.assertionOn(flagsFor(isToThrow ? subject : flags.object, !negated)), args),
      )

    // When a function did not throw, toThrow says nothing but its label.
    const unlabelledMessage = (): string => {
      try {
        method.apply(chai.assertionOn({ ...flagsFor(subject, negated), message: undefined }), args)
      } catch (error) {
        if (isFailure(error)) return error.message
      }
      return `${name} failed`
    }

    const fromError = (error: unknown, isLate: boolean): Outcome => {
      if (!isFailure(error) || wasThrownByDefinition(error)) throw error
      if (error.message.startsWith(LABEL)) {
        error.message = error.message.slice(`${LABEL}: `.length) || unlabelledMessage()
        if (CHAI_ALIASES.includes(name) && !isExtension() && failsEitherWay()) throw error
        return toOutcome(error, negated)
      }
      // Older versions put no label on a custom matcher's failure, and give it no assertion.
      const isUnlabelled = isExtendError(error) && !('__vitest_error_context__' in error) && isExtension()
      if (!isUnlabelled || (!isLate && assertionsMade(bundle) !== before && failsEitherWay())) throw error
      return toOutcome(error, negated)
    }

    const before = state.assertion ? undefined : assertionsMade(bundle)
    try {
      const returned = method.apply(assertion, args)
      if (!isThenable(returned)) return { pass: !negated }
      return returned.then(
        () => ({ pass: !negated }),
        (error: unknown) => fromError(error, true),
      )
    } catch (error) {
      return fromError(error, false)
    }
  }
}

function assertionsMade(bundle: Bundle): number | undefined {
  return findRegistry(bundle)?.state?.assertionCalls
}

function isFailure(error: unknown): error is Failure {
  return (
    typeof error === 'object' && error !== null && 'message' in error && typeof error.message === 'string'
  )
}

function toOutcome({ message, actual, expected, showDiff }: Failure, pass: boolean): Outcome {
  const hasDiff = showDiff ?? (actual !== undefined && expected !== undefined)
  return hasDiff ? { pass, message: () => message, actual, expected } : { pass, message: () => message }
}
