import { isTooSparse } from '../../../values/iterables.js'
import {
  hasProperties,
  isArray,
  isAsymmetric,
  isComparedByKeys,
  isDate,
  tagOf,
} from '../../../values/recognise.js'
import { hash } from './aspects.js'
import { UNKNOWN } from './path.js'

/** This limit also stops the walk of a cycle. */
const MOST_OBJECTS = 500

/** A number that two values share if they are equal but for the order of their arrays. */
export function orderFreeHash(root: unknown): unknown {
  let objects = 0
  let isKnown = true

  const hashOf = (value: unknown): number => {
    if (value === undefined || !isKnown) return 0
    if (!hasProperties(value)) return hash(textOfPrimitive(value))
    isKnown = ++objects <= MOST_OBJECTS && !isAsymmetric(value)
    if (isTooSparse(value)) isKnown = false
    else if (isArray(value))
      return value.reduce<number>((sum, member) => (sum + mix(hashOf(member), 1)) | 0, 0)
    if (isDate(value)) return hash(String(value.getTime()))
    if (isComparedByKeys(value)) {
      return Object.keys(value).reduce((sum, key) => (sum + mix(hashOf(value[key]), hash(key))) | 0, 0)
    }
    // A host may call this equal to a record, as it does an iterable instance with the same keys.
    if (tagOf(value) === 'Object') isKnown = false
    return 0
  }

  const sum = hashOf(root)
  return isKnown ? sum : UNKNOWN
}

const textOfPrimitive: (primitive: unknown) => string = String

/** Keeps 0 as it is, so that what `toEqual` overlooks adds nothing to a sum. */
function mix(value: number, salt: number): number {
  return value && Math.imul(value ^ (value >>> 13) ^ salt, 0x85ebca6b)
}
