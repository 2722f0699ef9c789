import { defineMatchers, type TiedSet } from '../index.js'
import { membersOf, needFunction, synchronous } from './input/needs.js'
import type { MemberOf } from './input/received-types.js'
import type { List } from './input/recognise.js'
import { indexesWhere, membersAt, report } from './reports/report.js'

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the definitions are the type
const define = <Member>() =>
  defineMatchers({
    /**
     * Passes when `predicate` returns something truthy for every member, as it does for an empty array.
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
      return report(this, list, {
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
      return report(this, list, {
        pass: found >= 0,
        claim: () => `have a member that satisfies ${this.print(predicate)}`,
        explainNot: () => membersAt(this, 'Found', members, [found]),
      })
    },
  })

export interface Predicates {
  received: unknown
  matchers: ReturnType<typeof define<MemberOf<this['received']>>>
}

export const predicates: TiedSet<Predicates> = define()
