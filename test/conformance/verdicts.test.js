import { describe, expect as base, host, test } from '#host'
import { defineMatchers, extend } from 'matchwright'
import { extendPlainly, failureOf, messageOf, pause } from './failure.js'
import { isLimited } from './limits.js'

const matchers = defineMatchers({
  toBeDivisibleBy: (received, divisor) => received % divisor === 0,
  toReturnThis: (_, verdict) => verdict,
  toReturnThisLater: async (_, verdict) => verdict,
  toThrowThis(_, error) {
    throw error
  },
  toRejectWithThis: (_, error) => Promise.reject(error),
  toBeWithinRange(received, floor, ceiling) {
    const pass = received >= floor && received <= ceiling
    return {
      pass,
      message: () => `${this.utils.printReceived(received)} is${this.isNot ? '' : ' not'} in range`,
    }
  },
  toShout(text, volume = 1) {
    if (volume < 1) return this.refuse('a volume of 1 or more', { argument: volume })
    if (typeof text !== 'string') return this.refuse('a string')
    return text === text.toUpperCase()
  },
  toBeSameAs(received, expected) {
    return this.isEqual(received, expected)
  },
  async toTakeItsTime(received, ms) {
    const negated = this.isNot
    await pause(ms)
    return { ...this.matchers.toBe(received, true), message: () => `${ms} ms, ${negated} then ${this.isNot}` }
  },
})
const expect = extend(base, matchers)

describe('a boolean verdict', () => {
  test('reads as a sentence, plain and negated', async () => {
    expect(9).toBeDivisibleBy(3)
    expect(10).not.toBeDivisibleBy(3)
    expect(await messageOf(() => expect(10).toBeDivisibleBy(3))).toBe('expected 10 to be divisible by 3')
    expect(await messageOf(() => expect(9).not.toBeDivisibleBy(3))).toBe(
      'expected 9 not to be divisible by 3',
    )
  })

  test('works under resolves and rejects', async () => {
    await expect(Promise.resolve(9)).resolves.toBeDivisibleBy(3)
    await expect(Promise.reject(10)).rejects.not.toBeDivisibleBy(3)
    expect(await messageOf(() => expect(Promise.resolve(9)).resolves.not.toBeDivisibleBy(3))).toBe(
      'expected 9 not to be divisible by 3',
    )
    expect(await messageOf(() => expect(Promise.reject(10)).rejects.toBeDivisibleBy(3))).toBe(
      'expected 10 to be divisible by 3',
    )
  })

  test('works asymmetrically', () => {
    expect([9, 10]).toEqual([expect.toBeDivisibleBy(3), expect.not.toBeDivisibleBy(3)])
    expect([10]).not.toEqual([expect.toBeDivisibleBy(3)])
    expect([9]).not.toEqual([expect.not.toBeDivisibleBy(3)])
  })

  if (!isLimited('recording'))
    test('formats nothing unless the assertion fails', async () => {
      const calls = []
      const watched = new Proxy({}, { ownKeys: () => (calls.push('ownKeys'), []) })
      const message = () => String(calls.push('message'))
      expect(watched).toReturnThis(true)
      expect(watched).not.toReturnThis(false)
      expect(1).toReturnThis({ pass: true, message })
      expect(1).not.toReturnThis({ pass: false, message, actual: 1, expected: 2 })
      expect(calls).toEqual([])
      await failureOf(() => expect(watched).toReturnThis(false))
      expect(calls).toContain('ownKeys')
    })
})

describe('a result', () => {
  test('in Jest style works unchanged', async () => {
    expect(2).toBeWithinRange(1, 3)
    expect(await messageOf(() => expect(5).toBeWithinRange(1, 3))).toBe('5 is not in range')
    expect(await messageOf(() => expect(2).not.toBeWithinRange(1, 3))).toBe('2 is in range')
  })

  test('may have a plain string for a message, or none', async () => {
    expect(await messageOf(() => expect(1).toReturnThis({ pass: false, message: 'no' }))).toBe('no')
    expect(await messageOf(() => expect(1).toReturnThis({ pass: false }))).toBe(
      'expected 1 to return this { pass: false }',
    )
  })
})

describe('anything else that a definition returns is an error', () => {
  const verdicts = [undefined, null, 'yes', '', 1, 0, {}, [], { pass: 1 }, { pass: undefined }, () => true]
  for (const [index, verdict] of verdicts.entries()) {
    test(`${index}: ${verdict}`, async () => {
      const uses = [
        () => expect(1).toReturnThis(verdict),
        () => expect(1).not.toReturnThis(verdict),
        () => expect(1).toEqual(expect.not.toReturnThis(verdict)),
        () => expect(1).toReturnThisLater(verdict),
        () => expect(1).not.toReturnThisLater(verdict),
      ]
      for (const [index, use] of uses.entries()) {
        const isReplaced = index > 2 && isLimited('rejections')
        expect(await messageOf(use)).toMatch(
          isReplaced ? /rejected/ : /^toReturnThis(Later)? returned .*must return/,
        )
      }
    })
  }

  test('and so is a message that is neither text nor a function', async () => {
    expect(await messageOf(() => expect(1).toReturnThis({ pass: true, message: 5 }))).toMatch(
      /^toReturnThis returned the message 5/,
    )
  })
})

test("a definition's exception fails the assertion as it is, in every form", async () => {
  const error = new RangeError('broken')
  const uses = [
    () => expect(1).toThrowThis(error),
    () => expect(1).not.toThrowThis(error),
    () => expect(1).toEqual(expect.not.toThrowThis(error)),
    () => expect(1).toRejectWithThis(error),
    () => expect(1).not.toRejectWithThis(error),
  ]
  for (const [index, use] of uses.entries()) {
    const failure = await failureOf(use)
    if (index <= 2 || !isLimited('rejections')) expect(failure).toBe(error)
  }
  expect(await failureOf(() => expect(1).not.toThrowThis('text'))).toBe('text')
})

describe('an async matcher', () => {
  test('returns a promise, and works in every awaited form', async () => {
    const assertion = expect(1).toReturnThisLater(true)
    expect(assertion).toBeInstanceOf(Promise)
    await assertion
    await expect(1).not.toReturnThisLater(false)
    await expect(Promise.resolve(1)).resolves.toReturnThisLater(true)
    await expect(Promise.reject(1)).rejects.not.toReturnThisLater(false)
    expect(await messageOf(() => expect(1).not.toReturnThisLater(true))).toBe(
      'expected 1 not to return this later true',
    )
    expect(await messageOf(() => expect(Promise.resolve(1)).resolves.toReturnThisLater(false))).toBe(
      'expected 1 to return this later false',
    )
  })

  test('is an error in asymmetric position, unless the host waits for it there', async () => {
    if (isLimited('position')) {
      await expect(1).toEqual(expect.toReturnThisLater(true))
      await failureOf(() => expect(1).toEqual(expect.toReturnThisLater(false)))
      return
    }
    for (const matcher of [expect.toReturnThisLater(true), expect.not.toReturnThisLater(false)]) {
      expect(await messageOf(() => expect(1).toEqual(matcher))).toMatch(/^toReturnThisLater is async/)
      expect(await messageOf(() => expect(1).not.toEqual(matcher))).toMatch(/^toReturnThisLater is async/)
    }
    expect(await messageOf(() => expect(1).toEqual(expect.toRejectWithThis(new Error('x'))))).toMatch(
      /is async/,
    )
  })

  test('raises no alarm when its failure is handled, by whatever means', async () => {
    const fail = () => expect(1).toReturnThisLater(false)
    await expect(fail()).rejects.toThrow('to return this later')
    expect(await fail().catch(() => 'caught')).toBe('caught')
    expect(await fail().finally(() => {}).then(undefined, () => 'caught')).toBe('caught') // prettier-ignore
    expect((await Promise.allSettled([fail()]))[0].status).toBe('rejected')
  })

  test('shares no state with others in flight', async () => {
    const messages = await Promise.all([
      messageOf(() => expect(false).toTakeItsTime(20)),
      messageOf(() => expect(true).not.toTakeItsTime(1)),
      expect(true).toTakeItsTime(10).then(() => 'passed'), // prettier-ignore
    ])
    expect(messages.map((text) => text.split('\n')[0])).toEqual([
      '20 ms, false then false',
      '1 ms, true then true',
      'passed',
    ])
  })
})

describe('this.refuse', () => {
  test('fails on a wrong received value, with or without .not', async () => {
    expect(await messageOf(() => expect(5).toShout())).toBe('toShout needs a string, but received 5')
    expect(await messageOf(() => expect(5).not.toShout())).toBe('toShout needs a string, but received 5')
  })

  test('matches in neither asymmetric form', () => {
    expect([5]).not.toEqual([expect.toShout()])
    expect([5]).not.toEqual([expect.not.toShout()])
    expect([5, 'A']).toContainEqual(expect.toShout())
  })

  test('fails on a wrong argument everywhere', async () => {
    for (const use of [() => expect('A').not.toShout(0), () => expect('A').not.toEqual(expect.toShout(0))]) {
      expect(await messageOf(use)).toBe('toShout needs a volume of 1 or more, but was given 0')
    }
  })
})

describe('this.isEqual', () => {
  test('looks inside Sets and Maps', () => {
    expect(new Set([1])).toBeSameAs(new Set([1]))
    expect(new Set([1])).not.toBeSameAs(new Set([2]))
    expect([new Map([[1, 1]])]).not.toBeSameAs([new Map([[1, 2]])])
    expect({ a: 1, b: undefined }).toBeSameAs({ a: expect.any(Number) })
  })

  test('does not turn partial inside toMatchObject', () => {
    expect({ inner: { a: 1, b: 2 } }).not.toMatchObject({ inner: expect.toBeSameAs({ a: 1 }) })
  })
})

describe('registration', () => {
  test('extend registers sets and plain definitions, and returns the expect that has them', async () => {
    const extended = extend(expect, defineMatchers({ toBeOne: (n) => n === 1 }), { toBeTwo: (n) => n === 2 })
    expect(extended === expect).toBe(host !== 'playwright')
    extended(1).toBeOne()
    expect(await messageOf(() => extended(1).toBeTwo())).toBe('expected 1 to be two')
  })

  test('a set can be spread into another, and called with the state of a raw matcher', () => {
    const spread = extend(base, defineMatchers({ ...matchers }))
    const expect = extendPlainly(spread, {
      toBeEvenRaw(received) {
        return matchers.toBeDivisibleBy.call(this, received, 2)
      },
    })
    expect(4).toBeEvenRaw()
    expect(5).not.toBeEvenRaw()
  })

  test('bad input names its cause', () => {
    expect(() => defineMatchers({ toBeOdd: 5 })).toThrow('The matcher toBeOdd must be a function')
    expect(() => defineMatchers(() => true)).toThrow('Expected an object of matcher functions')
    expect(() => extend(matchers, expect)).toThrow("with your runner's expect first")
  })
})

test('every host has the same utils', async () => {
  const expect = extend(base, {
    toUseUtils(value, subset) {
      const { utils } = this
      const colours = ['EXPECTED_COLOR', 'RECEIVED_COLOR', 'INVERTED_COLOR', 'BOLD_WEIGHT', 'DIM_COLOR']
      const parts = () => [
        utils.matcherHint('toUseUtils'),
        ...colours.map((colour) => utils[colour]('tint')),
        ...['printExpected', 'printReceived', 'stringify'].map((name) => utils[name](71)),
        utils.printWithType('Value', 71, String),
        utils.diff({ a: 'old' }, { a: 'new' }),
      ]
      const testers = [...this.customTesters, utils.iterableEquality, utils.subsetEquality]
      return { pass: this.equals(value, subset, testers), message: () => parts().join(' ') }
    },
  })
  expect({ a: new Set([1]), b: { c: 1, d: 2 } }).toUseUtils({ a: new Set([1]), b: { c: 1 } })
  expect(await messageOf(() => expect({ a: new Set([1]) }).toUseUtils({ a: new Set([2]) }))).toMatch(
    /toUseUtils.*( tint){5}( 71){3} [^]*[nN]umber[^]*- +"a": "old",\n\+ +"a": "new"/,
  )
})
