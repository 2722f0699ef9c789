import { defineMatchers, type TiedSet } from '../../index.js'
import type { List } from '../../values/recognise.js'
import type { AnyObject, GivenList, MaybeList, MaybeObject } from '../machinery/input/argument-types.js'
import { needArgument } from '../machinery/input/needs.js'
import { isPartialArgument, ofMembers, ofPartials } from '../machinery/membership/list-members.js'
import { includesAll, includesAny, includesOne, includesOnly } from '../machinery/membership/verdicts.js'

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the definitions are the type
const define = <E>() =>
  defineMatchers({
    /**
     * Passes when the list holds each of `expected`, in any order. A value listed twice must be there twice.
     *
     * @example
     * expect([1, 2, 3]).toIncludeAllMembers([3, 1])
     * expect([1, 2, 3]).not.toIncludeAllMembers([1, 1])
     */
    toIncludeAllMembers(list: List, expected: MaybeList<E>) {
      return includesAll(this, ofMembers(this, list, expected, 'include all of'))
    },

    /**
     * Passes when the list holds at least one of `expected`.
     *
     * @example
     * expect(['read', 'write']).toIncludeAnyMembers(['admin', 'write'])
     */
    toIncludeAnyMembers(list: List, expected: MaybeList<E>) {
      return includesAny(this, ofMembers(this, list, expected, 'include any of'))
    },

    /**
     * Passes when the list holds `expected` and nothing else, in any order, each as many times as it is listed.
     *
     * @example
     * expect([{ id: 2 }, { id: 1 }]).toIncludeSameMembers([{ id: 1 }, { id: 2 }])
     * expect([1, 2]).toIncludeSameMembers([expect.any(Number), 1])
     */
    toIncludeSameMembers(list: List, expected: GivenList<NoInfer<E>>) {
      return includesOnly(this, ofMembers(this, list, expected, 'have the same members as'))
    },

    /**
     * Passes when each of `partials` describes a different member, as in `toPartiallyContain`.
     *
     * @example
     * expect([{ id: 1, name: 'Ada' }, { id: 2, name: 'Lin' }]).toIncludeAllPartialMembers([{ name: 'Lin' }])
     */
    toIncludeAllPartialMembers(list: List, partials: MaybeList<E, AnyObject>) {
      return includesAll(this, ofPartials(this, list, partials, 'include members that match all of'))
    },

    /**
     * Passes when each of `partials` describes a different member, as in `toPartiallyContain`, and no
     * member is left.
     *
     * @example
     * expect([{ id: 1, name: 'Ada' }, { id: 2, name: 'Lin' }]).toIncludeSamePartialMembers([{ id: 2 }, { id: 1 }])
     */
    toIncludeSamePartialMembers(list: List, partials: MaybeList<E, AnyObject>) {
      return includesOnly(this, ofPartials(this, list, partials, 'have exactly the members that match'))
    },

    /**
     * Passes when some member has all of `properties` as its own. Their values are compared whole; to match part
     * of a nested object, use `expect.objectContaining`.
     *
     * @example
     * expect([{ id: 1, name: 'Ada' }, { id: 2, name: 'Lin' }]).toPartiallyContain({ name: 'Ada' })
     */
    toPartiallyContain(list: List, properties: MaybeObject<E>) {
      needArgument(
        this,
        properties,
        isPartialArgument(properties),
        'an object with the properties to look for',
      )
      return includesOne(this, ofPartials(this, list, [properties], 'include a member that matches'))
    },
  })

export interface Members {
  received: unknown
  typeArgument: unknown
  matchers: ReturnType<typeof define<this['typeArgument']>>
}

export const members: TiedSet<Members> = define()
