import {
  hasProperties,
  isArray,
  isAsymmetric,
  isNamedInArray,
  type Properties,
} from '../../../values/recognise.js'

/** This limit also stops the comparison of a cycle. */
const MOST_DEPTH = 12

/**
 * The verdict on two trees of object literals, arrays and primitives, on which every host agrees unless a tester
 * steps in. Undefined means that the host must be asked. This is several times faster than asking.
 */
export function comparePlainData(
  a: unknown,
  b: unknown,
  ignoresOrder = false,
  depth = MOST_DEPTH,
): boolean | undefined {
  if (!hasProperties(a)) return hasProperties(b) ? undefined : Object.is(a, b)
  if (!hasProperties(b) || depth === 0 || !isPlain(a) || !isPlain(b)) return undefined
  if (a === b) return true
  if (isArray(a) ? !isArray(b) || a.length !== b.length : isArray(b)) return undefined
  const [keys, others] = [Object.keys(a), Object.keys(b)]
  if (keys.length !== others.length) return undefined
  let at = 0
  for (const key of keys) {
    const verdict =
      key === others[at++] ? comparePlainData(a[key], b[key], ignoresOrder, depth - 1) : undefined
    if (!verdict) return (ignoresOrder && isArray(a)) || isNamedInArray(a, key) ? undefined : verdict
  }
  return true
}

function isPlain(object: Properties): boolean {
  const prototype: unknown = Object.getPrototypeOf(object)
  return (
    prototype === (Array.isArray(object) ? Array.prototype : Object.prototype) &&
    !isAsymmetric(object) &&
    Object.getOwnPropertySymbols(object).length === 0
  )
}
