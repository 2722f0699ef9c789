import { defineMatchers, type MatcherResult } from '../index.js'
import { reportDifferences } from './differences/report-differences.js'
import { needArgument, needSettled, type Context } from './input/needs.js'
import { hasProperties, isMap, isSet, isTypedArray, tagOf } from './input/recognise.js'
import { lazily } from './reports/report.js'

export const closeness = defineMatchers({
  /**
   * Passes when the value equals `expected`, as in `toEqual`, except that numbers at any depth need only be as
   * close as `toBeCloseTo` asks: less than `10 ** -digits / 2` apart. `digits` is 2 unless given. As in
   * `toEqual`, `NaN` matches `NaN`, and a typed array matches only one of its own kind.
   *
   * @example
   * expect({ at: [0.1 + 0.2, 1 / 3] }).toBeDeepCloseTo({ at: [0.3, 0.333] })
   * expect(Float32Array.of(0.1234)).not.toBeDeepCloseTo(Float32Array.of(0.1236), 4)
   */
  toBeDeepCloseTo(value: number | object, expected: number | object, digits: number = 2): MatcherResult {
    needArgument(this, expected, canHoldNumbers(expected), 'a number or an object to compare with')
    needArgument(this, digits, Number.isFinite(digits), 'a finite number of digits')
    needSettled(this, value)
    if (!canHoldNumbers(value)) return this.refuse('a number or an object')
    return reportDifferences(this, value, expected, {
      isSame: within(this, 10 ** -digits / 2),
      excerptOnly: true,
      claim: (wanted) => `be close to ${wanted}, to ${digits} ${digits === 1 ? 'digit' : 'digits'}`,
    })
  },
})

function canHoldNumbers(value: unknown): boolean {
  return typeof value === 'number' || hasProperties(value)
}

function within(context: Context, tolerance: number): (received: unknown, expected: unknown) => boolean {
  const tester = (a: unknown, b: unknown): boolean | undefined => {
    if (typeof a === 'number' && typeof b === 'number') return Math.abs(a - b) < tolerance || undefined
    if ((isMap(a) && isMap(b)) || (isSet(a) && isSet(b)))
      return hostEnters() ? undefined : haveCloseMembers(a, b)
    // Jest 29 compares the elements of a typed array a second time, without testers.
    if (!isTypedArray(a) || !isTypedArray(b) || tagOf(a) !== tagOf(b)) return undefined
    return a.length === b.length && Array.from(a).every((element, at) => isClose(element, b[at]))
  }
  // Jest 29.0 takes no tester into a Set or a Map.
  const hostEnters = lazily(() => {
    const anyNumber = (a: unknown): true | undefined => typeof a === 'number' || undefined
    return context.equals(new Set([1]), new Set([2]), [anyNumber, context.utils.iterableEquality])
  })
  const open = new Set<unknown>()
  const haveCloseMembers = (a: Iterable<unknown>, b: Iterable<unknown>): boolean => {
    if (open.has(a)) return true
    open.add(a)
    const left = [...b]
    const isPaired = [...a].every((member) => {
      const at = left.findIndex((other) => isClose(member, other))
      return at >= 0 && left.splice(at, 1).length > 0
    })
    open.delete(a)
    return isPaired && left.length === 0
  }
  const testers = [tester, ...context.customTesters, context.utils.iterableEquality]
  const isClose = (received: unknown, expected: unknown): boolean =>
    context.equals(received, expected, testers)
  return isClose
}
