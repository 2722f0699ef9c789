// Gives some of the host's built-ins an asymmetric form. `expect.extend` would replace their direct forms too, so the
// asymmetric ones are built here in the same way and added to `expect` directly.
import { basePrototype, type AsymmetricMatcher } from '../../hosts/asymmetric-matcher.js'
import { asymmetricForms, BUILT_IN_FORM } from '../../hosts/chai/privates.js'
import type { HostMatcher } from '../../hosts/host.js'
import { extend, type MatcherContext, type MatcherResult } from '../../index.js'
import type { BuiltInForms } from '../../types/built-in-forms.js'

type Name = keyof BuiltInForms<unknown>

/** The base class of the host's asymmetric matchers. */
type Base = new (
  sample: unknown[],
  inverse: boolean,
) => Pick<AsymmetricMatcher, 'sample' | 'inverse' | 'getMatcherContext'>

interface Expect {
  (actual: unknown): object
  anything?: unknown
  not?: object
}

type Delegates = Record<Name, (received: unknown, ...args: unknown[]) => MatcherResult>

const BUILT_INS_WITH_FORM: readonly Name[] = [
  'toBeGreaterThan',
  'toBeGreaterThanOrEqual',
  'toBeLessThan',
  'toBeLessThanOrEqual',
  'toHaveLength',
  'toBe',
  'toStrictEqual',
  'toMatchObject',
  'toBeDefined',
  'toBeTruthy',
  'toBeFalsy',
]

export function addBuiltInForms(expect: Expect): void {
  const { not } = expect
  const prototype = basePrototype(expect)
  // Bun also provides the Vitest and Jest modules, but accepts only its own native asymmetric matchers.
  if (!not || !prototype) return
  // A prototype's type does not say what its constructor takes.
  const base = prototype.constructor as Base
  const shared = 'fail' in expect ? asymmetricForms() : undefined
  const free = BUILT_INS_WITH_FORM.filter((name) => !(name in expect || name in not || shared?.[name]))

  const register = (matchers: Record<Name, HostMatcher>): void => {
    for (const name of free) {
      const Form = formClass(base, name, matchers)
      const form = Object.assign((...args: unknown[]) => new Form(args, false), { [BUILT_IN_FORM]: true })
      // Vitest fills the `expect` of each test's context from `shared`. They all have the same `not`.
      for (const holder of [expect, shared]) if (holder) Reflect.set(holder, name, form)
      Reflect.set(not, name, (...args: unknown[]) => new Form(args, true))
    }
  }
  // Passing `anything` lets `extend` add reasons to mismatches, even on Jest without globals.
  extend(
    { extend: register, anything: expect.anything },
    Object.fromEntries(free.map((name) => [name, definitionOf(name)])),
  )
}

function definitionOf(
  name: Name,
): (this: MatcherContext, received: unknown, ...args: unknown[]) => MatcherResult {
  return function (received, ...args) {
    // Under a matcher's own name, `this.matchers` gives the built-in. The host checks the arguments.
    const builtIn = (this.matchers as unknown as Delegates)[name]
    try {
      return builtIn(received, ...args)
    } catch (error) {
      if (!canBeMisused(name, received, args[0])) throw error
      // The class negates `pass` for expect.not, so this matches in neither form.
      return { pass: this.isNot, message: () => String(Reflect.get(Object(error), 'message')) }
    }
  }
}

/** A deep comparison takes any two objects. What it throws comes from a getter or a matcher inside them. */
function canBeMisused(name: Name, received: unknown, expected: unknown): boolean {
  if (name === 'toMatchObject') return !isObject(received) || !isObject(expected)
  return name !== 'toBe' && name !== 'toStrictEqual'
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

function formClass(base: Base, name: Name, matchers: Record<Name, HostMatcher>): Base {
  return class extends base {
    /**
     * This is a function so that a host's deep copy keeps it as it is. It is not enumerable, so equality ignores it.
     */
    declare original?: () => { matcher: object; hasMismatched: boolean }

    constructor(sample: unknown[], inverse: boolean) {
      super(sample, inverse)
      const original = { matcher: this, hasMismatched: false }
      if (name === 'toBe' && isObject(sample[0]))
        Object.defineProperty(this, 'original', { value: () => original })
    }

    asymmetricMatch(received: unknown): boolean {
      const state = this.getMatcherContext()
      const original = this.original?.()
      // To draw a diff, a host compares deep copies of both sides. Copying loses identity, which `toBe` depends on.
      if (original && original.matcher !== this && state.equals(received, this.sample[0]))
        return !original.hasMismatched
      // It is a matcher of ours, and so returns a result.
      const { pass } = matchers[name].call(state, received, ...this.sample) as MatcherResult
      if (original?.matcher === this) original.hasMismatched = pass === this.inverse
      return pass !== this.inverse
    }

    override toString(): string {
      return `${this.inverse ? 'not.' : ''}${name}`
    }

    getExpectedType(): string {
      return 'any'
    }

    toAsymmetricMatcher(): string {
      const { utils } = this.getMatcherContext()
      return `${this.toString()}<${this.sample.map((arg) => utils.stringify(arg)).join(', ')}>`
    }
  }
}
