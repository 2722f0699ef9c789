// Vitest has matchers of these names built in, so only the Jest entries register them.
import { defineMatchers, type MatcherResult, type TiedSet } from '../../index.js'
import { boxed, isArray, isSet } from '../../values/recognise.js'
import { equality } from '../machinery/equality/equality.js'
import { wholeList } from '../machinery/input/lists.js'
import { needArgument, needFunction, synchronous, type Context } from '../machinery/input/needs.js'
import type { Declared } from '../machinery/input/received-types.js'
import { nearMisses } from '../machinery/messages/nearest.js'
import { describeDifferences } from '../machinery/messages/report-differences.js'
import { report, section, times } from '../machinery/messages/report.js'

/** A mocked function is often typed as the original, so any function is let through and checked at run time. */
type Mock = ((...args: never) => unknown) | (abstract new (...args: never) => unknown) | { mock: object }

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the definitions are the type
const define = <Option, T>() =>
  defineMatchers({
    /**
     * Passes when the value equals one of `options`.
     *
     * @example
     * expect('draft').toBeOneOf(['draft', 'published'])
     */
    toBeOneOf(value: unknown, options: readonly Option[] | ReadonlySet<Option>): MatcherResult {
      needArgument(this, options, isArray(options) || isSet(options), 'an array or a Set of options')
      const [all, { matches }] = [wholeList(this, options), equality(this)]
      return report(this, value, {
        pass: all.some((option) => matches(value, option)),
        claim: () => `be one of ${this.print(options)}`,
        explain: () => nearestOption(this, value, all),
      })
    },

    /**
     * Passes when `predicate` returns something truthy for the value.
     *
     * @example
     * expect(21).toSatisfy((n) => n % 7 === 0)
     */
    toSatisfy(value: unknown, predicate: (value: T) => unknown) {
      needFunction(this, predicate, 'a predicate function')
      // T is the received type, or one that the caller says it has.
      return Boolean(synchronous(this, predicate, predicate(value as T)))
    },

    /**
     * Passes when the mock has been called exactly once.
     *
     * @example
     * const save = jest.fn()
     * save()
     * expect(save).toHaveBeenCalledOnce()
     */
    toHaveBeenCalledOnce(mock: Mock): MatcherResult {
      const { calls } = recordOf(mock) ?? this.refuse('a mock function')
      return reportCalls(this, calls, calls.length === 1, () => 'once')
    },

    /**
     * Passes when the mock has been called exactly once, and with arguments equal to `args`.
     *
     * @example
     * const save = jest.fn()
     * save({ id: 1 }, 'now')
     * expect(save).toHaveBeenCalledExactlyOnceWith({ id: 1 }, expect.any(String))
     */
    toHaveBeenCalledExactlyOnceWith(mock: Mock, ...args: unknown[]): MatcherResult {
      const { calls } = recordOf(mock) ?? this.refuse('a mock function')
      const [call] = calls
      const pass =
        calls.length === 1 &&
        isArray(call) &&
        call.length === args.length &&
        args.every((arg, at) => equality(this).matches(call[at], arg))
      const details = (): string => (calls.length === 1 && !pass ? describeDifferences(this, call, args) : '')
      return reportCalls(this, calls, pass, () => `once, with ${this.print(args)}`, details)
    },

    /**
     * Passes when the mock's first call came before the first call of `other`. With `needsSecond` false, it also
     * passes when only this mock was called.
     *
     * @example
     * const [open, close] = [jest.fn(), jest.fn()]
     * open()
     * close()
     * expect(open).toHaveBeenCalledBefore(close)
     */
    toHaveBeenCalledBefore(mock: Mock, other: Mock, needsSecond: boolean = true) {
      const [own, others] = firstCalls(this, mock, other, needsSecond)
      const pass = own !== undefined && (others === undefined ? !needsSecond : own < others)
      return reportOrder(pass, 'before', own, others)
    },

    /**
     * Passes when the mock's first call came after the first call of `other`. With `needsSecond` false, it also
     * passes when this mock was never called.
     *
     * @example
     * const [open, close] = [jest.fn(), jest.fn()]
     * open()
     * close()
     * expect(close).toHaveBeenCalledAfter(open)
     */
    toHaveBeenCalledAfter(mock: Mock, other: Mock, needsSecond: boolean = true) {
      const [own, others] = firstCalls(this, mock, other, needsSecond)
      const pass = own === undefined ? !needsSecond : others !== undefined && own > others
      return reportOrder(pass, 'after', own, others)
    },
  })

export interface JestOnly {
  received: unknown
  typeArgument: unknown
  matchers: ReturnType<
    typeof define<NoInfer<this['typeArgument']>, Declared<this['typeArgument'], this['received']>>
  >
}

export const jestOnly: TiedSet<JestOnly> = define()

function nearestOption(context: Context, value: unknown, options: unknown[]): string {
  const leftovers = { missing: [0], extra: [...options.keys()] }
  const at = nearMisses(options, [value], leftovers, equality(context)).memberOf.get(0)
  const details = at === undefined ? '' : describeDifferences(context, value, options[at])
  return details && `\n\nThe nearest option is [${at}].${details}`
}

function recordOf(mock: unknown): { calls: readonly unknown[]; first?: number } | undefined {
  const { calls, invocationCallOrder: order } = boxed(boxed(mock).mock)
  if (!isArray(calls) || !isArray(order)) return undefined
  return typeof order[0] === 'number' ? { calls, first: order[0] } : { calls }
}

function firstCalls(context: Context, mock: Mock, other: Mock, needsSecond: boolean): (number | undefined)[] {
  needArgument(context, needsSecond, typeof needsSecond === 'boolean', 'true or false as its second argument')
  const others = recordOf(other) ?? context.refuse('a mock function to compare with', { argument: other })
  return [(recordOf(mock) ?? context.refuse('a mock function')).first, others.first]
}

function reportCalls(
  context: Context,
  calls: readonly unknown[],
  pass: boolean,
  how: () => string,
  details?: () => string,
): MatcherResult {
  const message = (): string =>
    `expected the mock ${pass ? 'not ' : ''}to have been called ${how()}, but it was called ${times(calls.length)}` +
    (details?.() || section('Calls', calls, context.print))
  return { pass, message }
}

function reportOrder(pass: boolean, wanted: string, own?: number, others?: number): MatcherResult {
  const happened = (): string => {
    if (own === undefined) return 'it was never called'
    if (others === undefined) return 'the other was never called'
    if (own === others) return 'they are the same mock'
    return `${own < others ? 'it' : 'the other'} was called first`
  }
  const message = (): string =>
    `expected the mock ${pass ? 'not ' : ''}to have been called ${wanted} the other, but ${happened()}`
  return { pass, message }
}
