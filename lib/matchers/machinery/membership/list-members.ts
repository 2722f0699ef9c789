import { areEntries } from '../../../values/iterables.js'
import {
  hasProperties,
  isArray,
  isAsymmetric,
  listsEntries,
  tagOf,
  type List,
} from '../../../values/recognise.js'
import { equality } from '../equality/equality.js'
import { partialEquality } from '../equality/partials.js'
import type { Relation } from '../equality/relation.js'
import { asShown, listed, membersOf, needComparable } from '../input/lists.js'
import type { Context } from '../input/needs.js'
import type { Inclusion } from './inclusion.js'
import { doubtPartials } from './served.js'

export function ofMembers(context: Context, list: List, expected: unknown, claim: string): Inclusion {
  return ofList(context, list, listed(context, expected, 'members'), claim, equality(context))
}

/** A function here is a predicate that was given by mistake, which no member would match. */
export function isPartialArgument(value: unknown): value is object {
  return hasProperties(value) && (typeof value !== 'function' || isAsymmetric(value))
}

export function ofPartials(context: Context, list: List, partials: unknown, claim: string): Inclusion {
  const patterns = listed(context, partials, 'objects', isPartialArgument)
  const inclusion = ofList(context, list, patterns, claim, partialEquality(context))
  return { ...inclusion, doubtMismatch: doubtPartials(context, inclusion) }
}

function ofList(
  context: Context,
  list: List,
  patterns: unknown[],
  claim: string,
  relation: Relation,
): Inclusion {
  needComparable(context, patterns)
  const members = membersOf(context, list)
  const refuse = (): never =>
    context.refuse(
      `the keys() or the values() of a ${listsEntries(list) ? tagOf(list) : 'map'}, whose own members are [key, value] pairs`,
    )
  // A user who looks in a Map for something that is not a pair probably means its keys or its values.
  if (listsEntries(list) && !patterns.every((pattern) => isArray(pattern) || isAsymmetric(pattern))) refuse()
  const doubtMismatch: Inclusion['doubtMismatch'] = (wouldPass) => {
    if (!listsEntries(list) && areEntries(list, members) && wouldPass(members.flat())) refuse()
  }
  return { received: asShown(list, members), members, patterns, claim, relation, doubtMismatch }
}
