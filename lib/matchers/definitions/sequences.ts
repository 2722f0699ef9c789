import { defineMatchers, type TiedSet } from '../../index.js'
import { printApart } from '../../values/describe.js'
import type { List } from '../../values/recognise.js'
import { equality } from '../machinery/equality/equality.js'
import { asShown, membersOf } from '../machinery/input/lists.js'
import type { Context } from '../machinery/input/needs.js'
import type { MemberOf } from '../machinery/input/received-types.js'
import { membersAt, reportList, section } from '../machinery/messages/report.js'
import { firstOutOfOrder, needSortOptions, type SortOptions } from '../machinery/ordering/order.js'
import { describeSelector, needSelector, select, type Selector } from '../machinery/ordering/select.js'
import { repeatsIn } from '../machinery/pairing/find-match.js'

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the definitions are the type
const define = <Member>() =>
  defineMatchers({
    /**
     * Passes when the array is in ascending order; equal neighbours are in order. Numbers, strings and booleans
     * are ordered as by `<`, and dates, a library's too, by their instant. The options are `by`, a key or a function that picks what to order by;
     * `compare`, a comparator to use instead; and `descending`.
     *
     * @example
     * expect([1, 2, 2, 10]).toBeSorted()
     * expect([{ age: 40 }, { age: 7 }]).toBeSorted({ by: 'age', descending: true })
     * expect(['a', 'B']).toBeSorted({ compare: (a, b) => a.localeCompare(b) })
     */
    toBeSorted(list: List<Member>, options: SortOptions<Member> = {}) {
      needSortOptions(this, options)
      const members = membersOf(this, list)
      const at = firstOutOfOrder(this, members, options)
      const direction = options.descending ? 'descending' : 'ascending'
      return reportList(this, asShown(list, members), {
        pass: at < 0,
        claim: () => `be in ${direction} order${describeSelector(this, options.by ?? options.compare)}`,
        explain: () =>
          membersAt(this, 'First pair out of order', members, [at - 1, at]) +
          orderedBy(this, members.slice(at - 1, at + 1), options.by),
      })
    },

    /**
     * Passes when no two members are equal. With `by`, a key or a function, it compares what that picks.
     *
     * @example
     * expect([{ id: 1 }, { id: 2 }]).toHaveUniqueMembers()
     * expect([{ id: 1, name: 'Ada' }, { id: 2, name: 'Ada' }]).not.toHaveUniqueMembers('name')
     * expect(['a', 'A']).not.toHaveUniqueMembers((name) => name.toLowerCase())
     */
    toHaveUniqueMembers(list: List<Member>, by?: Selector<Member>) {
      needSelector(this, by)
      const members = membersOf(this, list)
      const values = select(this, members, by)
      const repeats = repeatsIn(values, equality(this))
      return reportList(this, asShown(list, members), {
        pass: repeats.length === 0,
        claim: () => `have unique members${describeSelector(this, by)}`,
        explain: () =>
          section(
            'Duplicates',
            repeats,
            ({ first, again }) => `[${again}] repeats [${first}]: ${this.print(values[again])}`,
          ),
      })
    },
  })

export interface Sequences {
  received: unknown
  matchers: ReturnType<typeof define<MemberOf<this['received']>>>
}

export const sequences: TiedSet<Sequences> = define()

/** Shows the values that two members were ordered by, which the printed members may have lost when they were cut. */
function orderedBy<Member>(context: Context, pair: Member[], by?: Selector<Member>): string {
  const [first, second] = select(context, pair, by)
  if (by === undefined && context.print(first) !== context.print(second)) return ''
  return `\n  ${printApart(first, second).join(' comes before ')}`
}
