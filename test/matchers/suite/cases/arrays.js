import { expect } from '../pack.js'

class Secret {
  #value = 1
  get value() {
    return this.#value
  }
}

const NEEDS_OWN = 'own properties ("value" is a getter of the class; expect.objectContaining reads those)'
const isEven = (n) => n % 2 === 0
const byLength = (a, b) => a.length - b.length
const needsArray = (...args) => ({
  'an array or another iterable': [
    'ab',
    Object('ab'),
    { length: 0 },
    { [Symbol.asyncIterator]() {} },
    undefined,
  ].map((value) => [value, ...args]),
  'an awaited value': [[Promise.resolve([1]), ...args]],
})
// prettier-ignore
const ofMembers = {
  refuses: { ...needsArray([1]), 'the keys() or the values() of a Map, whose own members are [key, value] pairs': [[new Map([[1, 1]]), [1]]] },
  refusesArgument: {
    'an array or another iterable of members': [[[1], 1], [['a'], 'a'], [[1], undefined]],
    'values that can be compared twice (spread an iterator into an array)': [[[[1].values()], [[2].values()]]],
  },
}
// prettier-ignore
const ofPartials = {
  refuses: { ...needsArray([{}]), [NEEDS_OWN]: [[[new Secret()], [{ value: 1 }]]] },
  refusesArgument: { 'an array or another iterable of objects': [[[{}], {}], [[1], [2]], [[{}], [null]], [[{}], [isEven]]] },
}
// prettier-ignore
const ofPredicate = {
  refuses: needsArray(isEven),
  refusesArgument: {
    'a predicate function': [[[], undefined]],
    'a function that does not return a promise': [[[1], async () => false], [[1], () => Promise.reject(new Error('late'))]],
  },
}

// prettier-ignore
export const arrays = () => ({
  toBeArrayOfSize: {
    passes: [[[1], 1], [[], 0]], fails: [[[1], 2], ['a', 1], [null, 0]],
    says: 'expected [1] to be an array of size 2, but its size is 1', saysNot: 'expected [1] not to be an array of size 1',
    refusesArgument: { 'a size that is a whole number, 0 or more': [[[], -1], [[], '0'], [[]]] },
  },
  toBeInRange: {
    passes: [[[1], 1, 2], [[], 1, 2], [Float32Array.of(1.5), 1, 2], [[1n], 1, 2]], fails: [[[1, NaN, 2], 1, 2], [[NaN], 1, 2], [[0], 1, 2]],
    says: 'expected [1, NaN, 2] to hold only numbers that are at least 1 and below 2\n\nOut of range:\n  [1] NaN\n  [2] 2',
    saysNot: 'expected [1] not to hold only numbers that are at least 1 and below 2',
    refuses: { ...needsArray(0, 2), 'an array of numbers': [[['1'], 0, 2], [[null], 0, 2], [new Array(1), 0, 2]] },
    refusesArgument: { 'two numbers, the first below the second': [[[], 2, 1]] },
  },
  toIncludeAllMembers: {
    passes: [[[1, 2], [2]], [[1], []], [[{ a: 1, b: undefined }], [{ a: 1 }]], [[1, 2, 3], [expect.any(Number), 1]]],
    fails: [[[1, 2], [1, 1, 3]], [[new Map([[1, 1]])], [new Map([[2, 2]])]], [[0], [-0]], [[1, 2], [1, 1]]],
    says: 'expected [1, 2] to include all of [1, 1, 3]\n\nMissing:\n  1\n  3', saysNot: 'expected [1, 2] not to include all of [2]',
    ...ofMembers,
  },
  toIncludeAnyMembers: {
    passes: [[[1, 2], [3, 2]], [[NaN], [1, NaN]]], fails: [[[1], [2, '1']], [[1], []], [[new Set([1])], [new Set([2])]]],
    says: 'expected [1] to include any of [2, "1"]', saysNot: 'expected [1, 2] not to include any of [3, 2]\n\nFound:\n  [1] 2',
    ...ofMembers,
  },
  toIncludeSameMembers: {
    passes: [[[1, 2], [2, 1]], [[], []], [[1, 2], [expect.any(Number), 1]], [Uint8Array.of(1, 2), [2, 1]], [new Array(1), [undefined]]],
    fails: [[[1, 1, 2], [1, 2, 2]], [[new Set([1])], [new Set([2])]], [[1, 2], [1]], [[1], [1, 2]]],
    says: 'expected [1, 1, 2] to have the same members as [1, 2, 2]\n\nMissing:\n  2\n\nExtra:\n  [1] 1',
    saysNot: 'expected [1, 2] not to have the same members as [2, 1]',
    ...ofMembers,
  },
  toIncludeAllPartialMembers: {
    passes: [[[{ a: 1, b: 2 }], [{ a: 1 }]], [[{ a: 1, b: 1 }, { a: 1 }, null], [{ a: 1 }, { b: 1 }]]],
    fails: [[[{ a: 1 }], [{ a: 2 }]], [[{ a: 1, b: 2 }], [{ a: 1 }, { b: 2 }]], [[new Date(1)], [new Date(2)]]],
    says: 'expected [{ a: 1 }] to include members that match all of [{ a: 2 }]\n\nMissing, and how the nearest differs:\n  { a: 2 }\n    [0].a: 1 should be 2',
    saysNot: 'expected [{ a: 1, b: 2 }] not to include members that match all of [{ a: 1 }]',
    ...ofPartials,
  },
  toIncludeSamePartialMembers: {
    passes: [[[{ a: 1, b: 2 }], [{ a: 1 }]], [[{ a: 1, b: 1 }, { a: 1 }], [{ a: 1 }, { b: 1 }]]],
    fails: [[[{ a: 1 }, { a: 2 }], [{ a: 1 }]], [[{ a: 1 }, { a: 2 }], [{ a: 1 }, { a: 1 }]]],
    says: 'expected [{ a: 1 }, { a: 2 }] to have exactly the members that match [{ a: 1 }]\n\nExtra:\n  [1] { a: 2 }',
    saysNot: 'expected [{ a: 1, b: 2 }] not to have exactly the members that match [{ a: 1 }]',
    ...ofPartials,
  },
  toPartiallyContain: {
    passes: [[[null, { a: 1 }], { a: 1 }], [[{ a: 1, b: 1 }], expect.objectContaining({ a: 1 })], [[new Error('a')], { message: 'a' }]],
    fails: [
      [[{ a: 1 }], { a: 2 }], [[{ a: 1 }], { b: undefined }], [[{ a: { x: 1, y: 1 } }], { a: { x: 1 } }], [[null, 1], {}],
      [[{ a: 1 }], { a: 1, [Symbol()]: 1 }], [[{ a: 1 }], new Secret()], [[{ a: 1 }], new Map([[1, 1]])],
      [[new Secret()], { value: 1, other: 1 }],
    ],
    says: 'expected [{ a: 1 }] to include a member that matches { a: 2 }\n\nNearest:\n  [0].a: 1 should be 2',
    saysNot: 'expected [null, { a: 1 }] not to include a member that matches { a: 1 }\n\nFound:\n  [1] { a: 1 }',
    refuses: { ...needsArray({}), [NEEDS_OWN]: [[[new Secret()], { value: 1 }]] }, refusesArgument: { 'an object with the properties to look for': [[[1], 1], [[{}], isEven]] },
  },
  toIncludeInOrder: {
    passes: [[[1, 2, 3], [1, 3]], [[1], []], [[1, 2, 1], [2, 1]], [[1, 1], [1, 1]], [[{ a: 1 }, 2], [{ a: 1 }, expect.any(Number)]]],
    fails: [[[1, 2, 3], [1, 3, 2]], [[1], [1, 1]], [[], [1]], [[1, 2], [expect.any(Number), 1]], [[new Set([1])], [new Set([2])]]],
    says: 'expected [1, 2, 3] to include, in this order, [1, 3, 2]\n\nOut of order:\n  2 is at [1], but should come after\n  3 at [2]',
    saysNot: 'expected [1, 2, 3] not to include, in this order, [1, 3]\n\nFound:\n  [0] 1\n  [2] 3',
    ...ofMembers,
  },
  toEqualUnordered: {
    passes: [
      [[1, [2, 3]], [[3, 2], 1]], [1, 1], [undefined, undefined], [{ a: [1, 2], b: undefined }, { a: [2, 1] }], [[1, 2], [expect.any(Number), 1]],
      [new Map([[[1, 2], [3, 4]]]), new Map([[[2, 1], [4, 3]]])], [new Set([[1, 2]]), new Set([[2, 1]])], [[1, undefined], Object.assign(new Array(2), { 1: 1 })],
      [[[1].values(), [2].values()], [[2].values(), [1].values()]],
    ],
    fails: [
      [{ a: [1, 1, 2] }, { a: [1, 2, 2] }], [[1, 2], [1]], [[[1, 2], [3]], [[1], [2, 3]]], [new Set([1]), [1]], [[0], [-0]],
      [Uint8Array.of(1, 2), Uint8Array.of(2, 1)], [new Map([[1, 2]]), new Map([[2, 1]])], [new URLSearchParams('a=b'), new URLSearchParams('b=a')],
      [new Set([[1, 2], [2, 1]]), new Set([[1, 2], [3]])], 
      [[[1].values(), [2].values()], [[3].values(), [4].values()]],
    ],
    says: 'expected { a: [1, 1, 2] } to equal { a: [1, 2, 2] }, in any order\n\nDifferences:\n  a[1]: 1 should be 2',
    saysNot: 'expected [1, [2, 3]] not to equal [[3, 2], 1], in any order',
    refuses: { 'an awaited value': [[Promise.resolve([1]), [1]]] },
    refusesArgument: { 'an awaited value to compare with': [[[1], Promise.resolve([1])]] },
  },
  toSatisfyAll: {
    passes: [[[2], isEven], [[], isEven], [['a', 'b'], (member, at, all) => all[at] === member && member]],
    fails: [[[1, 2, 3], isEven], [new Array(1), isEven]],
    says: 'expected [1, 2, 3] to have only members that satisfy [Function isEven]\n\nFailing:\n  [0] 1\n  [2] 3',
    saysNot: 'expected [2] not to have only members that satisfy [Function isEven]',
    ...ofPredicate,
  },
  toSatisfyAny: {
    passes: [[[1, 2], isEven], [[undefined], (member) => member === undefined]], fails: [[[1], isEven], [[], () => true]],
    says: 'expected [1] to have a member that satisfies [Function isEven]',
    saysNot: 'expected [1, 2] not to have a member that satisfies [Function isEven]\n\nFound:\n  [1] 2',
    ...ofPredicate,
  },
  toBeSorted: {
    passes: [
      [[2, 2, 10]], [[]], [['B', 'a']], [[1, 2n]], [[false, true]], [[new Date(1), new Date(2)]], [[2, 2, 1], { descending: true }],
      [[{ n: 1 }, { n: 2 }], { by: 'n' }], [['b', 'aa'], { by: 'length' }], [[2, 1], { by: (n) => -n }],
      [['aa', 'b'], { compare: byLength, descending: true }],
    ],
    fails: [
      [[{ n: 3 }, { n: 1 }, { n: 2 }, { n: 3 }], { by: 'n', descending: true }], [[10, 2]], [[new Date(2), new Date(1)]],
      [['aa', 'b'], { compare: byLength }], [[2n ** 80n + 1n, 2n ** 80n]],
    ],
    says: 'expected [{ n: 3 }, { n: 1 }, { n: 2 }, { n: 3 }] to be in descending order by "n"\n\nFirst pair out of order:\n  [1] { n: 1 }\n  [2] { n: 2 }\n  1 comes before 2',
    saysNot: 'expected [2, 2, 10] not to be in ascending order',
    refuses: {
      ...needsArray(),
      'numbers, strings, dates or booleans to order, all of one kind ([1] gives NaN)': [[[3, NaN, 1]]],
      'numbers, strings, dates or booleans to order, all of one kind ([1] gives "a")': [[[3, 'a', 1]]],
      'numbers, strings, dates or booleans to order, all of one kind ([0] gives {})': [[[{}, {}]]],
      'an array whose members have the key "m"': [[[{ n: 2 }, { n: 1 }], { by: 'm' }]],
    },
    refusesArgument: {
      'options among by, compare and descending': [[[], { desc: true }], [[], byLength], [[], 'n'], [[], null]],
      'true or false for descending': [[[], { descending: 'no' }]],
      'a key or a function to go by': [[[], { by: {} }]],
      'a function for compare': [[[], { compare: 'n' }]],
      'either by or compare': [[[], { by: 'n', compare: byLength }]],
      'a comparator that returns a number (it returned false for 2 and 1)': [[[2, 1], { compare: (a, b) => a < b }]],
      'a comparator that returns a number (it returned NaN for 2 and 1)': [[[2, 1], { compare: byLength }]],
    },
  },
  toHaveUniqueMembers: {
    passes: [[[1, '1']], [[]], [[0, -0]], [[new Set([1]), new Set([2])]], [[{ n: 1 }, { n: 2 }, null], 'n']],
    fails: [[[{ n: 1 }, { n: 2 }, { n: 1, m: 1 }], 'n'], [[NaN, NaN]], [[{ a: [1] }, { a: [1] }]], [[1, 3], isEven]],
    says: 'expected [{ n: 1 }, { n: 2 }, { n: 1, m: 1 }] to have unique members by "n"\n\nDuplicates:\n  [2] repeats [0]: 1',
    saysNot: 'expected [1, "1"] not to have unique members',
    refuses: { ...needsArray(), 'an array whose members have the key "m"': [[[{ n: 1 }, { n: 2 }], 'm']] },
    refusesArgument: { 'a key or a function to go by': [[[], null]], 'a function that does not return a promise': [[[1], async () => 1]] },
  },
})
