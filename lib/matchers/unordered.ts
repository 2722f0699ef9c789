import { defineMatchers, type MatcherResult } from '../index.js'
import { reportDifferences } from './differences/report-differences.js'
import { needArgument, needSettled } from './input/needs.js'
import { tagOf } from './input/recognise.js'
import { unorderedEquality } from './pairing/unordered-equality.js'

export const unordered = defineMatchers({
  /**
   * Passes when the value equals `expected`, as in `toEqual`, with the order of every array ignored at every depth.
   * Duplicates count. A typed array keeps its order, and an asymmetric matcher keeps its runner's rules: inside
   * one, use `expect.toEqualUnordered`.
   *
   * @example
   * expect({ users: [{ tags: ['b', 'a'] }, { tags: [] }] }).toEqualUnordered({ users: [{ tags: [] }, { tags: ['a', 'b'] }] })
   * expect([1, 1, 2]).not.toEqualUnordered([1, 2, 2])
   */
  toEqualUnordered(value: unknown, expected: unknown): MatcherResult {
    needArgument(this, expected, tagOf(expected) !== 'Promise', 'an awaited value to compare with')
    needSettled(this, value)
    const relation = unorderedEquality(this)
    return reportDifferences(this, value, expected, {
      isSame: relation.matches,
      relation,
      excerptOnly: true,
      claim: (text) => `equal ${text}, in any order`,
    })
  },
})
