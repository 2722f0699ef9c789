import { isThenable } from '../common.js'
import type { Attempt, Outcome } from '../host.js'
import { once, thrownBy } from '../second-run.js'
import { wasThrownByDefinition } from '../thrown.js'
import { chaiFor, type Chai } from './assertion.js'
import {
  asymmetricForms,
  errorContext,
  findRegistry,
  hasCustomForm,
  isCustom,
  isExtendError,
  registeredMatchers,
  type Bundle,
  type ChaiAssertion,
  type ChaiMethod,
  type ChaiState,
} from './privates.js'

interface Failure extends Error {
  actual?: unknown
  expected?: unknown
  showDiff?: boolean
}

/** A matcher that has been looked up. */
interface Target {
  name: string
  method: ChaiMethod
  /** Whether it is a built-in that has since been replaced. */
  isOriginal: boolean
  chai: Chai
  state: ChaiState
  bundle: Bundle
}

interface Run {
  subject: unknown
  args: unknown[]
  negated: boolean
  isLabelled: boolean
  /** An async matcher is never run again. */
  isAsync?: boolean
  /** Whether another assertion may have been made meanwhile. */
  mayHaveNested?: boolean
}

/** The label of our assertions. It tells their failures from those of an assertion inside a callback. */
export const LABEL = '\0matchwright'

const NOT_MATCHERS = ['withTest', 'withContext']
/** The built-ins that Vitest itself registers with `expect.extend`. */
const EXTENDED_BUILT_INS = ['toBeOneOf', 'toSatisfy']
/** The built-ins that call Chai's own assertions. Chai reports misuse in the same way as a mismatch. */
const CHAI_ALIASES = ['toBeInstanceOf', 'toContain', 'toHaveLength', 'toThrow', 'toThrowError']

/** A placeholder, since the caller writes the message for a satisfied assertion. It saves copying the outcome. */
const unworded = (): string => ''

const replaced = new WeakMap<object, Map<string, ChaiMethod>>()

export function rememberBuiltIns(names: string[], bundle: Bundle): void {
  const matchers = findRegistry(bundle)?.matchers
  const customs = asymmetricForms()
  if (!matchers || !customs) return
  const originals = replaced.get(matchers) ?? new Map<string, ChaiMethod>()
  replaced.set(matchers, originals)
  for (const name of names) {
    const method = matchers[name]
    const isBuiltIn = !hasCustomForm(name, customs) || EXTENDED_BUILT_INS.includes(name)
    if (method && isBuiltIn && !originals.has(name)) originals.set(name, method)
  }
}

export function findReplaced(name: string, state: ChaiState, bundle: Bundle): Attempt | undefined {
  const method = replaced.get(registeredMatchers(bundle))?.get(name)
  return method && attemptOf({ name, method, isOriginal: true, chai: chaiFor(state, bundle), state, bundle })
}

export function findChaiMatcher(name: string, state: ChaiState, bundle: Bundle): Attempt | undefined {
  const isRegistered = registeredMatchers(bundle)[name] !== undefined && !NOT_MATCHERS.includes(name)
  // Some built-ins, such as toHaveBeenExhausted, are only methods of Chai's. Snapshots need a real assertion.
  if (!isRegistered && (!/^to[A-Z]/.test(name) || name.endsWith('Snapshot'))) return undefined
  const chai = chaiFor(state, bundle)
  const method = isRegistered || Object.hasOwn(chai.methods, name) ? chai.methods[name] : undefined
  return method && attemptOf({ name, method, isOriginal: false, chai, state, bundle })
}

function attemptOf(target: Target): Attempt {
  return (received, args, negated) => {
    const isToThrow = (target.name === 'toThrow' || target.name === 'toThrowError') && !isExtension(target)
    // Vitest would call it anyway, and take the TypeError for the exception that was expected.
    if (isToThrow && typeof received !== 'function') {
      throw new TypeError(
        `${target.name} needs a function to call, but received a value of type ${typeof received}`,
      )
    }
    const subject = isToThrow ? once(received) : received
    const isLabelled = !(losesMessageToLabel(target.state) && isExtension(target))
    const assertion = assertionOn(target, subject, negated, isLabelled ? LABEL : undefined)
    const before = target.state.assertion ? undefined : assertionsMade(target.bundle)
    try {
      const returned = target.method.apply(assertion, args)
      if (returned === assertion || !isThenable(returned)) return { pass: !negated, message: unworded }
      return returned.then(
        () => ({ pass: !negated }),
        (error: unknown) => outcomeOf(error, target, { subject, args, negated, isLabelled, isAsync: true }),
      )
    } catch (error) {
      // When nothing is counted, as in the Chai plugin, the count cannot rule out a nested assertion.
      const mayHaveNested = !before || assertionsMade(target.bundle) !== before
      // toContain leaves the members of an iterator in the flag.
      const again = isToThrow ? subject : assertion.__flags.object
      return outcomeOf(error, target, { subject: again, args, negated, isLabelled, mayHaveNested })
    }
  }
}

/**
 * Before 4.1.4, which put `assertion` in the state, a custom matcher's failure has the label or the message but never
 * both. An asymmetric matcher's state, which has no `poll`, does not show the version.
 */
function losesMessageToLabel(state: ChaiState): boolean {
  return !state.assertion && 'poll' in state
}

function assertionOn(
  { chai, state }: Target,
  object: unknown,
  negate: boolean,
  message?: string,
): ChaiAssertion {
  const test = state.assertion?.__flags['vitest-test']
  return chai.assertionOn({ object, negate, eql: chai.eql, message, 'vitest-test': test })
}

/** Returns the mismatch that `error` reports, and rethrows any other error. */
function outcomeOf(error: unknown, target: Target, run: Run): Outcome {
  const { subject, args, negated } = run
  if (!isFailure(error) || wasThrownByDefinition(error)) throw error
  const errorOfRerun = (negate: boolean): { error: unknown } | undefined =>
    run.isAsync ? undefined : thrownBy(() => target.method.apply(assertionOn(target, subject, negate), args))

  if (error.message.startsWith(LABEL)) {
    // When a function did not throw, toThrow says nothing but its label.
    const text = error.message.slice(`${LABEL}: `.length) || errorOfRerun(negated)?.error
    error.message = isFailure(text) ? text.message : typeof text === 'string' ? text : ''
    if (CHAI_ALIASES.includes(target.name) && !isExtension(target) && errorOfRerun(!negated)) throw error
    return toOutcome(error, negated)
  }
  // Older versions, which have no such context, may leave the label off a custom matcher's failure.
  const wouldBeLabelled = run.isLabelled && errorContext(error) !== undefined
  const mayBeOurs = isExtendError(error) && isExtension(target) && !wouldBeLabelled
  if (!mayBeOurs || (run.mayHaveNested && errorOfRerun(!negated))) throw error
  return toOutcome(error, negated)
}

function isExtension({ name, isOriginal, bundle }: Target): boolean {
  return isOriginal ? EXTENDED_BUILT_INS.includes(name) : isCustom(name, bundle)
}

function assertionsMade(bundle: Bundle): number | undefined {
  return findRegistry(bundle)?.state?.assertionCalls
}

function isFailure(error: unknown): error is Failure {
  return (
    typeof error === 'object' && error !== null && 'message' in error && typeof error.message === 'string'
  )
}

function toOutcome(failure: Failure, pass: boolean): Outcome {
  const { message, actual, expected, showDiff } = failure
  const hasDiff = showDiff ?? (actual !== undefined && expected !== undefined)
  const meta = errorContext(failure)?.meta
  return { pass, message: () => message, ...(hasDiff && { actual, expected }), ...(meta && { meta }) }
}
