// Playwright Test. It has no registry, so its matchers are reached by calling the `expect` that `extend` was given.
// Private: the `matcherResult` of its errors, without which a mismatch in `this.matchers` is thrown as an error.
import type { Tester } from '../types/host-state.js'
import { diffAsJest, isThenable, positionByMode } from './common.js'
import type { Attempt, Extensible, Host, HostMatcher, Outcome, State } from './host.js'

type Matchers = Record<string, ((...args: unknown[]) => unknown) | undefined>

interface Expect extends Extensible {
  (received: unknown): Matchers & { not: Matchers }
  configure(options: { soft: boolean; timeout: number | undefined; message: string }): Expect
  extend(matchers: object): Expect
}

// From the global registry, since a state may pass through the matchers of another copy of Matchwright.
const EXPECTS = Symbol.for('matchwright.playwright-expects')

interface PlaywrightState extends State {
  /** The `expect` that has the matcher, and every other one that `extend` made from the same original. */
  [EXPECTS]?: { extended: Expect; family: Set<Expect> }
}

interface Mismatch extends Error {
  matcherResult?: { message: string; actual?: unknown; expected?: unknown; meta?: object; log?: unknown }
}

/** A locator matcher reports these as it does a mismatch: a selector that matches twice, a closed page. */
const LOCATOR_ERROR = /^Error: (?!element\(s\) not found)/m

const families = new WeakMap<Expect, Set<Expect>>()

export const playwright: Host<PlaywrightState> = {
  recognises: (state) =>
    state.utils !== undefined &&
    'matcherErrorMessage' in state.utils &&
    (!('dontThrow' in state) || (typeof state.timeout === 'number' && !('snapshotState' in state))),
  adopt: (state) => (state.promise === undefined ? state : { ...state, equals: equalsThroughTester(state) }),
  positionOf: positionByMode,

  findMatcher(name, state) {
    const expects = state[EXPECTS]
    if (!expects) return () => needsExtend(name)
    // A later `extend` adds its names to the `expect` that it is called on, and to none before that.
    const owner = [expects.extended, ...expects.family].find((expect) => has(expect, name))
    return owner && attemptOn(owner, name, state)
  },
  findReplaced(name, state) {
    // Only a custom matcher has an asymmetric form.
    const isOriginal = (expect: Expect): boolean => !Object.hasOwn(expect, name) && has(expect, name)
    const owner = [...(state[EXPECTS]?.family ?? [])].find(isOriginal)
    return owner && attemptOn(owner, name, state)
  },
  register(base, matchers) {
    if (!isPlaywright(base)) return undefined
    const family = families.get(base) ?? new Set([base])
    const expects = { extended: base, family }
    const linked = Object.entries(matchers).map(([name, matcher]): [string, HostMatcher] => [
      name,
      function (...args) {
        const state: PlaywrightState = { ...this, [EXPECTS]: expects }
        return matcher.apply(state, args)
      },
    ])
    expects.extended = base.extend(Object.fromEntries(linked))
    families.set(expects.extended, family.add(expects.extended))
    return expects.extended
  },
  diff: diffAsJest,
}

function isPlaywright(expect: Extensible): expect is Expect {
  return 'configure' in expect && 'poll' in expect && 'soft' in expect
}

function has(expect: Expect, name: string): boolean {
  const matchers = expect(undefined)
  return Object.hasOwn(matchers, name) && typeof matchers[name] === 'function'
}

function needsExtend(name: string): never {
  throw new TypeError(
    `On Playwright, this.matchers.${name} needs the matchers registered with extend from 'matchwright'. ` +
      'Write `const expect = extend(base, matchers)` in place of `base.extend(matchers)`.',
  )
}

/**
 * Playwright's `equals` throws inside an assertion. But its `iterableEquality` compares members as `toEqual` does, so
 * we give it a one-member iterator for each value. Any other kind of comparison still goes to `equals`.
 */
function equalsThroughTester({ equals, utils }: State): State['equals'] {
  const { iterableEquality } = utils
  return (a, b, testers: Tester[] = [], strict) =>
    strict || !testers.includes(iterableEquality)
      ? equals(a, b, testers, strict)
      : iterableEquality.call({ equals }, [a].values(), [b].values(), testers) === true
}

function attemptOn(expect: Expect, name: string, { timeout }: State): Attempt {
  // It names the step in the report, and tells this call's mismatch from a failure in one of its callbacks.
  const message = `this.matchers.${name}`
  return (received, args, negated) => {
    const fromError = (error: unknown): Outcome => {
      // Only `matcherResult` is read before it is known to be an error.
      const result = (error as Mismatch | undefined)?.matcherResult
      if (!result || !(error as Mismatch).message.startsWith(`${message}\n`)) throw error
      if (result.log && LOCATOR_ERROR.test(result.message)) throw new Error(result.message)
      return {
        pass: negated,
        message: () => result.message,
        actual: result.actual,
        expected: result.expected,
        ...(result.meta && { meta: result.meta }),
      }
    }
    try {
      // A soft mismatch would fail the test, whatever the caller goes on to decide.
      const assertion = expect.configure({ soft: false, timeout, message })(received)
      const returned = (negated ? assertion.not : assertion)[name]?.(...args)
      return isThenable(returned) ? returned.then(() => ({ pass: !negated }), fromError) : { pass: !negated }
    } catch (error) {
      return fromError(error)
    }
  }
}
