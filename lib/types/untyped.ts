/**
 * A received value that nothing is known about, typed as the hosts type it. An argument tied to such a value must
 * accept whatever the host would, which `unknown` does not: `keyof unknown` is never.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- see above
export type Untyped = any

/** The type of a variable that is assigned in a callback, or of a result that a signature disowns. */
export type Nothing = null | undefined | void

/**
 * `T`, unless it says nothing about the value. The compiler's error type, as of an import from an untyped module,
 * is the result of any conditional type that tests it directly. So the first test looks at it in a box.
 */
export type OrUntyped<T> = Box<T> extends Box<Nothing> ? Untyped : unknown extends T ? Untyped : T

interface Box<out T> {
  value: T
}
