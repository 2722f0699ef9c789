import { defineMatchers, type TiedSet } from '../../index.js'
import type { List } from '../../values/recognise.js'
import { asShown, membersOf } from '../machinery/input/lists.js'
import { needFunction, synchronous } from '../machinery/input/needs.js'
import type { Declared, MemberOf } from '../machinery/input/received-types.js'
import { indexesWhere, membersAt, reportList } from '../machinery/messages/report.js'

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the definitions are the type
const define = <Member>() =>
  defineMatchers({
    /**
     * Passes when `predicate` returns something truthy for every member, as it does for an empty list.
     *
     * @example
     * expect([2, 4, 6]).toSatisfyAll((n) => n % 2 === 0)
     */
    toSatisfyAll(
      list: List<Member>,
      predicate: (member: Member, index: number, members: Member[]) => unknown,
    ) {
      needFunction(this, predicate, 'a predicate function')
      const members = membersOf(this, list)
      const failing = indexesWhere(
        members,
        (member, at) => !synchronous(this, predicate, predicate(member, at, members)),
      )
      return reportList(this, asShown(list, members), {
        pass: failing.length === 0,
        claim: () => `have only members that satisfy ${this.print(predicate)}`,
        explain: () => membersAt(this, 'Failing', members, failing),
      })
    },

    /**
     * Passes when `predicate` returns something truthy for at least one member.
     *
     * @example
     * expect([1, 2, 3]).toSatisfyAny((n) => n > 2)
     */
    toSatisfyAny(
      list: List<Member>,
      predicate: (member: Member, index: number, members: Member[]) => unknown,
    ) {
      needFunction(this, predicate, 'a predicate function')
      const members = membersOf(this, list)
      const found = members.findIndex((member, at) =>
        synchronous(this, predicate, predicate(member, at, members)),
      )
      return reportList(this, asShown(list, members), {
        pass: found >= 0,
        claim: () => `have a member that satisfies ${this.print(predicate)}`,
        explainNot: () => membersAt(this, 'Found', members, [found]),
      })
    },
  })

export interface Predicates {
  received: unknown
  typeArgument: unknown
  matchers: ReturnType<typeof define<Declared<this['typeArgument'], MemberOf<this['received']>>>>
}

export const predicates: TiedSet<Predicates> = define()
