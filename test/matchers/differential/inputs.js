// For each matcher of jest-extended, an arbitrary of functions that make [received, ...args].
import { expect, mock } from '#host'
import fc from 'fast-check'

export const symbol = Symbol('s')

const from = (...values) => fc.constantFrom(...values)
const few = (item) => fc.array(item, { maxLength: 3 })
const plain = (...parts) => fc.tuple(...parts).map((row) => () => row)
const made = (make, ...parts) => fc.tuple(...parts).map((row) => () => make(...row))

const number = from(0, -0, 1, 2, 3, -1, -2, 1.5, NaN, Infinity, -Infinity, 1n, -2n)
const bound = from(0, 1, 2, 3, 2n)
const text = fc.string({ unit: from('a', 'A', 'b', '.', ' '), maxLength: 3 })
const date = from(1, 2, 3, NaN).map((time) => new Date(time))
const time = fc.oneof({ weight: 4, arbitrary: date }, from(2, new Date(2).toISOString()))
const part = fc.oneof({ weight: 6, arbitrary: text }, from(1, 1n))
const digits = fc.oneof({ weight: 6, arbitrary: text }, from('1', 'a1'))
const key = from('a', 'b', 1, symbol)
const content = fc.oneof(
  { weight: 4, arbitrary: from(1, 2, 'a', undefined, null) },
  from(1, 2).map((n) => ({ n })),
  from(1, 2).map((n) => new Set([n])),
)
const pattern = fc.oneof({ weight: 8, arbitrary: content }, from(expect.any(Number)))
const pairable = plain(from([1, 2]), from([expect.any(Number), 1]))
const entry = fc.tuple(key, content)
const record = few(entry).map(Object.fromEntries)
const special = from(
  ...[
    true,
    false,
    null,
    undefined,
    symbol,
    Math.max,
    Object(true),
    Object('a'),
    Object(1),
    /a/,
    new Error('a'),
  ],
  ...[
    new Map(),
    new Map([['a', 1]]),
    new Set(),
    new Uint8Array(0),
    Object.create(null),
    Object.freeze({}),
    Object.seal({ a: 1 }),
  ],
  ...['1', '#fff', '#1e90FF', '#ffff', '2024-02-29', '2023-02-29', 'Room 7'],
)
const anything = fc.oneof(number, text, date, record, few(content), { weight: 5, arbitrary: special })
/** Mostly the kind that the matcher is for, and now and then anything. */
const mostly = (kind) => fc.oneof({ weight: 6, arbitrary: kind }, anything)

function changing(before, after, inPlace, ...args) {
  let value = inPlace ? [before] : before
  return [() => void (inPlace ? (value[0] = after) : (value = after)), () => value, ...args]
}

function called(calls, ...args) {
  const fn = mock()
  for (const call of calls) fn(...call)
  return [fn, ...args]
}

function inOrder(order, ...args) {
  const mocks = [mock(), mock()]
  for (const which of order) mocks[which]()
  return [...mocks, ...args]
}

function throwing(Type, message, ...args) {
  const action = () => {
    if (Type) throw new Type(message)
  }
  return [action, ...args]
}

const errorType = from(Error, TypeError, RangeError)
const predicate = from(
  Boolean,
  (member) => member === 1,
  async () => false,
)
const promise = from(
  () => Promise.resolve(1),
  () => Promise.reject(new Error('a')),
  () => 1,
)
const state = fc.oneof(
  from(1, 2, NaN),
  from(1, 2).map((n) => ({ n })),
)
const amount = from(0, 1, 2, 0.1, 0.2, 0.1 + 0.2)

const INPUTS = {
  [`toBeArray toBeBigInt toBeBoolean toBeDate toBeFunction toBeNil toBeNumber toBeObject toBeString toBeSymbol
    toBeTrue toBeFalse toBeEmpty toBeFinite toBeInteger toBeHexadecimal toBeDateString toBeValidDate
    toBeEmptyObject toBeExtensible toBeFrozen toBeSealed toBeNaN`]: plain(anything),
  'toBeEven toBeOdd toBeNegative toBePositive': plain(mostly(number)),
  toBeWithin: plain(mostly(number), bound, bound),
  'toStartWith toEndWith toInclude': plain(mostly(digits), part),
  toEqualIgnoringWhitespace: plain(mostly(text), text),
  toEqualCaseInsensitive: fc.oneof(plain(mostly(text), text), plain(from('ΑΣ'), from('ασ', 'ας'))),
  toIncludeMultiple: plain(mostly(digits), few(part)),
  toIncludeRepeated: plain(mostly(digits), part, from(0, 1, 2)),
  'toBeAfter toBeBefore toBeAfterOrEqualTo toBeBeforeOrEqualTo': plain(mostly(time), time),
  toBeBetween: plain(mostly(time), time, time),
  toBeArrayOfSize: plain(mostly(few(content)), from(-1, 0, 1, 2)),
  toBeInRange: plain(mostly(few(number)), bound, bound),
  'toIncludeAllMembers toIncludeAnyMembers toIncludeSameMembers': fc.oneof(
    { weight: 20, arbitrary: plain(mostly(few(content)), few(pattern)) },
    pairable,
  ),
  'toIncludeAllPartialMembers toIncludeSamePartialMembers': plain(mostly(few(mostly(record))), few(record)),
  toPartiallyContain: plain(mostly(few(mostly(record))), record),
  'toSatisfyAll toSatisfyAny': fc.oneof(
    plain(mostly(few(content)), predicate),
    plain(from(new Array(1)), predicate),
  ),
  toContainKey: plain(mostly(record), key),
  'toContainKeys toContainAllKeys toContainAnyKeys': plain(mostly(record), few(key)),
  toContainValue: plain(mostly(record), pattern),
  'toContainValues toContainAllValues toContainAnyValues': fc.oneof(
    { weight: 20, arbitrary: plain(mostly(record), few(pattern)) },
    plain(from({ a: 1, b: 1 }), from([1, 2])),
  ),
  toContainEntry: plain(mostly(record), entry),
  'toContainEntries toContainAllEntries toContainAnyEntries': plain(mostly(record), few(entry)),
  toChange: made(changing, state, state, fc.boolean()),
  toChangeBy: made(changing, amount, amount, from(false), amount),
  toChangeTo: made(changing, state, state, fc.boolean(), state),
  toThrowWithMessage: made(
    throwing,
    fc.option(errorType),
    from('a', 'ab', ''),
    errorType,
    from('a', '', /b/),
  ),
  'toResolve toReject': made((make) => [make()], promise),
  'pass fail': plain(anything, text),
  toBeOneOf: plain(content, few(pattern)),
  toSatisfy: plain(content, predicate),
  toHaveBeenCalledOnce: made(called, few(few(content))),
  toHaveBeenCalledExactlyOnceWith: made(
    (calls, args) => called(calls, ...args),
    few(few(content)),
    few(pattern),
  ),
  'toHaveBeenCalledBefore toHaveBeenCalledAfter': made(
    inOrder,
    few(from(0, 1)),
    from(true, false, undefined),
  ),
}

export const inputs = Object.fromEntries(
  Object.entries(INPUTS).flatMap(([names, input]) => names.split(/\s+/).map((name) => [name, input])),
)
