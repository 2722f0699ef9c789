import { hasProperties, isAsymmetric, type Properties } from '../input/recognise.js'

/** Also what ends a cycle. */
const MOST_DEPTH = 12

/**
 * True when both are the same tree of object literals, arrays and primitives, which every host calls equal unless
 * a tester steps in. False means only that the host must be asked. It is several times faster than asking.
 */
export function isSamePlainData(a: unknown, b: unknown, depth = MOST_DEPTH): boolean {
  if (!hasProperties(a) || !hasProperties(b)) return Object.is(a, b)
  if (depth === 0 || Object.getPrototypeOf(a) !== Object.getPrototypeOf(b) || !isPlain(a) || !isPlain(b))
    return false
  const [keys, others] = [Object.keys(a), Object.keys(b)]
  if (keys.length !== others.length || !Object.is(a.length, b.length)) return false
  return keys.every((key, at) => key === others[at] && isSamePlainData(a[key], b[key], depth - 1))
}

function isPlain(object: Properties): boolean {
  const prototype: unknown = Object.getPrototypeOf(object)
  return (
    prototype === (Array.isArray(object) ? Array.prototype : Object.prototype) &&
    !isAsymmetric(object) &&
    Object.getOwnPropertySymbols(object).length === 0
  )
}
