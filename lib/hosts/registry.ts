import type { Tester } from '../types/host-state.js'

interface Registry {
  /** Functions that return a result on Jest; Chai methods that throw on Vitest. */
  matchers: Record<string, ((this: unknown, ...args: unknown[]) => unknown) | undefined>
  customEqualityTesters: Tester[]
}

const REGISTRY = Symbol.for('$$jest-matchers-object')

/** Reads one of a host's globals. They have no published types, so the caller states what it relies on. */
export function hostGlobal<Shape>(key: string | symbol): Shape | undefined {
  return Reflect.get(globalThis, key) as Shape | undefined
}

export function registeredMatchers(): Registry['matchers'] {
  return hostGlobal<Registry>(REGISTRY)?.matchers ?? {}
}

export function registeredTesters(): Tester[] {
  return hostGlobal<Registry>(REGISTRY)?.customEqualityTesters ?? []
}

/** Vitest's asymmetric form of each custom matcher, by name. Each test's own `expect` is filled from it. */
export function asymmetricForms(): Record<string, unknown> {
  return hostGlobal<Record<string, unknown>>(Symbol.for('asymmetric-matchers-object')) ?? {}
}
