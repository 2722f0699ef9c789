import type { Context } from '../input/needs.js'
import { hasProperties, isAsymmetric, isRecord, keysOf, type Properties } from '../input/recognise.js'
import type { Outline } from './facts.js'
import { isSamePlainData } from './plain-data.js'

/** What it takes for a received member to match an expected one, its pattern. */
export interface Relation {
  matches: (member: unknown, pattern: unknown) => boolean
  /** What every match equals. Without this, it is the whole pattern. */
  outline?: (pattern: unknown) => Outline
  /** A tester can call any two values equal, so with one, nothing but `matches` can rule a member out. */
  hasTesters: boolean
}

export function equality({ isEqual, customTesters }: Context): Relation {
  if (customTesters.length > 0) return { matches: isEqual, hasTesters: true }
  return { matches: (a, b) => isSamePlainData(a, b) || isEqual(a, b), hasTesters: false }
}

/** The member has each of the pattern's properties as its own, with an equal value. */
export function partialEquality(context: Context): Relation {
  return {
    ...equality(context),
    outline: (pattern) => ({ value: pattern, partial: isPartial(pattern) }),
    matches: (member, pattern) =>
      isPartial(pattern) && !isAsymmetric(member)
        ? hasProperties(member) &&
          keysOf(pattern).every(
            (key) => Object.hasOwn(member, key) && context.isEqual(member[key], pattern[key]),
          )
        : context.isEqual(member, pattern),
  }
}

/** A Date, a Map or an instance with only private fields lists no properties, and would match every object. */
function isPartial(pattern: unknown): pattern is Properties {
  if (!isRecord(pattern) || isAsymmetric(pattern)) return false
  const prototype: unknown = Object.getPrototypeOf(pattern)
  const isLiteral = prototype === null || Object.getPrototypeOf(prototype) === null
  return isLiteral || keysOf(pattern).length > 0
}
