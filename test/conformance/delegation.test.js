import { describe, expect as base, host, mock, test } from '#host'
import { defineMatchers, extend } from 'matchwright'
import { extendPlainly, failureOf, messageOf, pause } from './failure.js'
import { isLimited } from './limits.js'

const first = extend(
  base,
  defineMatchers({
    toDelegate(received, name, ...args) {
      return this.matchers[name](received, ...args)
    },
    toOppose(received, name, ...args) {
      const result = this.matchers[name](received, ...args)
      return { ...result, pass: !result.pass }
    },
    toBeBetweenTwice(received, low, high) {
      const above = this.matchers.toBeGreaterThan(received, low)
      return above.pass ? this.matchers.toBeLessThan(received, high) : above
    },
    toEqualWithNote(received, expected) {
      const result = this.matchers.toEqual(received, expected)
      return { ...result, message: () => `Note. ${result.message()}` }
    },
    toBeSameByTesters(received, expected) {
      return this.isEqual(received, expected)
    },
    toBeSiblingOf: (received, other) => received === other,
    toArriveLater: async (received) => received === 'here',
    toForgetAwait(received) {
      return !this.matchers.toArriveLater(received).pass
    },
  }),
)
const second = extend(
  first,
  defineMatchers({
    toComeFromElsewhere(received) {
      return typeof received === 'string' ? received === 'away' : this.refuse('a string')
    },
    toComeFromElsewhereLater: async (received) => received === 'away',
    toAssertInside(received) {
      expect(received).toBe('never')
      return true
    },
  }),
)
const raw = {
  toBeRaw(received) {
    return { pass: received === 'raw', message: () => `raw: negated ${Boolean(this.isNot)}` }
  },
  toHold(received, check) {
    return { pass: check(received), message: () => 'it does not hold' }
  },
}
const expect = extendPlainly(second, raw)

class Money {
  constructor(cents, note) {
    Object.assign(this, { cents, note })
  }
}
expect.addEqualityTesters?.([
  (a, b) => (a instanceof Money && b instanceof Money ? a.cents === b.cents : undefined),
])

const SINCE_VITEST_3 = [
  'toBeOneOf',
  'toHaveBeenCalledExactlyOnceWith',
  'toHaveBeenCalledBefore',
  'toHaveBeenCalledAfter',
]

const thrower = () => {
  throw new RangeError('too far')
}

/**
 * [name, [received, ...arguments] that match, and that do not]. Made anew in each test, since Vitest 5 clears
 * mocks between tests.
 */
function makeCases() {
  const cases = [
    ['toBe', [1, 1], [{}, {}]],
    ['toEqual', [new Set([1]), new Set([1])], [new Set([1]), new Set([2])]],
    ['toStrictEqual', [{ a: 1 }, { a: 1 }], [{ a: undefined }, {}]],
    ['toMatchObject', [{ a: 1, b: 2 }, { a: 1 }], [{ a: 1 }, { a: 2 }]],
    ['toMatch', ['abc', /b/], ['abc', 'z']],
    ['toContain', [[1], 1], [[1], 2]],
    ['toContainEqual', [[{ a: 1 }], { a: 1 }], [[{ a: 1 }], { a: 2 }]],
    ['toHaveLength', ['ab', 2], [[], 1]],
    ['toHaveProperty', [{ a: { b: 1 } }, 'a.b', 1], [{ a: 1 }, 'b']],
    ['toBeInstanceOf', [new Money(1), Money], [{}, Money]],
    ['toBeDefined', [null], [undefined]],
    ['toBeUndefined', [undefined], [null]],
    ['toBeNull', [null], [undefined]],
    ['toBeNaN', [NaN], [1]],
    ['toBeTruthy', [1], [0]],
    ['toBeFalsy', [0], [1]],
    ['toBeCloseTo', [0.1 + 0.2, 0.3], [1, 2]],
    ['toBeGreaterThan', [2, 1], [1, 1]],
    ['toBeGreaterThanOrEqual', [1, 1], [0, 1]],
    ['toBeLessThan', [1, 2], [1, 1]],
    ['toBeLessThanOrEqual', [1, 1], [2, 1]],
    ['toThrow', [thrower], [() => {}]],
    ['toThrow', [thrower, 'far'], [thrower, 'near']],
    ['toThrow', [thrower, RangeError], [() => {}, RangeError]],
    ['toBeSiblingOf', [1, 1], [1, 2]],
    ['toComeFromElsewhere', ['away'], ['home']],
    ['toBeRaw', ['raw'], ['cooked']],
  ] // prettier-ignore

  if (!isLimited('testers'))
    cases.push(['toEqual', [new Money(1, 'a'), new Money(1, 'b')], [new Money(1), new Money(2)]])
  if (isLimited('mocks')) return cases

  const called = mock(() => 'result')
  called('argument')
  cases.push(
    ['toHaveBeenCalled', [called], [mock()]],
    ['toHaveBeenCalledTimes', [called, 1], [called, 2]],
    ['toHaveBeenCalledWith', [called, 'argument'], [called, 'other']],
    ['toHaveBeenLastCalledWith', [called, 'argument'], [called, 'other']],
    ['toHaveBeenNthCalledWith', [called, 1, 'argument'], [called, 2, 'argument']],
    ['toHaveReturned', [called], [mock()]],
    ['toHaveReturnedTimes', [called, 1], [called, 2]],
    ['toHaveReturnedWith', [called, 'result'], [called, 'other']],
    ['toHaveLastReturnedWith', [called, 'result'], [called, 'other']],
    ['toHaveNthReturnedWith', [called, 1, 'result'], [called, 1, 'other']],
  ) // prettier-ignore

  if (host === 'vitest') {
    const later = mock()
    later()
    const resolving = mock(() => Promise.resolve('done'))
    void resolving()
    cases.push(
      ['toBeOneOf', [1, [1, 2]], [3, [1, 2]]],
      ['toBeTypeOf', [1, 'number'], [1, 'string']],
      ['toSatisfy', [1, (n) => n === 1], [2, (n) => n === 1]],
      ['toHaveBeenCalledOnce', [called], [mock()]],
      ['toHaveBeenCalledExactlyOnceWith', [called, 'argument'], [called, 'other']],
      ['toHaveBeenCalledBefore', [called, later], [later, called]],
      ['toHaveBeenCalledAfter', [later, called], [called, later]],
      ['toHaveResolved', [resolving], [mock()]],
      ['toHaveResolvedTimes', [resolving, 1], [resolving, 2]],
      ['toHaveResolvedWith', [resolving, 'done'], [resolving, 'other']],
      ['toHaveLastResolvedWith', [resolving, 'done'], [resolving, 'other']],
      ['toHaveNthResolvedWith', [resolving, 1, 'done'], [resolving, 1, 'other']],
    ) // prettier-ignore
  }

  // Vitest 2 lacks a few.
  return cases.filter(([name]) => !SINCE_VITEST_3.includes(name) || expect.toBeOneOf)
}

describe("delegating gives the matcher's own verdict and message", () => {
  for (const [index, [name]] of makeCases().entries()) {
    test(`${index}: ${name}`, async () => {
      const [, [good, ...goodArgs], [bad, ...badArgs]] = makeCases()[index]
      await pause() // for the mock's promise to settle
      expect(good).toDelegate(name, ...goodArgs)
      expect(bad).not.toDelegate(name, ...badArgs)
      expect(bad).toOppose(name, ...badArgs)
      expect(good).not.toOppose(name, ...goodArgs)
      expect(good).toEqual(expect.toDelegate(name, ...goodArgs))
      expect(bad).toEqual(expect.not.toDelegate(name, ...badArgs))
      expect(good).not.toEqual(expect.not.toDelegate(name, ...goodArgs))
      expect(bad).not.toEqual(expect.toDelegate(name, ...badArgs))

      // Jest adds the thrown error's stack, and we add the diff that Vitest draws only for its own errors.
      const gist = async (action) =>
        (await messageOf(action)).replace(/\n+( +at |- Expected: ?\n)[^]*/, '').trim()
      const plain = await gist(() => expect(bad)[name](...badArgs))
      const negated = await gist(() => expect(good).not[name](...goodArgs))
      expect(await gist(() => expect(bad).toDelegate(name, ...badArgs))).toBe(plain)
      expect(await gist(() => expect(bad).not.toOppose(name, ...badArgs))).toBe(plain)
      expect(await gist(() => expect(good).not.toDelegate(name, ...goodArgs))).toBe(negated)
      expect(await gist(() => expect(good).toOppose(name, ...goodArgs))).toBe(negated)
    })
  }
})

describe('misuse stays an error, however the verdict is negated', () => {
  const misuses = [
    [() => {}, 'toHaveBeenCalled'],
    [5, 'toHaveLength', 1],
    [null, 'toHaveLength', 1],
    [null, 'toContain', 1],
    [{}, 'toBeInstanceOf', 5],
    [5, 'toThrow'],
    [5, 'toThrow', TypeError],
    [5, 'toMatch', 'a'],
    ['5', 'toBeGreaterThan', 1],
    [1, 'toAssertInside'],
    [[1], 'toEqual', [expect.toAssertInside()]],
    [{}, 'toBeInstanceOf', () => {}],
    [{ id: 1 }, 'toEqual', { id: expect.toHold((id) => expect(id).toEqual('a')) }],
    [{ id: 1 }, 'toMatchObject', { id: expect.toHold((id) => expect({ id }).toMatchObject({ id: 2 })) }],
    [[1], 'toContainEqual', expect.toHold((id) => expect(id).toBeRaw())],
    [1, 'toHold', (id) => expect(id).toBe(2)],
    [1, 'toHold', (id) => expect(id).toHold(() => false)],
    [{ get id() { return expect(1).toEqual(2) } }, 'toHaveProperty', 'id', 1],
  ] // prettier-ignore
  for (const [index, [received, name, ...args]] of misuses.entries()) {
    test(`${index}: ${name}`, () => {
      for (const outer of ['toDelegate', 'toOppose']) {
        expect(() => expect(received)[outer](name, ...args)).toThrow()
        expect(() => expect(received).not[outer](name, ...args)).toThrow()
        expect(() => expect([received]).not.toEqual([expect[outer](name, ...args)])).toThrow()
      }
    })
  }

  test("another matcher's refusal is passed on", async () => {
    expect(await messageOf(() => expect(5).toOppose('toComeFromElsewhere'))).toBe(
      'toComeFromElsewhere needs a string, but received 5',
    )
    expect([5]).not.toEqual([expect.toOppose('toComeFromElsewhere')])
  })

  test('an unknown name is named', async () => {
    for (const name of ['toEqaul', 'withTest', 'constructor']) {
      expect(await messageOf(() => expect(1).not.toDelegate(name))).toMatch(
        `toDelegate uses this.matchers.${name}, but no matcher has that name`,
      )
    }
  })
})

test('one matcher can delegate several times', async () => {
  expect(2).toBeBetweenTwice(1, 3)
  expect(0).not.toBeBetweenTwice(1, 3)
  expect(4).not.toBeBetweenTwice(1, 3)
  expect(await messageOf(() => expect(4).toBeBetweenTwice(1, 3))).toMatch(/less ?than/i)
  expect(await messageOf(() => expect(2).not.toBeBetweenTwice(1, 3))).toMatch(/not.*less ?than/i)
})

test('an amended result keeps its diff', async () => {
  const error = await failureOf(() => expect({ a: 1 }).toEqualWithNote({ a: 2 }))
  expect(error.message).toMatch(/^Note\. /)
  // Bun's errors have only their text.
  if (host === 'bun') return expect(error.message).toMatch(/- +"a": 2,\n\+ +"a": 1,/)
  const { actual, expected } = error.matcherResult ?? error
  expect({ actual, expected }).toEqual({ actual: { a: 1 }, expected: { a: 2 } })
})

test('the function given to toThrow runs once', async () => {
  let calls = 0
  const action = () => {
    calls++
    thrower()
  }
  expect(action).toDelegate('toThrow')
  expect(action).not.toOppose('toThrow')
  await failureOf(() => expect(action).not.toDelegate('toThrow'))
  await failureOf(() => expect(action).toDelegate('toThrow', 'near'))
  expect(calls).toBe(4)
})

if (!isLimited('testers'))
  test('isEqual honours registered testers', () => {
    expect(new Set([new Money(1, 'a')])).toBeSameByTesters(new Set([new Money(1, 'b')]))
    expect(new Money(1)).not.toBeSameByTesters(new Money(2))
  })

test('delegating to an async matcher gives a promise of its result', async () => {
  for (const [name, good] of [
    ['toArriveLater', 'here'],
    ['toComeFromElsewhereLater', 'away'],
  ]) {
    await expect(good).toDelegate(name)
    await expect('lost').not.toDelegate(name)
    expect(await messageOf(() => expect('lost').toDelegate(name))).toMatch(/^expected "lost" to .* later$/)
    expect(await messageOf(() => expect(good).not.toDelegate(name))).toMatch(/ not to .* later$/)
  }
})

test("reading an async matcher's verdict without await is an error", async () => {
  expect(await messageOf(() => expect('here').toForgetAwait())).toMatch(
    'await this.matchers.toArriveLater(value)',
  )
})

if (!isLimited('snapshots') && !isLimited('position'))
  test('a snapshot matcher is an error in asymmetric position', async () => {
    expect(await messageOf(() => expect(1).toEqual(expect.toDelegate('toMatchSnapshot')))).toMatch(
      'toMatchSnapshot cannot be used in asymmetric position',
    )
  })

if (!isLimited('counting')) {
  test('counts as one assertion', async () => {
    expect.assertions(4)
    expect(2).toBeBetweenTwice(1, 3)
    expect(4).not.toBeBetweenTwice(1, 3)
    expect([2]).toEqual([expect.toBeBetweenTwice(1, 3)])
    await expect('away').toDelegate('toComeFromElsewhereLater')
  })
}

test('a refusal keeps what a caller added to it, and takes the label once', async () => {
  const expect = extend(
    base,
    defineMatchers({
      toNeedText() {
        return this.refuse('a string')
      },
      toAmend(received) {
        try {
          return this.matchers.toNeedText(received)
        } catch (error) {
          error.message += ' (in toAmend)'
          throw error
        }
      },
    }),
  )
  const text = 'toNeedText needs a string, but received 1 (in toAmend)'
  expect(await messageOf(() => expect(1).toAmend())).toBe(text)
  if (['jest', 'expect', 'bun'].includes(host)) return
  // Vitest 3 does not pass a label on.
  const label = (await messageOf(() => expect(1, 'title').toNeedText())).startsWith('title') ? 'title: ' : ''
  expect(await messageOf(() => expect(1, 'title').toAmend())).toBe(label + text)
})

test('this.matchers lists nothing of its own', () => {
  const expect = extend(
    base,
    defineMatchers({
      toListNoKeys() {
        return this.matchers.toEqual(Object.keys(this.matchers), [])
      },
    }),
  )
  expect(1).toListNoKeys()
})

test('wording a reversed result does not run an async matcher again', async () => {
  let runs = 0
  const counted = { toBeCounted: async () => ++runs > 0 }
  const reversing = {
    async toBeUncounted(value) {
      const { pass, message } = await this.matchers.toBeCounted(value)
      return { pass: !pass, message }
    },
  }
  for (const sets of [[counted, reversing], [{ ...counted, ...reversing }]]) {
    runs = 0
    expect(await messageOf(() => extend(base, ...sets)(1).toBeUncounted())).toBe(
      'expected 1 not to be counted',
    )
    await pause(5)
    expect(runs).toBe(1)
  }
})

test('a matcher can call itself, and is told when that has no end', async () => {
  const expect = extend(base, {
    toBeAllOnes(tree) {
      return Array.isArray(tree)
        ? this.all(tree.map((branch) => this.matchers.toBeAllOnes(branch)))
        : tree === 1
    },
    toLoop(value) {
      return this.matchers.toLoop({ ...value })
    },
  })
  expect([1, [1, [1]]]).toBeAllOnes()
  expect([1, [1, [2]]]).not.toBeAllOnes()
  expect(await messageOf(() => expect({}).not.toLoop())).toMatch(
    /^toLoop calls itself through this.matchers.toLoop/,
  )
})

test('a recursion ends at 1,000 levels, or with the stack, whichever way it goes round', async () => {
  const first = extend(base, {
    toCountDown(n) {
      return n === 0 || this.matchers.toCountDown(n - 1)
    },
    async toSpin(n) {
      await null
      return this.matchers.toSpin(n)
    },
    toPing(n) {
      return this.matchers.toBe(n, n).pass && this.matchers.toPong(n)
    },
  })
  const expect = extend(first, {
    toPong(n) {
      return this.matchers.toPing(n)
    },
  })
  expect(1000).toCountDown()
  expect(await messageOf(() => expect(1001).toCountDown())).toMatch(/^toCountDown calls .*1,000 levels/)
  if (!isLimited('rejections'))
    expect(await messageOf(() => expect(1).toSpin())).toMatch(/^toSpin calls .*1,000 levels/)
  // Each level would be a step in Playwright's report.
  if (host === 'playwright') return
  for (let round = 0; round < 3; round++)
    expect(await messageOf(() => expect(1).not.toPing())).toMatch(/^toP[io]ng calls itself .* levels/)
  expect(3).toCountDown()
})

test("a result's meta survives delegation", async () => {
  const meta = { file: 'a.png' }
  const noting = { toNote: () => ({ pass: false, message: () => 'no', meta }) }
  let seen
  const reading = {
    toReadMeta(value) {
      seen = this.all([this.matchers.toNote(value)])
      return seen.pass
    },
  }
  extend(base, { ...noting, ...reading })(1).not.toReadMeta()
  expect(seen.meta).toBe(meta)

  seen = undefined
  extend(extend(base, noting), reading)(1).not.toReadMeta()
  expect(seen.meta).toBe(meta)

  // That of a plain matcher is only to be had from the host's failure, and Bun and Vitest before 4.1 leave it out.
  const plain = extend(extendPlainly(base, noting), reading)
  await failureOf(() => plain(1).toReadMeta())
  const error = await failureOf(() => plain(1).toNote())
  expect(seen.meta).toBe((error.matcherResult ?? error.__vitest_error_context__)?.meta)
})

test('a matcher that replaces a built-in reaches the original by that name', async () => {
  // It accepts whatever the original does, since the files of a run may share one expect.
  const definitions = {
    toBeLessThanOrEqual(value, limit) {
      return this.matchers.toBeAtMost(typeof value === 'symbol' ? Number(value.description) : value, limit)
    },
    toBeAtMost(value, limit) {
      return this.matchers.toBeLessThanOrEqual(value, limit)
    },
  }
  // Setup files run again for each test file.
  const expect = extend(extend(base, definitions), definitions)
  expect(Symbol(1)).toBeLessThanOrEqual(2)
  expect(Symbol(3)).not.toBeLessThanOrEqual(2)
  expect(await messageOf(() => expect(Symbol(3)).toBeLessThanOrEqual(2))).toMatch(/less ?than/i)
})
