import { asShown, listed, membersOf, needComparable } from '../input/lists.js'
import type { Context } from '../input/needs.js'
import { inheritsGetter, refuseGetter } from '../input/properties.js'
import {
  hasProperties,
  isArray,
  isAsymmetric,
  isLiteral,
  keysOf,
  listsEntries,
  tagOf,
  type List,
} from '../input/recognise.js'
import { equality, partialEquality, type Relation } from '../pairing/relation.js'
import type { Inclusion } from './inclusion.js'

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
  return { ...inclusion, doubtMismatch: () => refuseGetters(context, inclusion) }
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
  // Whoever looks in a Map for something that is no pair means its keys or its values.
  if (listsEntries(list) && !patterns.every((pattern) => isArray(pattern) || isAsymmetric(pattern))) {
    context.refuse(`the keys() or the values() of a ${tagOf(list)}, whose own members are [key, value] pairs`)
  }
  return { received: asShown(list, members), members, patterns, claim, relation }
}

/** A partial that names a getter of a member's class could never match it, whatever the getter gives. */
function refuseGetters(context: Context, { members, patterns, relation }: Inclusion): void {
  const instances = members.filter((member): member is object => hasProperties(member) && !isLiteral(member))
  if (instances.length === 0) return
  const parts = patterns.map((pattern) => relation.partOf?.(pattern) ?? {})
  const keys = new Set(parts.flatMap(keysOf))
  for (const member of instances) {
    const getters = [...keys].filter((key) => inheritsGetter(member, key))
    for (const getter of getters) {
      const restMatches = (part: object): boolean =>
        relation.matches(
          member,
          Object.fromEntries(Object.entries(part).filter(([key]) => !getters.includes(key))),
        )
      if (parts.some((part) => Object.hasOwn(part, getter) && restMatches(part)))
        refuseGetter(context, getter)
    }
  }
}
