import { host, test } from '#host'
import { extend } from 'matchwright'
import { answersOf, directBefore, ownForm, WITH_FORM } from './before.js'
import { expect } from './entry.js'

const shared = { a: 1 }
const VALUES = [
  undefined,
  null,
  0,
  -0,
  NaN,
  2,
  2n,
  '',
  'ab',
  [1, 2],
  shared,
  { a: 1 },
  { a: 1, b: undefined },
  () => 1,
]

function returns(action) {
  try {
    action()
    return true
  } catch {
    return false
  }
}

test('the direct forms answer as they did', async () => {
  for (const [at, name] of WITH_FORM.entries())
    expect([name, await answersOf(expect, name)]).toEqual([name, await directBefore[at]])
})

if (host === 'bun' || host === 'playwright') {
  test('this host gets no asymmetric forms of built-ins', () => {
    expect(WITH_FORM.filter((name) => name in expect && expect[name] !== ownForm)).toEqual([])
  })
} else {
  const added = WITH_FORM.filter((name) => name !== 'toBeFalsy')

  test("a user's own form is left alone", () => {
    expect(expect.toBeFalsy).toBe(ownForm)
  })

  test('each form matches where the direct call passes, so misuse matches in neither', () => {
    const differences = []
    for (const name of added) {
      const argumentLists = /Defined|Truthy/.test(name) ? [[]] : VALUES.map((value) => [value])
      for (const [row, value] of VALUES.entries()) {
        for (const [column, args] of argumentLists.entries()) {
          const direct = [expect(value), expect(value).not].map((on) => returns(() => on[name](...args)))
          const forms = [expect, expect.not].map((on) => on[name](...args).asymmetricMatch(value))
          if (String(direct) !== String(forms)) differences.push(`${name} ${row} ${column}: ${forms}`)
        }
      }
    }
    expect(differences).toEqual([])
  }, 60_000)

  test('they work inside any comparison, and count as no assertion', () => {
    expect.assertions(4)
    expect({ total: 3, lines: [1] }).toEqual({
      total: expect.toBeGreaterThan(0),
      lines: expect.toHaveLength(1),
    })
    expect(['a', null, 3]).toContainEqual(expect.toBeLessThan(4))
    expect({ a: { b: 1, c: 2 } }).toEqual({ a: expect.toMatchObject({ b: expect.toBeTruthy() }) })
    expect({ a: { b: 1, c: 2 } }).not.toMatchObject({ a: expect.toStrictEqual({ b: 1 }) })
  })

  test('an error from inside a comparison is no mismatch', () => {
    const inner = expect.toBeDivisibleBy(0)
    expect(() => expect({ n: 1 }).not.toEqual(expect.toMatchObject({ n: inner }))).toThrow(
      'toBeDivisibleBy needs',
    )
    expect(() => expect(1).not.toEqual(expect.toStrictEqual(inner))).toThrow('toBeDivisibleBy needs')
  })

  test('this.matchers still takes them for built-ins', () => {
    extend(expect, {
      toBePair(value) {
        return this.matchers.toHaveLength(value, 2)
      },
    })
    expect([1]).not.toBePair()
    expect(() => expect(5).not.toBePair()).toThrow('length')
  })

  if (host === 'vitest' || host === 'rstest')
    test("the expect of a test's context has them", ({ expect }) => {
      expect([1, 2]).toEqual([expect.toBeLessThan(2), expect.not.toBeLessThan(2)])
    })
}
