// @ts-check

/**
 * The identity functor. Its value is in a closure, so `toEqual` cannot see it.
 *
 * @template V
 * @typedef {{ map<W>(change: (value: V) => W): Box<W>, fold<W>(read: (value: V) => W): W }} Box
 */

/**
 * @template V
 * @param {V} value
 * @returns {Box<V>}
 */
export function box(value) {
  return { map: (change) => box(change(value)), fold: (read) => read(value) }
}
