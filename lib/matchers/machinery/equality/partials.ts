import { isScalar } from '../../../values/kind.js'
import {
  hasProperties,
  isAsymmetric,
  isLiteral,
  isRecord,
  keysOf,
  type Properties,
} from '../../../values/recognise.js'
import type { Context } from '../input/needs.js'
import { equality } from './equality.js'
import type { Relation } from './relation.js'

/** The member has each of the pattern's properties as its own, with an equal value. */
export function partialEquality(context: Context): Relation {
  const whole = equality(context)
  return {
    ...whole,
    partOf: (pattern) => (isPartial(pattern) ? pattern : undefined),
    matches: (member, pattern) =>
      isPartial(pattern) && !isAsymmetric(member)
        ? hasProperties(member) &&
          keysOf(pattern).every(
            (key) => Object.hasOwn(member, key) && whole.matches(member[key], pattern[key]),
          )
        : whole.matches(member, pattern),
  }
}

/**
 * A Date, a Map or an instance with only private fields lists no properties, and would match every object. A decimal
 * is compared whole too.
 */
function isPartial(pattern: unknown): pattern is Properties {
  return (
    isRecord(pattern) &&
    !isAsymmetric(pattern) &&
    (isLiteral(pattern) || (keysOf(pattern).length > 0 && !isScalar(pattern)))
  )
}
