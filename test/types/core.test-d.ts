import { defineMatchers, extend, type MatcherContext, type MatcherResult, type MatchersOf } from 'matchwright'
import { expectAssignable, expectError, expectNotAssignable, expectType } from 'tsd'

export const matchers = defineMatchers({
  toBeDivisibleBy: (received: number, divisor: number) => received % divisor === 0,
  toMention: (received: string, first: string, second?: string, ...rest: string[]) =>
    [first, second ?? '', ...rest].every((word) => received.includes(word)),
  toBeStored: (id: string) => Promise.resolve(id !== ''),
  toEqualSorted(received: readonly number[], expected: number[]) {
    return this.matchers.toEqual([...received].sort(), expected)
  },
})

declare module 'matchwright' {
  interface Assertion<T> extends MatchersOf<typeof matchers, T> {}
}

declare const on: <T>(received: T) => MatchersOf<typeof matchers, T>

expectType<(divisor: number) => void>(on(1).toBeDivisibleBy)
expectType<(first: string, second?: string, ...rest: string[]) => void>(on('a').toMention)
expectType<() => Promise<void>>(on('a').toBeStored)
expectType<void>(on([mystery]).toEqualSorted([1]))
expectError(on('a').toBeDivisibleBy(1))
expectError(on(['a']).toEqualSorted([1]))
expectError(on(1).toBeDivisibleBy('1'))
declare const mystery: unknown

// A set that is known only as a record declares no names, so a misspelling cannot compile.
declare const untyped: MatchersOf<Record<string, () => boolean>, number>
expectError(untyped.toBeAnything())

// An existing function keeps its own `this`, and may return a result or a promise of one.
interface OwnState {
  isNot: boolean
  snapshotState: object
}
declare const existing: (
  this: OwnState,
  received: unknown,
  floor: number,
) => MatcherResult | Promise<MatcherResult>
const wrapped = defineMatchers({ existing })
declare const onWrapped: MatchersOf<typeof wrapped, 1>
expectType<void | Promise<void>>(onWrapped.existing(1))
expectType<typeof existing>(wrapped.existing.definition)

// A matcher of a set is called as the host calls it, with any arguments.
expectType<MatcherResult | Promise<MatcherResult>>(
  matchers.toBeDivisibleBy.call({ utils: {} }, mystery, mystery),
)

declare const context: MatcherContext
expectType<boolean>(context.isEqual(1, 2))
expectType<string>(context.print(mystery))
expectAssignable<MatcherResult>({ ...context.matchers.toEqual(1, 2), message: () => 'amended' })
expectNotAssignable<MatcherResult>({ pass: true })
expectError(context.matchers.toBeDivisableBy(4, 2))

expectError(defineMatchers({ toBeFive: 5 }))
expectError(extend({}, matchers))
