import { defineMatchers } from '../index.js'
import { includesAll, includesAny, includesOne, includesOnly, type Inclusion } from './pairing/inclusion.js'
import { partialEquality } from './pairing/relation.js'
import { membersOf, needArgument, needArray, type Context } from './input/needs.js'
import { hasProperties, isArray, type List } from './input/recognise.js'

export const members = defineMatchers({
  /**
   * Passes when the array holds each of `expected`, in any order. A value listed twice must be there twice.
   *
   * @example
   * expect([1, 2, 3]).toIncludeAllMembers([3, 1])
   * expect([1, 2, 3]).not.toIncludeAllMembers([1, 1])
   */
  toIncludeAllMembers(list: List, expected: readonly unknown[]) {
    return includesAll(this, whole(this, list, expected, 'include all of'))
  },

  /**
   * Passes when the array holds at least one of `expected`.
   *
   * @example
   * expect(['read', 'write']).toIncludeAnyMembers(['admin', 'write'])
   */
  toIncludeAnyMembers(list: List, expected: readonly unknown[]) {
    return includesAny(this, whole(this, list, expected, 'include any of'))
  },

  /**
   * Passes when the array holds `expected` and nothing else, in any order, each as many times as it is listed.
   *
   * @example
   * expect([{ id: 2 }, { id: 1 }]).toIncludeSameMembers([{ id: 1 }, { id: 2 }])
   * expect([1, 2]).toIncludeSameMembers([expect.any(Number), 1])
   */
  toIncludeSameMembers(list: List, expected: readonly unknown[]) {
    return includesOnly(this, whole(this, list, expected, 'have the same members as'))
  },

  /**
   * Passes when each of `partials` describes a different member, in the way of `toPartiallyContain`.
   *
   * @example
   * expect([{ id: 1, name: 'Ada' }, { id: 2, name: 'Lin' }]).toIncludeAllPartialMembers([{ name: 'Lin' }])
   */
  toIncludeAllPartialMembers(list: List, partials: readonly object[]) {
    return includesAll(this, partial(this, list, partials, 'include members that match all of'))
  },

  /**
   * Passes when each of `partials` describes a different member, in the way of `toPartiallyContain`, and no
   * member is left.
   *
   * @example
   * expect([{ id: 1, name: 'Ada' }, { id: 2, name: 'Lin' }]).toIncludeSamePartialMembers([{ id: 2 }, { id: 1 }])
   */
  toIncludeSamePartialMembers(list: List, partials: readonly object[]) {
    return includesOnly(this, partial(this, list, partials, 'have exactly the members that match'))
  },

  /**
   * Passes when some member has all of `properties` as its own. Their values are compared whole; to match part
   * of a nested object, use `expect.objectContaining`.
   *
   * @example
   * expect([{ id: 1, name: 'Ada' }, { id: 2, name: 'Lin' }]).toPartiallyContain({ name: 'Ada' })
   */
  toPartiallyContain(list: List, properties: object) {
    needArgument(this, properties, hasProperties(properties), 'an object with the properties to look for')
    return includesOne(this, partial(this, list, [properties], 'include a member that matches'))
  },
})

function whole(context: Context, received: List, patterns: readonly unknown[], claim: string): Inclusion {
  needArray(context, patterns, 'members')
  return { received, members: membersOf(context, received), patterns, claim }
}

function partial(context: Context, received: List, patterns: readonly object[], claim: string): Inclusion {
  needArgument(
    context,
    patterns,
    isArray(patterns) && [...patterns].every(hasProperties),
    'an array of objects',
  )
  return { ...whole(context, received, patterns, claim), relation: partialEquality(context) }
}
