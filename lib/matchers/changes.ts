import { defineMatchers, type MatcherResult, type TiedSet } from '../index.js'
import { actionOf, type Action } from './input/action.js'
import { needArgument, needFunction, synchronous, type Context } from './input/needs.js'
import { isNumeric, isRecord, keysOf } from './input/recognise.js'
import { isOutOfSight, isSameSnapshot, snapshotOf } from './comparing/snapshot.js'

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the definitions are the type
const define = <Value>() =>
  defineMatchers({
    /**
     * Calls the function, and passes when `read` gives something different after it than before. A change made in
     * place counts. A value that could change unseen, such as an instance with only private fields, is refused.
     *
     * @example
     * const cart = ['tea']
     * expect(() => cart.push('milk')).toChange(() => cart)
     */
    toChange(action: Action, read: () => Value) {
      const change = observe(this, action, read)
      return { pass: change.changed, message: () => describe(this, change, change.changed, '') }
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
      const pass = change.changed && this.isEqual(change.after, expected)
      return { pass, message: () => describe(this, change, pass, ` to ${this.print(expected)}`) }
    },
  })

export interface Changes {
  received: unknown
  typeArgument: unknown
  matchers: ReturnType<typeof define<NoInfer<this['typeArgument']>>>
}

export const changes: TiedSet<Changes> = define()

interface Change {
  before: unknown
  after: unknown
  changed: boolean
  /** `before` itself was altered, and no longer shows what it was. */
  inPlace: boolean
}

function observe(context: Context, action: Action, read: () => unknown): Change {
  needFunction(context, read, 'a function that reads the value')
  const act = actionOf(context, action)
  const before = synchronous(context, read, read())
  const snapshot = snapshotOf(before)
  const returned = act()
  const after = synchronous(context, read, read())
  const inPlace = !isSameSnapshot(snapshot, snapshotOf(before))
  const differs = (): boolean => !isSameSnapshot(snapshot, snapshotOf(after))
  // The host calls any two instances equal whose fields are all private, unless a tester knows better.
  const hasTesters = context.customTesters.length > 0
  const isHostBlind =
    !hasTesters && [before, after].every((value) => isRecord(value) && keysOf(value).length === 0)
  const changed = inPlace ? differs() : !context.isEqual(after, before) || (isHostBlind && differs())
  // The change may be yet to come, or out of sight, so "no change" would be a guess.
  if (!changed) synchronous(context, action, returned)
  if (!changed && isOutOfSight(after) && (after === before || !hasTesters)) {
    const needs = `a function that returns a value whose content it can see (it returned ${context.print(after)})`
    context.refuse(needs, { argument: read })
  }
  return { before, after, changed, inPlace }
}

function differBy(before: number | bigint, after: number | bigint, amount: number | bigint): boolean {
  if (typeof before === 'bigint' && typeof after === 'bigint') {
    return (typeof amount === 'bigint' || Number.isInteger(amount)) && after - before === BigInt(amount)
  }
  const [from, to, by] = [Number(before), Number(after), Number(amount)]
  // Adding 0.2 to 0.1 is a change by 0.2, though the subtraction rounds to something else.
  return to - from === by || (to !== from && from + by === to)
}

function describe({ print }: Context, change: Change, pass: boolean, how: string): string {
  const { before, after, changed, inPlace } = change
  const start = inPlace ? 'changed in place to' : `went from ${print(before)} to`
  return `expected the value ${pass ? 'not ' : ''}to change${how}, but it ${changed ? start : 'stayed'} ${print(after)}`
}
