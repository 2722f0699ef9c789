import { defineMatchers, type MatcherResult } from '../../index.js'
import { tagOf } from '../../values/recognise.js'
import { equality } from '../machinery/equality/equality.js'
import { needArgument, needSettled } from '../machinery/input/needs.js'
import { reportDifferences } from '../machinery/messages/report-differences.js'

export const unordered = defineMatchers({
  /**
   * Passes when the value equals `expected`, as in `toEqual`, with the order of every array ignored at every depth.
   * Duplicates count. A typed array and a value object, such as a decimal, keep their order. An asymmetric matcher
   * keeps its runner's rules: inside one, use `expect.toEqualUnordered`.
   *
   * @example
   * expect({ users: [{ tags: ['b', 'a'] }, { tags: [] }] }).toEqualUnordered({ users: [{ tags: [] }, { tags: ['a', 'b'] }] })
   * expect([1, 1, 2]).not.toEqualUnordered([1, 2, 2])
   */
  toEqualUnordered(value: unknown, expected: unknown): MatcherResult {
    needArgument(this, expected, tagOf(expected) !== 'Promise', 'an awaited value to compare with')
    needSettled(this, value)
    return reportDifferences(this, value, expected, {
      relation: equality(this, { ignoresOrder: true }),
      excerptOnly: true,
      claim: (text) => `equal ${text}, in any order`,
    })
  },
})
