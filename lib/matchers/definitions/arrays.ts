import { defineMatchers, type MatcherResult } from '../../index.js'
import { isArray, isNumeric, type List } from '../../values/recognise.js'
import { asShown, membersOf } from '../machinery/input/lists.js'
import { needCount, needRange } from '../machinery/input/needs.js'
import { indexesWhere, membersAt, reportList } from '../machinery/messages/report.js'

export const arrays = defineMatchers({
  /**
   * Passes when the value is an array of length `size`.
   *
   * @example
   * expect(['a', 'b']).toBeArrayOfSize(2)
   * expect('ab').not.toBeArrayOfSize(2)
   */
  toBeArrayOfSize(value: unknown, size: number) {
    needCount(this, size, 'a size')
    return reportList(this, value, {
      pass: isArray(value) && value.length === size,
      claim: () => `be an array of size ${size}`,
      ...(isArray(value) && { explain: () => `, but its size is ${value.length}` }),
    })
  },

  /**
   * Passes when every number in the list is at least `min` and below `max`.
   *
   * @example
   * expect([0, 5, 9]).toBeInRange(0, 10)
   */
  toBeInRange(list: List<number | bigint>, min: number | bigint, max: number | bigint): MatcherResult {
    needRange(this, min, max)
    const members = membersOf(this, list)
    if (!members.every(isNumeric)) return this.refuse('an array of numbers')
    const isInside = (member: number | bigint): boolean => member >= min && member < max
    const outside = (): number[] => indexesWhere(members, (member) => !isInside(member))
    return reportList(this, asShown(list, members), {
      pass: members.every(isInside),
      claim: () => `hold only numbers that are at least ${this.print(min)} and below ${this.print(max)}`,
      explain: () => membersAt(this, 'Out of range', members, outside()),
    })
  },
})
