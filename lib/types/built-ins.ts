import type { MatcherResult } from './definition.js'

type Delegate<Args extends unknown[] = []> = (received: unknown, ...args: Args) => MatcherResult

/** The built-ins that every host has, so that they are typed in a package that is written for none. */
export interface BuiltInMatchers {
  toBe: Delegate<[expected: unknown]>
  toEqual: Delegate<[expected: unknown]>
  toStrictEqual: Delegate<[expected: unknown]>
  toMatchObject: Delegate<[expected: object]>
  toMatch: Delegate<[expected: string | RegExp]>
  toContain: Delegate<[item: unknown]>
  toContainEqual: Delegate<[item: unknown]>
  toHaveLength: Delegate<[length: number]>
  toHaveProperty: Delegate<[path: string | (string | number)[], value?: unknown]>
  toBeInstanceOf: Delegate<[constructor: abstract new (...args: never) => unknown]>

  toBeDefined: Delegate
  toBeUndefined: Delegate
  toBeNull: Delegate
  toBeNaN: Delegate
  toBeTruthy: Delegate
  toBeFalsy: Delegate

  toBeCloseTo: Delegate<[expected: number, digits?: number]>
  toBeGreaterThan: Delegate<[expected: number | bigint]>
  toBeGreaterThanOrEqual: Delegate<[expected: number | bigint]>
  toBeLessThan: Delegate<[expected: number | bigint]>
  toBeLessThanOrEqual: Delegate<[expected: number | bigint]>

  toThrow: Delegate<[expected?: unknown]>

  toHaveBeenCalled: Delegate
  toHaveBeenCalledTimes: Delegate<[times: number]>
  toHaveBeenCalledWith: Delegate<unknown[]>
  toHaveBeenLastCalledWith: Delegate<unknown[]>
  toHaveBeenNthCalledWith: Delegate<[nth: number, ...args: unknown[]]>
  toHaveReturned: Delegate
  toHaveReturnedTimes: Delegate<[times: number]>
  toHaveReturnedWith: Delegate<[value: unknown]>
  toHaveLastReturnedWith: Delegate<[value: unknown]>
  toHaveNthReturnedWith: Delegate<[nth: number, value: unknown]>

  /** Needs Jest, or Vitest 4.1.3 or later. */
  toMatchSnapshot: Delegate<[hint?: string] | [properties: object, hint?: string]>
  /** Needs Jest, or Vitest 4.1.3 or later. The runner writes the snapshot as your matcher's last argument. */
  toMatchInlineSnapshot: Delegate<[snapshot?: string] | [properties: object, snapshot?: string]>
  /** Needs Jest, or Vitest 4.1.3 or later. */
  toThrowErrorMatchingSnapshot: Delegate<[hint?: string]>
  /** Needs Jest, or Vitest 4.1.3 or later. */
  toThrowErrorMatchingInlineSnapshot: Delegate<[snapshot?: string]>
}
