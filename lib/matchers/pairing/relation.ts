import type { Context } from '../input/needs.js'
import {
  hasProperties,
  isAsymmetric,
  isLiteral,
  isRecord,
  keysOf,
  type Properties,
} from '../input/recognise.js'
import { comparePlainData } from './compare-plain-data.js'
import type { Pairs } from './leftovers.js'

export type Accepts = (member: unknown, pattern: unknown) => boolean

export type Tester = Context['customTesters'][number]

/** What it takes for a received member to match an expected one, its pattern. */
export interface Relation {
  matches: Accepts
  /** Properties that every match has as its own, when a match need not equal the whole pattern. */
  partOf?: (pattern: unknown) => Properties | undefined
  /** Whether a registered tester calls the two equal. It is there only when some tester is. */
  testerAccepts?: Accepts
  /** The order of arrays does not count, at any depth. */
  ignoresOrder?: boolean
  /** The pairing that showed two arrays to differ, if it was kept, so that a report need not make it again. */
  failedPairing?: (received: object, expected: object) => Pairs | undefined
}

export function equality(context: Context): Relation {
  return equalityBy(context, context.isEqual, [], false)
}

/** The relation that `isEqual` decides, which is the host's comparison with `ownTesters` added. */
export function equalityBy(
  context: Context,
  isEqual: Accepts,
  ownTesters: Tester[],
  ignoresOrder: boolean,
): Relation {
  if (context.customTesters.length > 0) {
    return { matches: isEqual, testerAccepts: askTesters(context, ownTesters), ignoresOrder }
  }
  return { matches: (a, b) => comparePlainData(a, b, ignoresOrder) ?? isEqual(a, b), ignoresOrder }
}

function askTesters({ customTesters, equals, utils }: Context, ownTesters: Tester[]): Accepts {
  const self = { equals }
  const all = [...customTesters, ...ownTesters, utils.iterableEquality]
  // A chain of closures, which the engine inlines as it would not a loop. This runs for every pair of members.
  return customTesters
    .map(
      (tester): Accepts =>
        (a, b) =>
          !!tester.call(self, a, b, all),
    )
    .reduce((earlier, next) => (a, b) => earlier(a, b) || next(a, b))
}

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
        : context.isEqual(member, pattern),
  }
}

/** A Date, a Map or an instance with only private fields lists no properties, and would match every object. */
function isPartial(pattern: unknown): pattern is Properties {
  return isRecord(pattern) && !isAsymmetric(pattern) && (isLiteral(pattern) || keysOf(pattern).length > 0)
}
