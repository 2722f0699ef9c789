// Every private name of `@vitest/expect` and its Chai that Matchwright relies on.
import type { Tester } from '../../types/host-state.js'
import { hostGlobal, unsupported } from '../common.js'
import type { Progress, State } from '../host.js'

export interface ChaiState extends State {
  soft?: boolean
  poll?: boolean
  /** `@vitest/expect` 4.1 and later */
  task?: object
  /** 4.1.4 and later */
  assertion?: ChaiAssertion
}

/** The flags are `object`, `negate`, `eql`, `message`, `error` and `vitest-test`. */
export interface ChaiAssertion {
  __flags: Record<string, unknown>
}

/** It throws on a mismatch. */
export type ChaiMethod = (this: unknown, ...args: unknown[]) => unknown

export interface Registry {
  matchers: Record<string, ChaiMethod | undefined>
  customEqualityTesters: Tester[]
  state?: Progress
}

/** One copy of `@vitest/expect`: the host that it belongs to, and the global that holds its registry. */
export interface Bundle {
  title: string
  key: symbol
}

export const VITEST_REGISTRY = Symbol.for('$$jest-matchers-object')
/** From the global registry, since the pack is a bundle of its own. */
export const BUILT_IN_FORM = Symbol.for('matchwright.built-in-form')
const ASYMMETRIC_FORMS = Symbol.for('asymmetric-matchers-object')

export function findRegistry({ key }: Bundle): Partial<Registry> | undefined {
  return hostGlobal(key)
}

export function registeredMatchers(bundle: Bundle): Registry['matchers'] {
  const matchers = findRegistry(bundle)?.matchers
  if (!matchers) throw unsupported(bundle.title, 'this.matchers', 'registry of matchers')
  return matchers
}

/** The asymmetric form of each custom matcher, by name. Each test's own `expect` is filled from it. */
export function asymmetricForms(): Record<string, unknown> | undefined {
  return hostGlobal(ASYMMETRIC_FORMS)
}

export function isCustom(name: string, bundle: Bundle): boolean {
  const forms = asymmetricForms()
  if (!forms) throw unsupported(bundle.title, 'this.matchers', 'registry of asymmetric matchers')
  return hasCustomForm(name, forms)
}

/**
 * Whether `name` has a custom asymmetric form. The forms that the pack gives to built-ins are marked, and do not count.
 */
export function hasCustomForm(name: string, forms: Record<string, unknown>): boolean {
  const form = forms[name]
  return name in forms && !(typeof form === 'function' && BUILT_IN_FORM in form)
}

/** The `expect` that was made last: loading `storybook/test` replaces the runner's. */
export function latestExpect(): object | undefined {
  return hostGlobal(Symbol.for('expect-global'))
}

/** The real `expect` of Rstest. The one that '@rstest/core' exports is a proxy that forwards only reads. */
export function rstestExpect<Expect>(): Expect | undefined {
  return hostGlobal<{ expect?: Expect }>('RSTEST_API')?.expect
}

/** 4.1 and later add this to the failure of a custom matcher. It holds the `meta` of the matcher's result. */
export function errorContext(error: object): { meta?: object } | undefined {
  return (error as { __vitest_error_context__?: { meta?: object } }).__vitest_error_context__
}

/** What is thrown when a matcher given to `expect.extend` fails. The class is not exported. */
export function isExtendError(error: unknown): error is Error {
  return typeof error === 'object' && error?.constructor?.name === 'JestExtendError'
}
