// Bun. It has no registry, so its matchers are reached by calling `expect`. It waits for an async matcher by itself.
// Private: the methods on `expect.prototype`, of which the built-ins cannot be deleted. lib/values knows Bun's
// own asymmetric matchers by their tag, which starts with `Expect`, and prints them with `Bun.inspect`.
import type { Tester } from '../types/host-state.js'
import { copyMembers, hostGlobal, isThenable, unsupported } from './common.js'
import type { Attempt, Host, Outcome, State } from './host.js'
import { once, thrownBy } from './second-run.js'
import { wasThrownByDefinition } from './thrown.js'

type Method = (this: unknown, ...args: unknown[]) => unknown

interface Expect {
  (received: unknown): { not: unknown }
  prototype?: object
  getState(): { assertionCalls: number }
  setState(state: { assertionCalls: number }): void
}

interface BunState extends State {
  [Symbol.toStringTag]?: string
  /** Whether another matcher of ours is the caller. */
  isDelegated?: boolean
}

const TAG = 'ExpectMatcherContext'
const replaced = new Map<string, Method>()
/** Set while we run a custom matcher through `expect`. If that matcher is one of ours, it marks this as taken. */
let invitation: { isTaken: boolean } | undefined

export const bun: Host<BunState> = {
  recognises: (state) => state[Symbol.toStringTag] === TAG,
  adopt(state) {
    if (Object.hasOwn(state, 'utils')) return state
    const isDelegated = invitation?.isTaken === false
    if (invitation) invitation.isTaken = true
    const utils = { ...MISSING_UTILS, ...copyMembers(state.utils) }
    return { ...copyMembers(state), utils, isDelegated, [Symbol.toStringTag]: TAG }
  },
  positionOf: ({ promise, isDelegated }) => (promise || isDelegated ? 'assertion' : 'either'),

  findMatcher(name) {
    if (name.endsWith('InlineSnapshot')) return () => noInlineSnapshot(name)
    const found = methodNamed(name)
    return found && attemptOn(found.method, name, found.isBuiltIn && !replaced.has(name))
  },
  findReplaced(name) {
    const method = replaced.get(name)
    return method && attemptOn(method, name, true)
  },
  beforeRegistering(names) {
    if (!bunExpect()?.prototype) return
    for (const name of names.filter((name) => !replaced.has(name))) {
      const found = methodNamed(name)
      if (found?.isBuiltIn) replaced.set(name, found.method)
    }
  },
  diff: ({ actual, expected }, { utils }) => utils.diff(expected, actual) ?? undefined,
}

const asItIs = (text: string): string => text

const MISSING_UTILS = {
  INVERTED_COLOR: asItIs,
  BOLD_WEIGHT: asItIs,
  DIM_COLOR: asItIs,
  // Bun's `equals` looks inside Sets and Maps by itself.
  iterableEquality: (): undefined => undefined,
  // Bun has no such tester to reuse, and its toMatchObject treats any two Sets as a match.
  subsetEquality: function (value, subset, testers) {
    if (!isRecord(subset) || 'asymmetricMatch' in subset) return undefined
    if (typeof value !== 'object' || value === null) return false
    return Object.keys(subset).every(
      (key) => key in value && this.equals(Reflect.get(value, key), subset[key], testers),
    )
  } satisfies Tester,
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]'
}

function bunExpect(): Expect | undefined {
  if (!hostGlobal('Bun')) return undefined
  // Bun's types are not installed here.
  return (process.getBuiltinModule?.('bun:test') as { expect: Expect } | undefined)?.expect
}

function methodNamed(name: string): { method: Method; isBuiltIn: boolean } | undefined {
  const prototype = bunExpect()?.prototype
  if (!prototype) throw unsupported('Bun', 'this.matchers', 'expect.prototype')
  const property: TypedPropertyDescriptor<Method> | undefined = Object.getOwnPropertyDescriptor(
    prototype,
    name,
  )
  if (typeof property?.value !== 'function' || name === 'constructor') return undefined
  return { method: property.value, isBuiltIn: !property.configurable }
}

function noInlineSnapshot(name: string): never {
  throw new TypeError(
    `this.matchers.${name} cannot work on Bun, which would write the snapshot into Matchwright's own file. ` +
      'Use a snapshot file.',
  )
}

function uncounted<Returned>(action: (expect: Expect) => Returned): Returned {
  const expect = bunExpect()
  if (!expect) throw unsupported('Bun', 'this.matchers', "'bun:test' module")
  const { assertionCalls } = expect.getState()
  try {
    return action(expect)
  } finally {
    recount(() => assertionCalls)
  }
}

function recount(change: (count: number) => number): void {
  const expect = bunExpect()
  try {
    expect?.setState({ assertionCalls: change(expect.getState().assertionCalls) })
  } catch {
    // Outside a test and in concurrent ones, Bun keeps no count and refuses this.
  }
}

function attemptOn(method: Method, name: string, isBuiltIn: boolean): Attempt {
  return (received, args, negated) => {
    const subject = isBuiltIn && name.startsWith('toThrow') ? once(received) : received
    const run = (not: boolean): unknown =>
      uncounted((expect) => Reflect.apply(method, not ? expect(subject).not : expect(subject), args))
    // Once a definition's exceptions are ruled out, anything thrown here is an error of Bun's own.
    const mismatch = (error: unknown): Outcome => ({ pass: negated, message: () => (error as Error).message })
    const ours = { isTaken: false }
    try {
      invitation = isBuiltIn ? undefined : ours
      const returned = run(negated)
      if (!isThenable(returned)) return { pass: !negated }
      // An async matcher is counted when it finishes.
      return Promise.resolve(returned)
        .finally(() => recount((count) => count - 1))
        .then(
          () => ({ pass: !negated }),
          (error: unknown) => {
            if (/returned a promise that rejected/.test(String(error))) throw error
            return mismatch(error)
          },
        )
    } catch (error) {
      invitation = undefined
      if (!(error instanceof Error) || wasThrownByDefinition(error)) throw error
      if (!ours.isTaken && thrownBy(() => run(!negated))) throw error
      return mismatch(error)
    } finally {
      invitation = undefined
    }
  }
}
