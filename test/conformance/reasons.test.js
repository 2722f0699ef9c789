import { describe, expect as base, host, mock, test } from '#host'
import { defineMatchers, extend } from 'matchwright'
import { failureOf } from './failure.js'
import { isLimited } from './limits.js'

const expect = extend(
  extend(base, {
    toBeLikeElsewhere(received, expected) {
      return this.matchers.toEqual(received, expected)
    },
  }),
  {
    toBeMultipleOf: (n, divisor) => n % divisor === 0,
    toBeWord: (text) => ({ pass: /^\w+$/.test(text), message: () => 'it is no word' }),
    toHoldJson(text, how, expected) {
      return this.matchers[how](JSON.parse(text), expected)
    },
    toHoldNoted(text, expected) {
      const result = this.matchers.toEqual(JSON.parse(text), expected)
      return { ...result, message: () => `bad payload. ${result.message()}` }
    },
    toHaveLabels: ({ labels }, expected) => ({
      pass: false,
      message: 'wrong labels',
      actual: labels,
      expected,
    }),
    toBeSound({ size, parts }) {
      return this.all({
        size: this.matchers.toBeMultipleOf(size, 2),
        parts: this.matchers.toEqual(parts, ['a']),
      })
    },
  },
)

/** The failure as a reporter would show it. Hosts that are built on Chai draw the diff later, from the values. */
async function reportOf(action) {
  const { message, actual, expected, diff } = await failureOf(action)
  if (diff || !expected) return `${message}\n${diff}`
  let drawn
  base.extend({
    toDraw() {
      drawn = this.utils.printDiffOrStringify(actual, expected)
      return { pass: true }
    },
  })
  base(0).toDraw()
  return `${message}\n${drawn}`
}

/** What stands beside `matcher` once it has failed to match `value`. */
function reasonFor(value, matcher) {
  expect([value]).not.toEqual([matcher])
  return /> \((.*)\)$/.exec(matcher.toAsymmetricMatcher())?.[1]
}

test('a mismatch shows the arguments and the reason', async () => {
  expect(await reportOf(() => expect({ n: 1 }).toEqual({ n: expect.toBeMultipleOf(7) }))).toMatch(
    isLimited('position') ? /toBeMultipleOf[^]*7/ : 'toBeMultipleOf<7> (expected 1 to be multiple of 7)',
  )
})

if (!isLimited('position')) {
  describe('the reason', () => {
    test('of a delegated comparison is the path and both leaves', () => {
      const text = '{"id":1,"grant":{"role":"viewer","since":3}}'
      const grant = { role: 'editor', since: 3 }
      for (const [how, expected] of [
        ['toEqual', { id: 1, grant }],
        ['toEqual', { id: expect.any(Number), grant }],
        ['toStrictEqual', { id: 1, grant }],
        ['toMatchObject', { grant: { role: 'editor' } }],
        ['toBeLikeElsewhere', { id: 1, grant }],
      ]) {
        expect(reasonFor(text, expect.toHoldJson(how, expected))).toMatch(
          /^for "[^]*": grant\.role: "viewer" should be "editor"$/,
        )
      }
      expect(reasonFor('[1]', expect.toHoldNoted([2]))).toBe('for "[1]": bad payload. [0]: 1 should be 2')
    })

    test('has the difference of any actual and expected', () => {
      expect(reasonFor({ labels: ['a'] }, expect.toHaveLabels(['b']))).toBe(
        'for { labels: ["a"] }: wrong labels; [0]: "a" should be "b"',
      )
    })

    test('has each part of a combination', () => {
      expect(reasonFor({ size: 1, parts: ['b'] }, expect.toBeSound())).toMatch(
        /: size: expected 1 to be multiple of 2; parts: \[0]: "b" should be "a"$/,
      )
    })

    test('names its value', () => {
      expect(reasonFor('a b', expect.toBeWord())).toBe('for "a b": it is no word')
    })

    test('is gone once the matcher has matched', () => {
      const matcher = expect.toBeMultipleOf(3)
      expect(reasonFor(10, matcher)).toBe('expected 10 to be multiple of 3')
      expect([9]).toEqual([matcher])
      expect(matcher.toAsymmetricMatcher()).toBe('toBeMultipleOf<3>')
    })

    test('is left out where one matcher stands beside several values', async () => {
      const even = expect.toBeMultipleOf(2)
      for (const values of [
        [1, 3],
        [2, 3],
        [3, 2],
      ])
        // prettier-ignore
        expect(await reportOf(() => expect(values).toEqual([even, even]))).not.toMatch('to be multiple')
      expect(await reportOf(() => expect([5]).toEqual([even]))).toMatch('(expected 5 to be multiple of 2)')
    })

    test('stays with its own matcher, among others like it', async () => {
      const report = await reportOf(() => expect([1, 3]).toEqual([1, 3].map(() => expect.toBeMultipleOf(2))))
      expect(report).toMatch(/expected 1 to be multiple[^]*expected 3 to be multiple/)
    })

    test('is kept for an array, whose place the arguments do not take', async () => {
      const report = await reportOf(() => expect({ list: [1] }).toEqual({ list: expect.toBeMultipleOf(77) }))
      expect(report).toMatch('toBeMultipleOf<77> (expected [1] to be multiple of 77)')
    })

    // Rstest draws one diff of the arguments against the list of calls.
    if (isLimited('mocks') || host === 'rstest') return

    test("beside a mock's call is about that call", async () => {
      const save = mock()
      save('a b')
      expect(await reportOf(() => expect(save).toHaveBeenCalledWith(expect.toBeWord()))).toMatch('no word')
      save('c d')
      const report = await reportOf(() => expect(save).toHaveBeenCalledWith(expect.toBeWord()))
      // Vitest 5 compares again as it prints each call, and so has a reason for each.
      const [first, second = ''] = report.split(/2nd .* call/)
      expect(first).not.toMatch('for "c d"')
      expect(second).not.toMatch('for "a b"')
      if (!second) expect(report).not.toMatch('no word')
    })

    test('does not come from an earlier assertion', async () => {
      const word = expect.toBeWord()
      expect('a b').not.toEqual(word)
      const report = await reportOf(() => expect(mock()).toHaveBeenLastCalledWith(word))
      // The Chai plugin counts no assertions, so it cannot tell. The reason must then name its value.
      if (host === 'vitest-expect') expect(report).not.toMatch(/(?<!for "a b": )it is no word/)
      else expect(report).not.toMatch('a b')
    })

    // Without a global `expect`, nothing leads from Jest's state to the asymmetric forms.
    if (['jest', 'expect'].includes(host) && !globalThis.expect) return
    if (isLimited('recording')) return

    test('is there from the first comparison, when the set went straight to expect.extend', async () => {
      expect.extend(
        defineMatchers({ toBeShort: (text) => text?.length < 3, toBeTiny: (text) => text?.length < 2 }),
      )
      const save = mock()
      save('ok', 'long')
      const shorts = await reportOf(() =>
        expect(save).toHaveBeenCalledWith(expect.toBeShort(), expect.toBeShort()),
      )
      expect(shorts.match(/expected "\w+" to be short/g)).toEqual(['expected "long" to be short'])
      const tinies = await reportOf(() =>
        expect([['a', 'b'], 'cd']).toEqual([expect.toBeTiny(), expect.toBeTiny()]),
      )
      expect(tinies).toMatch(/\["a", "b"] to be tiny[^]*"cd" to be tiny/)
    })
  })
}
