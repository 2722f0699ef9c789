import { defineMatchers, type MatcherResult, type TiedSet } from '../../index.js'
import { hasProperties, isNumeric } from '../../values/recognise.js'
import { hasBecome, observe, type Change } from '../machinery/change/observe.js'
import type { Action } from '../machinery/input/action.js'
import { needArgument, type Context } from '../machinery/input/needs.js'
import { describeContrast } from '../machinery/messages/places.js'
import { describeDifferences, MOST_DIFFERENCES } from '../machinery/messages/report-differences.js'
import { lazily, section } from '../machinery/messages/report.js'
import { GLANCE } from '../machinery/messages/text.js'

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the definitions are the type
const define = <Value>() =>
  defineMatchers({
    /**
     * Calls the function, and passes when `read` gives something different after it than before. Changes made in place
     * or shown through getters count. Caches, key order and values that change by themselves, such as a clock, do not.
     * Getters also run before the function, so one that caches its result keeps that result. Private state that nothing
     * shows cannot be seen, and a value with no visible state at all is refused.
     *
     * @example
     * const cart = ['tea']
     * expect(() => cart.push('milk')).toChange(() => cart)
     */
    toChange(action: Action, read: () => Value) {
      const change = observe(this, action, read)
      const { before, after, changed, places } = change
      const details = (): string => {
        if (places.length === 0) return changed ? describeDifferences(this, after, before) : ''
        const isCut = places.length > MOST_DIFFERENCES
        return section(
          'Differences',
          describeContrast({ places: places.slice(0, MOST_DIFFERENCES), isCut }),
          String,
        )
      }
      return { pass: changed, message: () => describe(this, change, changed, '', details()) }
    },

    /**
     * Calls the function, and passes when the number that `read` gives has gone up by `amount`, or by 1 without it.
     *
     * @example
     * let stock = 10
     * expect(() => (stock -= 3)).toChangeBy(() => stock, -3)
     */
    toChangeBy(action: Action, read: () => number | bigint, amount: number | bigint = 1): MatcherResult {
      needArgument(this, amount, isNumeric(amount) && !Number.isNaN(amount), 'an amount that is a number')
      const change = observe(this, action, read)
      const { before, after } = change
      if (!isNumeric(before) || !isNumeric(after)) {
        const got = this.print(isNumeric(before) ? after : before)
        return this.refuse(`a function that returns a number (it returned ${got})`, { argument: read })
      }
      const pass = differBy(before, after, amount)
      return { pass, message: () => describe(this, change, pass, ` by ${this.print(amount)}`) }
    },

    /**
     * Calls the function, and passes when what `read` gives has changed and now equals `expected`.
     *
     * @example
     * const door = { state: 'shut' }
     * expect(() => (door.state = 'open')).toChangeTo(() => door.state, 'open')
     */
    toChangeTo(action: Action, read: () => Value, expected: Value): MatcherResult {
      const change = observe(this, action, read)
      const isExpected = lazily(() => hasBecome(this, change.after, expected))
      const pass = change.changed && isExpected()
      const message = (): string => {
        const details = isExpected() ? '' : describeDifferences(this, change.after, expected)
        const wanted = brief(this, expected, details, 'the expected value')
        return describe(this, change, pass, ` to ${wanted}`, details)
      }
      return { pass, message }
    },
  })

export interface Changes {
  received: unknown
  typeArgument: unknown
  matchers: ReturnType<typeof define<NoInfer<this['typeArgument']>>>
}

export const changes: TiedSet<Changes> = define()

function differBy(before: number | bigint, after: number | bigint, amount: number | bigint): boolean {
  if (typeof before === 'bigint' && typeof after === 'bigint') {
    return (typeof amount === 'bigint' || Number.isInteger(amount)) && after - before === BigInt(amount)
  }
  const [from, to, by] = [Number(before), Number(after), Number(amount)]
  // Adding 0.2 to 0.1 is a change by 0.2, though the subtraction rounds to something else.
  return to - from === by || (to !== from && from + by === to)
}

/** A long value would bury the details that follow it, and an object may be cut just where it differs. */
function brief({ print }: Context, value: unknown, details: string, name: string): string {
  const text = print(value)
  return details !== '' && (text.length > GLANCE || hasProperties(value)) ? name : text
}

function describe(context: Context, change: Change, pass: boolean, how: string, details = ''): string {
  const { before, after, changed, inPlace } = change
  const now = brief(context, after, details, changed ? 'another value' : 'as it was')
  const then = brief(context, before, details, '')
  if (inPlace && changed && details)
    return `expected the value ${pass ? 'not ' : ''}to change${how}, but it changed in place${details}`
  const went = inPlace ? 'changed in place to' : then ? `went from ${then} to` : 'changed to'
  return `expected the value ${pass ? 'not ' : ''}to change${how}, but it ${changed ? went : 'stayed'} ${now}${details}`
}
