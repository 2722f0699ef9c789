import { describe, expect as base, host, test } from '#host'
import { extend } from 'matchwright'
import { failureOf, messageOf } from './failure.js'
import { isLimited } from './limits.js'

const expect = extend(base, {
  toCombine(value, kind, results) {
    return this[kind](results(this.matchers, value))
  },
  toBeAbove: (value, low) => value > low,
  toBeAboveLater: async (value, low) => value > low,
})
const above = (...lows) => (matchers, value) => lows.map((low) => matchers.toBeAbove(value, low)) // prettier-ignore

describe('this.all and this.any', () => {
  const LISTS = [[], [true], [false], [true, true], [true, false], [false, true], [false, false]]
  for (const [kind, method] of [
    ['all', 'every'],
    ['any', 'some'],
  ]) {
    test(`${kind} agrees with ${method}, for booleans and results in any iterable or object`, async () => {
      for (const list of LISTS) {
        const forms = [
          () => list,
          () => new Set(list),
          (matchers) => ({ ...list.map((pass) => matchers.toBe(pass, true)) }),
          (matchers) => list.map((pass) => matchers.toBe(pass, true)).values(),
          () => list.map((pass) => ({ pass })),
        ]
        for (const results of forms) {
          const assertion = (passing) => (passing === list[method](Boolean) ? expect(1) : expect(1).not)
          assertion(true).toCombine(kind, results)
          await failureOf(() => assertion(false).toCombine(kind, results))
        }
      }
    })
  }

  test("a failure has the matcher's sentence, and each part that decided it under its position", async () => {
    expect(await messageOf(() => expect(5).toCombine('all', above(1, 7, 2, 9)))).toMatch(
      /^expected 5 to combine .*\n\n2. expected 5 to be above 7\n\n4. expected 5 to be above 9$/,
    )
    expect(await messageOf(() => expect(5).not.toCombine('any', above(9, 2)))).toMatch(
      /^expected 5 not to combine .*\n\n2. expected 5 not to be above 2$/,
    )
    expect(await messageOf(() => expect(5).toCombine('all', () => [true, false]))).toMatch(
      /\n\n2. was false$/,
    )
    expect(await messageOf(() => expect(5).toCombine('any', () => [false, false]))).not.toMatch('\n')
  })

  test('the keys of an object name its parts', async () => {
    const parts = (matchers, n) => ({
      low: matchers.toBeAbove(n, 1),
      high: matchers.toBeAbove(n, 9),
      even: false,
    })
    expect(await messageOf(() => expect(5).toCombine('all', parts))).toMatch(
      /^expected 5 to combine .*\n\n• high: expected 5 to be above 9\n\n• even: was false$/,
    )
    expect(5).not.toCombine('all', () => ({ [Symbol('hidden')]: false }))
    expect(5).not.toCombine('all', () => ({ pass: true, message: false }))
  })

  test("a list inside a list is indented, and does not repeat the matcher's sentence", async () => {
    const expect = extend(base, {
      toBeInner(n) {
        return this.all([n > 0, this.matchers.toBeAbove(n, 7)])
      },
      toBeOuter(n) {
        return this.all({ inner: this.matchers.toBeInner(n), either: this.any({ small: n < 2, big: n > 8 }) })
      },
      toBeOutermost(n) {
        return this.all([this.matchers.toBeInner(n)])
      },
    })
    expect((await messageOf(() => expect(5).toBeOuter())).split('\n\n')).toEqual([
      'expected 5 to be outer',
      '• inner: expected 5 to be inner',
      '   2. expected 5 to be above 7',
      '• either: 2 of 2 parts failed',
      '   • small: was false',
      '   • big: was false',
    ])
    expect(await messageOf(() => expect(5).toBeOutermost())).toMatch('inner\n\n   2. expected 5')
  })

  test('the sentence is right when the definition reverses the verdict', async () => {
    const expect = extend(base, {
      toBeAboveNone(n, ...lows) {
        const { pass, message } = this.any(lows.map((low) => this.matchers.toBeAbove(n, low)))
        return { pass: !pass, message }
      },
    })
    expect(await messageOf(() => expect(5).toBeAboveNone(9, 2))).toBe(
      'expected 5 to be above none 9, 2\n\n2. expected 5 not to be above 2',
    )
  })

  test('a lone part keeps its whole message, its actual and expected, and its meta', async () => {
    const part = { pass: false, message: () => 'one\n  two', actual: [1], expected: [2], meta: { id: 7 } }
    const error = await failureOf(() => expect(1).toCombine('all', () => [true, part]))
    expect(error.message).toMatch('\n\n2. one\n  two')
    if (host === 'bun') return
    const { actual, expected } = error.matcherResult ?? error
    expect({ actual, expected }).toEqual({ actual: [1], expected: [2] })
    if (error.matcherResult) expect(error.matcherResult.meta).toEqual({ id: 7 })
  })

  test('where all decide, it lists them', async () => {
    expect(await messageOf(() => expect(5).toCombine('any', above(7, 9)))).toMatch(
      /^expected 5 to combine .*\n\n1. expected 5 to be above 7\n\n2. expected 5 to be above 9$/,
    )
    expect(await messageOf(() => expect(5).not.toCombine('all', above(1, 2)))).toMatch(
      /\n1. expected 5 not to be above 1\n\n2. expected 5 not to be above 2$/,
    )
    const many = Array.from({ length: 500 }, (_, index) => index + 10)
    expect(await messageOf(() => expect(5).toCombine('any', above(...many)))).toMatch(
      /\n10\. .*\n\n… 490 more$/,
    )
  })

  test('a listed comparison shows where it differs', async () => {
    const wide = (last) => ({ a: 'a'.repeat(40), b: 2, c: 3, last })
    const either = (matchers, value) => ['left', 'right'].map((last) => matchers.toEqual(value, wide(last)))
    expect(await messageOf(() => expect(wide('up')).toCombine('any', either))).toMatch(/"left"[^]*"right"/)
  })

  test('a generator is read no further than the deciding result', () => {
    expect(null).not.toCombine('all', function* (_, value) {
      yield value !== null
      yield value.length > 0
    })
  })

  test('anything but results and booleans is an error', async () => {
    for (const kind of ['all', 'any']) {
      const complaint = (results) => messageOf(() => expect(1).not.toCombine(kind, results))
      expect(await complaint(() => [kind === 'any', undefined])).toMatch(
        `toCombine gave this.${kind} undefined`,
      )
      expect(await complaint(() => true)).toMatch('It takes a list')
      expect(await complaint((matchers) => [matchers.toBeAboveLater(1, 0)])).toMatch('Await them first')
      expect(await complaint(() => Promise.all([false]))).toMatch('Await them first')
      expect(await complaint((matchers) => ({ big: matchers.toBeAboveLater(1, 0) }))).toMatch('{ big: await')
      expect(await complaint(() => ({ size: 0 }))).toMatch(`gave this.${kind} 0 for size`)
      for (const noParts of [new Date(), (async function* () {})(), { pass: false, message: () => '' }])
        expect(await complaint(() => noParts)).toMatch('It takes a list or a plain object')
    }
  })
})

describe('a result that is ignored', () => {
  async function warningsOn(definitions, use) {
    const { warn } = console
    const warnings = []
    console.warn = (text) => warnings.push(text)
    try {
      await use(extend(base, definitions))
    } finally {
      console.warn = warn
    }
    return warnings
  }

  const warningsOf = (definition, ...values) =>
    warningsOn({ toBeSmall: definition }, async (expect) => {
      for (const value of values) await failureOf(() => expect(value).toBeSmall()).catch(() => {})
    })

  test('is warned of whenever the assertion passes', async () => {
    const careless = () => ({
      toLack(list, item) { return !this.matchers.toContain(list, item) },
      toBeEither(n) { const [a, b] = [1, 2].map((m) => this.matchers.toBe(n, m)); return a || b },
      toFailBoth(n) { return !this.all([n > 0, n < 0]) },
      toBeBothWays(n) { return this.all([n < 0]) && this.all([n > 0]) },
      toHold(list, item) { return !this.matchers.toLack(list, item).pass },
      toBeLate: async () => false,
      toBeEarly(n) { return !this.matchers.toBeLate(n) },
    }) // prettier-ignore
    for (const [use, name, source] of [
      [(expect) => expect([1]).not.toLack(2), 'toLack', 'matchers.toContain'],
      [(expect) => expect([1]).toHold(2), 'toLack', 'matchers.toContain'],
      ...(isLimited('position') || isLimited('recording')
        ? []
        : [[(expect) => expect([[1]]).not.toEqual([expect.toLack(2)]), 'toLack', 'matchers.toContain']]),
      [(expect) => expect(2).not.toBeEither(), 'toBeEither', 'matchers.toBe'],
      [(expect) => expect(1).not.toFailBoth(), 'toFailBoth', 'all'],
      [(expect) => expect(1).toBeBothWays(), 'toBeBothWays', 'all'],
      [(expect) => expect(1).not.toBeEarly(), 'toBeEarly', 'matchers.toBeLate'],
    ]) {
      expect(await warningsOn(careless(), use)).toEqual([
        expect.stringContaining(`${name} passed, but ignored a result of this.${source}.`),
      ])
    }
    expect(await warningsOn(careless(), (expect) => failureOf(() => expect([1]).toLack(2)))).toEqual([])
  })

  test('is not, under .not or in another matcher, when every result was used', async () => {
    const sound = {
      toBeIn(n) { return this.all({ low: this.matchers.toBeGreaterThan(n, 0), high: this.matchers.toBeLessThan(n, 9) }) },
      toBeOut(n) { return !this.matchers.toBeIn(n).pass },
      async toBeInLater(n) { return this.matchers.toBeIn(n) },
      async toAllBeIn(list) { return this.all(await Promise.all(list.map((n) => this.matchers.toBeInLater(n)))) },
      toBeInSoon(n) { return this.matchers.toBeInLater(n) },
    } // prettier-ignore
    const warnings = await warningsOn(sound, async (expect) => {
      expect(50).not.toBeIn()
      expect(50).toBeOut()
      expect(5).not.toBeOut()
      expect([50, 5]).toContainEqual(expect.toBeIn())
      await expect([5, 50]).not.toAllBeIn()
      await expect(50).not.toBeInSoon()
    })
    expect(warnings).toEqual([])
  })

  test('is warned of once, with the fix', async () => {
    const careless = [
      function (n) { return this.matchers.toBeLessThan(n, 9) && this.matchers.toBeGreaterThan(n, 0) },
      function (n) { return [n].every((member) => this.matchers.toBeLessThan(member, 9)) },
      async function (n) { return Boolean(await this.matchers.toBeLessThan(n, 9)) },
    ] // prettier-ignore
    for (const definition of careless) {
      expect(await warningsOf(definition, 5)).toEqual([])
      expect(await warningsOf(definition, 50, 60)).toEqual([
        expect.stringMatching(/toBeSmall passed, but ignored .*this.matchers.toBeLessThan.*this.all/),
      ])
    }
  })

  test('is not, when it was read, combined or returned', async () => {
    const sound = [
      function (n) { return !this.matchers.toBeLessThan(n, 9).pass },
      function (n) { return { ...this.matchers.toBeLessThan(n, 9), pass: true } },
      function (n) { return this.any([this.matchers.toBe(n, 50), this.matchers.toBeLessThan(n, 9)]) },
      function (n) { return [this.matchers.toBeLessThan(n, 9), this.matchers.toBe(n, 1)][0] },
    ] // prettier-ignore
    for (const definition of sound) expect(await warningsOf(definition, 50)).toEqual([])
  })
})
