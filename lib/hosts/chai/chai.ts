import { positionByMode, unsupported } from '../common.js'
import type { Host, Scope, State } from '../host.js'
import { findChaiMatcher, findReplaced, LABEL, rememberBuiltIns } from './delegation.js'
import { keepFailOn } from './expect-fail.js'
import {
  asymmetricForms,
  findRegistry,
  isExtendError,
  latestExpect,
  type Bundle,
  type ChaiState,
} from './privates.js'

/** The `utils` of `@vitest/expect` are in every state that it makes. They are fewer than Jest's. */
export function isChaiBased({ utils }: Partial<State>): boolean {
  return (
    utils?.printDiffOrStringify !== undefined &&
    !('matcherErrorMessage' in utils) &&
    'iterableEquality' in utils
  )
}

/** What the hosts that are built on `@vitest/expect` share. */
export function chaiHost(
  bundle: Bundle,
  scopeOf: (state: ChaiState) => Scope | undefined,
): Omit<Host<ChaiState>, 'recognises'> {
  return {
    adopt(state) {
      // Vitest 2 lacks it. Each state has its own `utils`.
      state.utils.printWithType ??= printWithType
      return state.promise !== undefined && state.customTesters ? state : withTesters(state, bundle)
    },
    positionOf: positionByMode,
    findMatcher: (name, state) => findChaiMatcher(name, state, bundle),
    findReplaced: (name, state) => findReplaced(name, state, bundle),
    beforeRegistering(names) {
      rememberBuiltIns(names, bundle)
      if (names.includes('fail')) keepFailOn(latestExpect())
    },
    register(expect, matchers) {
      if (!asymmetricForms() || !('fail' in expect)) return undefined
      if ('fail' in matchers) keepFailOn(expect)
      expect.extend(matchers)
      // In a browser, Storybook exports a copy of the `expect` that gains the asymmetric forms.
      for (const name of Object.keys(matchers)) {
        if (!(name in expect)) Reflect.set(expect, name, asymmetricForms()?.[name])
      }
      return expect
    },
    asymmetricForm: (name) => asymmetricForms()?.[name],
    progress: () => findRegistry(bundle)?.state,
    globalExpect: latestExpect,
    label({ assertion }) {
      const label = assertion?.__flags.message
      return typeof label === 'string' && label !== LABEL ? label : undefined
    },
    drawsDiff: ({ actual, expected }) => actual !== undefined && expected !== undefined,
    diff: ({ actual, expected }, state) => state.utils.printDiffOrStringify?.(actual, expected),
    // Under .resolves the host puts the stack back itself.
    isStacklessFailure: (error, state): error is Error => !state.promise && isExtendError(error),
    guard: {
      ownHandlers: ({ soft }) => (soft ? 1 : 0),
      // expect.poll gives up on slow attempts, and reports a missing await by itself.
      scopeOf: (state) => (state.poll ? undefined : scopeOf(state)),
    },
  }
}

/**
 * Vitest 5 hands an asymmetric matcher the testers of the comparison around it: more inside toMatchObject and
 * toStrictEqual, and none inside a bare `this.equals`. Matchers get the registered ones.
 */
function withTesters(state: ChaiState, bundle: Bundle): ChaiState {
  const customTesters = findRegistry(bundle)?.customEqualityTesters
  if (customTesters) return customTesters === state.customTesters ? state : { ...state, customTesters }
  const equals = (): never => {
    throw unsupported(bundle.title, 'comparing values', 'list of equality testers')
  }
  return { ...state, customTesters: [], equals }
}

function printWithType<Value>(name: string, value: Value, print: (value: Value) => string): string {
  const type = Array.isArray(value) ? 'array' : typeof value
  const typeLine = value === null || value === undefined ? '' : `${name} has type:  ${type}\n`
  return `${typeLine}${name} has value: ${print(value)}`
}
