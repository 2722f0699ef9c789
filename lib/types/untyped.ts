/**
 * A received value that nothing is known about, typed as the hosts type it. An argument tied to such a value must
 * accept whatever the host would, which `unknown` does not: `keyof unknown` is never.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- see above
export type Untyped = any

/** The type of a variable that is assigned in a callback, or of a result that a signature disowns. */
export type Nothing = null | undefined | void

/**
 * `Then`, unless `T` says nothing about the value. That includes the type parameter of a generic helper, against
 * which no argument could be checked: the compiler leaves the test undecided, and so takes `Is` to be unknown.
 */
export type IfTyped<T, Then, Else> = IsTyped<T> extends infer Is ? (Is extends true ? Then : Else) : never

/**
 * The compiler's error type, as of an import from an untyped module, is the result of any conditional type that
 * tests it directly. So the first test looks at it in a box.
 */
export type IsTyped<T> = Box<T> extends Box<Nothing> ? false : unknown extends T ? false : true

interface Box<out T> {
  value: T
}
