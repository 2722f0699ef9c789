import { extend } from 'matchwright'
import { expect, failureOf, matchers, test } from './pack.js'

const ITERABLES = {
  'a Set': (members) => new Set(members),
  'a generator': function* (members) {
    yield* members
  },
  'an iterable of its own': (members) => ({ [Symbol.iterator]: () => members.values() }),
  'an iterable that has one iterator': (members, iterator = members.values()) => ({
    [Symbol.iterator]: () => iterator,
  }),
}

/** Matcher -> [received, argument that passes, argument that fails], given what makes an iterable. */
// prettier-ignore
const uses = (of) => ({
  toIncludeAllMembers: [of([1, 2]), of([2]), of([3])],
  toIncludeAnyMembers: [of([1, 2]), of([3, 2]), of([3])],
  toIncludeSameMembers: [of([1, 2]), of([2, 1]), of([2])],
  toIncludeInOrder: [of([1, 2, 3]), of([1, 3]), of([3, 1])],
  toIncludeAllPartialMembers: [of([{ a: 1, b: 1 }]), of([{ a: 1 }]), of([{ a: 2 }])],
  toIncludeSamePartialMembers: [of([{ a: 1, b: 1 }]), of([{ a: 1 }]), of([])],
  toPartiallyContain: [of([{ a: 1, b: 1 }]), { a: 1 }, { a: 2 }],
  toSatisfyAll: [of([1, 2]), (n) => n > 0, (n) => n > 1],
  toSatisfyAny: [of([1, 2]), (n) => n > 1, (n) => n > 2],
  toBeSorted: [of([1, 2]), {}, { descending: true }],
  toHaveUniqueMembers: [of([1, 3]), (n) => n, (n) => n % 2],
  toContainAllKeys: [{ a: 1 }, of(['a']), of(['b'])],
  toContainValues: [{ a: 1 }, of([1]), of([2])],
  toContainEntries: [{ a: 1 }, of([['a', 1]]), of([['a', 2]])],
})

for (const [kind, of] of Object.entries(ITERABLES)) {
  test(`${kind} is a list, received or expected, however often it is asked`, () => {
    for (const [name, [received, right, wrong]] of Object.entries(uses(of))) {
      for (let round = 0; round < 2; round++) {
        expect(received)[name](right)
        expect(received).not[name](wrong)
        expect([received, received]).toEqual([expect[name](right), expect.not[name](wrong)])
      }
    }
    expect(of([1, 2])).toBeInRange(1, 3)
    expect(of([1, 3])).not.toBeInRange(1, 3)
  })
}

test('a Map is a list of its entries', () => {
  expect(new Map([['a', 1]])).toIncludeSameMembers([['a', 1]])
  expect({ a: 1 }).toContainAllEntries(new Map([['a', 1]]))
})

test('a message that is worded later, by a second run, shows what the iterator gave', async () => {
  let steps = 0
  function* letters() {
    for (const letter of 'ab') yield (steps++, letter)
  }
  const extended = extend(expect, {
    toIncludeAllMembers: matchers.toIncludeAllMembers,
    toLackA(list) {
      const result = this.matchers.toIncludeAllMembers(list, ['a'].values())
      return { pass: !result.pass, message: result.message }
    },
  })
  expect(await failureOf(() => extended(letters()).toLackA())).toBe(
    'expected ["a", "b"] not to include all of ["a"]',
  )
  expect(steps).toBe(2)
})

test('an endless iterator is refused and closed', async () => {
  let isClosed = false
  function* endless() {
    try {
      for (;;) yield 1
    } finally {
      isClosed = true
    }
  }
  const ones = endless()
  const needs = 'needs an iterable that ends within 1000000 members'
  expect(await failureOf(() => expect(ones).not.toIncludeAnyMembers([2]))).toContain(`${needs}, but received`)
  expect(await failureOf(() => expect([1]).toIncludeAllMembers(ones))).toContain(`${needs}, but was given`)
  expect(isClosed).toBe(true)
})

test('an iterator that threw is not taken for an empty one afterwards', async () => {
  const broken = (function* () {
    yield 1
    throw new Error('disk full')
  })()
  for (let round = 0; round < 2; round++) {
    expect(await failureOf(() => expect(broken).toSatisfyAll(() => true))).toBe('disk full')
  }
})
