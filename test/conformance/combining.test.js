import { describe, expect as base, test } from '#host'
import { extend } from 'matchwright'
import { failureOf, messageOf } from './failure.js'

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
    test(`${kind} agrees with ${method}, for booleans and results in any iterable`, async () => {
      for (const list of LISTS) {
        const forms = [
          () => list,
          () => new Set(list),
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

  test('the message is that of the deciding result', async () => {
    expect(await messageOf(() => expect(5).toCombine('all', above(1, 7, 9)))).toBe('expected 5 to be above 7')
    expect(await messageOf(() => expect(5).not.toCombine('any', above(9, 2, 1)))).toBe(
      'expected 5 not to be above 2',
    )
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
    }
  })
})

describe('a failing result that is ignored', () => {
  async function warningsOf(definition, ...values) {
    const { warn } = console
    const warnings = []
    console.warn = (text) => warnings.push(text)
    try {
      const expect = extend(base, { toBeSmall: definition })
      for (const value of values) await failureOf(() => expect(value).toBeSmall()).catch(() => {})
    } finally {
      console.warn = warn
    }
    return warnings
  }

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
