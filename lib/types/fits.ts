/**
 * For each member of `T`, whether it is a `Needs`: true, false, both, or for `never` neither. Types that run for every
 * matcher or call site use this in place of `[T] extends [Needs]`, since each new tuple gets some forty members.
 */
export type Fits<T, Needs> = T extends Needs ? true : false

/** Far cheaper to compare with than `PromiseLike`, whose `then` is generic. */
export interface Thenable {
  then: unknown
}
