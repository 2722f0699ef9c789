// Changes one thing that a user can see in a library's value. Each comparing matcher must notice, or refuse.
import { describe, expect, test } from 'vitest'
import 'matchwright/vitest'
import { account, DATES, SPECIMENS } from './specimens.js'

const ROUNDS = Number(process.env.PROPERTY_RUNS ?? 3)

let state = 90_217
function pick(options) {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0
  return options[Math.floor((state / 2 ** 32) * options.length)]
}

class Holder {
  constructor(held) {
    this.held = held
  }
}

class Vault {
  label = 'vault'
  #held
  constructor(held) {
    this.#held = held
  }
  get held() {
    return this.#held
  }
}

const WRAPPERS = [
  (value) => value,
  (value) => ({ value }),
  (value) => [0, value],
  (value) => new Holder(value),
  (value) => new Set([value, 'other']),
  (value) => new Map([['key', value]]),
]

/** Two different digits, and a way to bury a value. */
function draw(wrappers = WRAPPERS) {
  const a = pick([1, 2, 3, 4])
  const [outer, inner] = [pick(wrappers), pick(wrappers)]
  return { a, b: a + pick([1, 2, 3, 4]), wrap: (value) => outer(inner(value)) }
}

/** The forms in which the assertion passes, of the four. */
function passing(name, makeUse) {
  const forms = {
    plain: ([received, ...args]) => expect(received)[name](...args),
    negated: ([received, ...args]) => expect(received).not[name](...args),
    asymmetric: ([received, ...args]) => expect(expect[name](...args).asymmetricMatch(received)).toBe(true),
    negatedAsymmetric: ([received, ...args]) =>
      expect(expect.not[name](...args).asymmetricMatch(received)).toBe(true),
  }
  return Object.keys(forms).filter((form) => {
    try {
      forms[form](makeUse())
      return true
    } catch (error) {
      if (!/^expected |^\w+ needs /.test(error.message)) throw error
      return false
    }
  })
}

const YES = ['plain', 'asymmetric']
const NO = ['negated', 'negatedAsymmetric']

function replacing(before, after) {
  let value = before
  return [() => void (value = after), () => value]
}

/** Matcher -> a use that passes exactly when the two values are equal. */
// prettier-ignore
const USES = {
  toEqualUnordered: (x, y) => [[x, 1], [1, y]],
  toEqualIgnoring: (x, y) => [{ id: 1, x }, { id: 2, x: y }, ['id', '*.c', '*.d', '*.ts']],
  toBeDeepCloseTo: (x, y) => [{ n: 1.001, x }, { n: 1, x: y }],
  toIncludeAllMembers: (x, y) => [[1, x], [y]],
  toIncludeAnyMembers: (x, y) => [[1, x], [2, y]],
  toIncludeSameMembers: (x, y) => [[1, x], [y, 1]],
  toIncludeInOrder: (x, y) => [[1, 2, x], [1, y]],
  toIncludeAllPartialMembers: (x, y) => [[{ id: 1, x }], [{ x: y }]],
  toIncludeSamePartialMembers: (x, y) => [[{ id: 1, x }], [{ x: y }]],
  toPartiallyContain: (x, y) => [[{ id: 1, x }], { x: y }],
  toContainValue: (x, y) => [{ x }, y],
  toContainValues: (x, y) => [{ id: 1, x }, [y]],
  toContainAllValues: (x, y) => [{ id: 1, x }, [y, 1]],
  toContainAnyValues: (x, y) => [{ x }, [1, y]],
  toContainEntry: (x, y) => [{ x }, ['x', y]],
  toContainEntries: (x, y) => [{ id: 1, x }, [['x', y]]],
  toContainAllEntries: (x, y) => [{ x }, [['x', y]]],
  toContainAnyEntries: (x, y) => [{ x }, [['id', 1], ['x', y]]],
  toChangeTo: (x, y) => [...replacing(null, x), y],
}

/** The same, for those that pass exactly when the two differ. */
const OPPOSITE_USES = { toHaveUniqueMembers: (x, y) => [[x, 1, y]], toChange: replacing }

// prettier-ignore
const lookups = (key, value) => ({
  toContainKey: [key], toContainKeys: [[key]], toContainAnyKeys: [['other', key]], toContainValue: [value],
  toContainValues: [[value]], toContainAnyValues: [['other', value]], toContainEntry: [[key, value]],
  toContainEntries: [[[key, value]]], toContainAnyEntries: [[['other', 1], [key, value]]],
})

describe.each(Object.entries(SPECIMENS))('%s', (_, { make, alter, use, serves }) => {
  test('each comparing matcher tells two apart, and takes two that are alike for equal', () => {
    for (const [name, useOf] of Object.entries({ ...USES, ...OPPOSITE_USES })) {
      for (let round = 0; round < ROUNDS; round++) {
        const { a, b, wrap } = draw()
        const beside = (...digits) => passing(name, () => useOf(wrap(make(a, b)), wrap(make(...digits))))
        expect([beside(a, b), beside(b, a)], `${name} on ${a}, ${b}`).toEqual(
          name in USES ? [YES, NO] : [NO, YES],
        )
      }
    }
  })

  test('toChange takes reading for no change, and sees any other, behind getters too', () => {
    for (let round = 0; round < 2 * ROUNDS; round++) {
      const { a, b, wrap } = draw([...WRAPPERS, (value) => new Vault(value)])
      const after = (action = () => {}) =>
        passing('toChange', () => {
          const value = make(a, b)
          const whole = wrap(value)
          return [() => void action(value), () => whole]
        })
      expect(after(use)).toEqual(NO)
      if (alter) expect(after(alter)).toEqual(YES)
    }
  })

  if (serves)
    test('what it serves is never said to be absent, and what it lacks is', () => {
      const uses = (key, value) => [
        ...Object.entries(lookups(key, value)).map(([name, args]) => [name, () => [make(7, 8), ...args]]),
        ['toPartiallyContain', () => [[make(7, 8)], { [key]: value }]],
        ['toIncludeAllPartialMembers', () => [[make(7, 8)], [{ [key]: value }]]],
        ['toIncludeSamePartialMembers', () => [[make(7, 8)], [{ [key]: value }]]],
      ]
      for (const [name, makeUse] of uses(serves, 7))
        expect(passing(name, makeUse), name).not.toContain('negated')
      for (const [name, makeUse] of uses('absent', 9)) expect(passing(name, makeUse), name).toEqual(NO)
      expect(passing('toEqualIgnoring', () => [make(7, 8), make(6, 8), [serves]])).not.toEqual(NO)
    })
})

test('a wide tolerance does not blur the digits of a decimal or the fields of a date', () => {
  for (const name of ['decimal.js', 'big.js', 'dayjs', 'Luxon', 'Moment']) {
    const { make } = SPECIMENS[name]
    expect(
      passing('toBeDeepCloseTo', () => [[make(1, 2)], [make(2, 1)], -20]),
      name,
    ).toEqual(NO)
  }
})

test("the arrays of a document or an observable are still the user's", () => {
  const tagged = (...tags) => Object.assign(account(1, 2), { tags })
  expect(tagged('a', 'b')).toEqualUnordered(tagged('b', 'a'))
  const store = (...rows) => Object.assign(SPECIMENS['a MobX store'].make(1, 2), { rows })
  expect(store(1, 2)).toEqualUnordered(store(2, 1))
})

test.each(Object.entries(DATES))('the date matchers and toBeSorted take a date of %s', (_, dateOf) => {
  const texts = ['2025-03-09T23:59:59.999Z', '2025-03-10T00:00:00Z', '2025-03-10T00:00:00.001Z']
  const [early, middle, late] = texts.map(dateOf)
  for (const other of [middle, new Date(texts[1]), texts[1]]) {
    expect(late).toBeAfter(other)
    expect(other).toBeAfter(early)
    expect(middle).not.toBeAfter(other)
    expect(middle).not.toBeBefore(other)
    expect(middle).toBeAfterOrEqualTo(other)
    expect(late).not.toBeBeforeOrEqualTo(other)
    expect(other).toBeBetween(early, late)
    expect(early).not.toBeBetween(other, late)
  }
  expect([early, new Date(texts[1]), late]).toBeSorted()
  expect([{ at: middle }, { at: early }]).not.toBeSorted({ by: 'at' })
})

test('a nanosecond counts', () => {
  const instant = DATES['Temporal.Instant']('2025-03-10T00:00:00Z')
  expect(instant.add({ nanoseconds: 1 })).toBeAfter(instant)
})

test('what names no instant is refused, and does not print as a date or a number does', () => {
  const others = ['Temporal.PlainDate', 'a Luxon duration', 'big.js'].map((name) =>
    SPECIMENS[name].make(1, 2),
  )
  for (const value of [...others, DATES.dayjs('soon'), DATES.Luxon('soon')]) {
    expect(() => expect(value).not.toBeAfter(0)).toThrow(/needs a valid date.*, but received \w+\(.*\)$/)
    expect(() => expect([value, value]).not.toBeSorted()).toThrow('needs')
  }
})
