const day = (n) => new Date(Date.UTC(2024, 0, n))
const iso = (n) => day(n).toISOString()

const AMBIGUOUS = ' (text must be ISO 8601, such as 2026-03-01T08:00:00Z; other date text is ambiguous)'
const NOT_ISO = [
  '01/02/2024',
  'January 2, 2024',
  '2024',
  '20240102',
  '2024-01-02 08:00',
  '2023-02-29',
  '2024-01T08:00',
  '',
]
/** Day `n`, in each form that names it. */
const formsOf = (n) => [day(n), +day(n), iso(n), `2024-01-0${n}`, `2024-01-0${n}T02:30+02:30`, `2024010${n}T000000,0Z`] // prettier-ignore
const against = (days, other) =>
  days.flatMap(formsOf).flatMap((date) => formsOf(other).map((bound) => [date, bound]))

const needsNumber = (...args) => ({ 'a number or a bigint': [['2', ...args], [undefined, ...args]] }) // prettier-ignore
// prettier-ignore
const ofText = {
  refuses: { 'a string': [[5, 'a'], [['a'], 'a'], [undefined, 'a']] },
  refusesArgument: { 'a string as its argument': [['aNaN', NaN], ['a', /a/], ['undefined']] },
}
// prettier-ignore
const ofDates = (words, passes, fails) => ({
  passes: against(passes, 2),
  fails: against(fails, 2),
  says: `expected ${iso(fails[0])} to be ${words} ${iso(2)}`,
  saysNot: `expected ${iso(passes[0])} not to be ${words} ${iso(2)}`,
  refuses: {
    'a valid date': [new Date(NaN), NaN, 9e15, null, true].map((date) => [date, day(2)]),
    [`a valid date${AMBIGUOUS}`]: NOT_ISO.map((text) => [text, day(2)]),
  },
  refusesArgument: {
    'a valid date to compare with': [[day(2), new Date(NaN)], [day(2), Infinity], [day(2)]],
    [`a valid date to compare with${AMBIGUOUS}`]: [[day(2), '1/2/24']],
  },
})

// prettier-ignore
export const scalars = () => ({
  toBeEven: {
    passes: [[2], [0], [-4], [2n ** 80n]], fails: [[3], [2.5], [NaN], [Infinity], [2n ** 80n + 1n]],
    says: 'expected 3 to be even', saysNot: 'expected 2 not to be even', refuses: needsNumber(),
  },
  toBeOdd: {
    passes: [[3], [-3], [2n ** 80n + 1n]], fails: [[2], [1.5], [NaN], [Infinity]],
    says: 'expected 2 to be odd', saysNot: 'expected 3 not to be odd', refuses: needsNumber(),
  },
  toBeNegative: {
    passes: [[-0.5], [-1n]], fails: [[-0], [1], [NaN], [-Infinity]], refuses: needsNumber(),
    says: 'expected -0 to be a finite negative number', saysNot: 'expected -0.5 not to be a finite negative number',
  },
  toBePositive: {
    passes: [[0.5], [1n]], fails: [[0], [-1], [NaN], [Infinity]], refuses: needsNumber(),
    says: 'expected 0 to be a finite positive number', saysNot: 'expected 0.5 not to be a finite positive number',
  },
  toBeWithin: {
    passes: [[1, 1, 2], [1n, 0, Infinity]], fails: [[2, 1, 2], [0, 1, 2], [NaN, 1, 2]],
    says: 'expected 2 to be at least 1 and below 2', saysNot: 'expected 1 not to be at least 1 and below 2',
    refuses: needsNumber(1, 3),
    refusesArgument: { 'two numbers, the first below the second': [[1, 2, 0], [1, 1, 1], [1, NaN, 2], [1, '0', 2], [1, 0]] },
  },
  toBeDivisibleBy: {
    passes: [[12, 4], [0, 5], [-6, 3n], [6n, -3], [0.75, 0.25], [3n, 1.5], [10n ** 400n, 10n ** 399n]],
    fails: [[10, 3], [2n ** 80n + 1n, 2], [2n ** 80n, 1.5], [1.5, 1n], [NaN, 1], [Infinity, 1n], [2 ** 80, 2n ** 80n + 1n]],
    says: 'expected 10 to be divisible by 3, but the remainder is 1', saysNot: 'expected 12 not to be divisible by 4',
    refuses: needsNumber(2),
    refusesArgument: { 'a finite divisor other than 0': [[1, 0], [1, -0], [1n, 0n], [1, NaN], [0, Infinity], [2, '2']] },
  },

  toStartWith: {
    passes: [['ab', 'a'], ['7 up', 7]], fails: [['ab', 'b'], ['17', 7], ['ab', '.']], ...ofText,
    says: 'expected "ab" to start with "b"', saysNot: 'expected "ab" not to start with "a"',
  },
  toEndWith: {
    passes: [['ab', 'b'], ['/7', 7n]], fails: [['ab', 'a'], ['71', 7], ['ab', '.']], ...ofText,
    says: 'expected "ab" to end with "a"', saysNot: 'expected "ab" not to end with "b"',
  },
  toInclude: {
    passes: [['abc', 'b'], ['at 0.5', 0.5]], fails: [['abc', 'a.c'], ['abc', 0]], ...ofText,
    says: 'expected "abc" to include "a.c"', saysNot: 'expected "abc" not to include "b"',
  },
  toIncludeMultiple: {
    passes: [['abc', ['c', 'a']], ['', []], ['a1', [1, 'a']]], fails: [['abc', ['x', 'a', '.']]],
    says: 'expected "abc" to include all of ["x", "a", "."]\n\nMissing:\n  "x"\n  "."',
    saysNot: 'expected "abc" not to include all of ["c", "a"]',
    refuses: { 'a string': [[['a'], ['a']]] },
    refusesArgument: { 'an array of strings': [['a', 'a'], ['null', [null]], ['a', new Array(1)]] },
  },
  toIncludeRepeated: {
    passes: [['a.b a.b', 'a.b', 2], ['aaa', 'aa', 1], ['a', '(', 0], ['101', 1, 2]], fails: [['axb', 'a.b', 1], ['aaa', 'a', 2]],
    says: 'expected "axb" to include "a.b" once, but found it 0 times',
    saysNot: 'expected "a.b a.b" not to include "a.b" 2 times',
    refuses: { 'a string': [[11, '1', 2]] },
    refusesArgument: {
      'a string to count that is not empty': [['a', '', 2], ['a', /a/, 1]],
      'a count that is a whole number, 0 or more': [['a', 'a', -1], ['a', 'a', 0.5], ['a', 'a']],
    },
  },
  toEqualCaseInsensitive: {
    passes: [['Éa', 'éA'], ['ΑΣ', 'ασ']], fails: [['Ab', 'ac'], ['a', 'a '], ['e', 'é']], ...ofText,
    says: 'expected "Ab" to equal "ac", ignoring case',
    saysNot: 'expected "Éa" not to equal "éA", ignoring case',
  },
  toEqualIgnoringWhitespace: {
    passes: [['a b', 'ab'], [' a\n\tb', 'a b ']], fails: [['a b', 'a c'], ['a', 'A']], ...ofText,
    says: 'expected "a b" to equal "a c", ignoring whitespace',
    saysNot: 'expected "a b" not to equal "ab", ignoring whitespace',
  },

  toBeAfter: ofDates('after', [3], [2, 1]),
  toBeBefore: ofDates('before', [1], [2, 3]),
  toBeAfterOrEqualTo: ofDates('after or equal to', [2, 3], [1]),
  toBeBeforeOrEqualTo: ofDates('before or equal to', [2, 1], [3]),
  toBeBetween: {
    passes: [[day(2), day(2), day(3)], [day(3), day(2), day(3)], [day(2), day(2), day(2)], [iso(2), +day(1), '2024-02']],
    fails: [[day(1), day(2), day(3)], [day(4), day(2), day(3)], ['2024-01-03T00:00:00.000001Z', 0, day(3)]],
    says: `expected ${iso(1)} to be between ${iso(2)} and ${iso(3)}`,
    saysNot: `expected ${iso(2)} not to be between ${iso(2)} and ${iso(3)}`,
    refuses: { 'a valid date': [[new Date(NaN), day(1), day(2)]] },
    refusesArgument: {
      'two valid dates, the first no later than the second': [[day(2), day(3), day(1)], [day(2), day(1), new Date(NaN)]],
      [`two valid dates, the first no later than the second${AMBIGUOUS}`]: [[day(2), day(1), 'Jan 3, 2024']],
    },
  },
})
