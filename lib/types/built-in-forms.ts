import type { Placeholder } from './forms.js'

/**
 * The asymmetric forms that the pack's entries give to built-ins. They are methods, so that a user's own declaration
 * of one of these names may narrow its parameters.
 */
export interface BuiltInForms<Expect> {
  /** Matches a number or a bigint above `bound`. */
  toBeGreaterThan(bound: number | bigint): Placeholder<Expect>
  /** Matches a number or a bigint that is at least `bound`. */
  toBeGreaterThanOrEqual(bound: number | bigint): Placeholder<Expect>
  /** Matches a number or a bigint below `bound`. */
  toBeLessThan(bound: number | bigint): Placeholder<Expect>
  /** Matches a number or a bigint that is at most `bound`. */
  toBeLessThanOrEqual(bound: number | bigint): Placeholder<Expect>
  /** Matches a value whose `length` is `length`. */
  toHaveLength(length: number): Placeholder<Expect>
  /** Matches `expected` itself, by `Object.is`. A copy does not match. */
  toBe(expected: unknown): Placeholder<Expect>
  /** Matches what `toStrictEqual` accepts, where classes and undefined properties count. */
  toStrictEqual(expected: unknown): Placeholder<Expect>
  /** Matches an object that has the properties of `expected`, at any depth. */
  toMatchObject(expected: object): Placeholder<Expect>
  /** Matches anything but `undefined`. Unlike `expect.anything()`, it matches `null`. */
  toBeDefined(): Placeholder<Expect>
  /** Matches any truthy value. */
  toBeTruthy(): Placeholder<Expect>
  /** Matches any falsy value. */
  toBeFalsy(): Placeholder<Expect>
}

/** Empty, until an entry that adds the forms makes it extend them. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- the augmentation must repeat it
export interface AddedForms<Expect> {}
