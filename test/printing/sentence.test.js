import fc from 'fast-check'
import { defineMatchers } from 'matchwright'
import { describe, expect, test } from 'vitest'
import { messageOf, sides } from './support.js'

test.each([
  ['toBeHTTP2xx', 'to be HTTP 2xx'],
  ['toBe4xxResponse', 'to be 4xx response'],
  ['toHaveStatus200', 'to have status 200'],
  ['toBeIPv6Address', 'to be IPv6 address'],
  ['toBeUUIDv4', 'to be UUIDv4'],
  ['toHaveUniqueIDs', 'to have unique IDs'],
  ['toBeISO8601Date', 'to be ISO8601 date'],
  ['toBeAnS3Bucket', 'to be an S3 bucket'],
  ['toHaveNoA11yViolations', 'to have no a11y violations'],
  ['toBeAnOAuth2Token', 'to be an OAuth2 token'],
  ['toRequire2FA', 'to require 2FA'],
  ['toEndWithin200ms', 'to end within 200ms'],
  ['toHave3Items', 'to have 3 items'],
  ['toBeAJSONString', 'to be a JSON string'],
  ['toBeAString', 'to be a string'],
  ['toBeAPIError', 'to be API error'],
  ['toBeHTMLAsset', 'to be HTML asset'],
])('%s reads "%s"', (name, words) => {
  expect.extend(defineMatchers({ [name]: () => false }))
  expect(messageOf(() => expect(1)[name]())).toBe(`expected 1 ${words}`)
})

const nest = (depth, leaf) => Array.from({ length: depth }).reduce((next) => ({ next }), leaf)

describe('two values that differ', () => {
  test('deep down', () => {
    const order = (sku) => ({ id: 1, customer: { cart: { lines: [{ qty: 1, product: { sku } }] } } })
    expect(sides(order('teapot'), order('kettle'))).toEqual([
      '{ id: 1, customer: { cart: { lines: [{ product: { sku: "teapot" }, … 1 more }] } } }',
      '{ id: 1, customer: { cart: { lines: [{ product: { sku: "kettle" }, … 1 more }] } } }',
    ])
  })

  test("in a matcher's own message", () => {
    expect.extend(
      defineMatchers({
        toMirror(received, expected) {
          return { pass: false, message: () => [received, expected].map(this.print).join(' | ') }
        },
      }),
    )
    expect(messageOf(() => expect(nest(9, 'old')).toMirror(nest(9, 'new')))).toMatch(/"old".* \| .*"new"/)
  })

  test('deeper than the call stack', () => {
    const [received, expected] = sides(nest(50_000, 'old'), nest(50_000, 'new'))
    expect(received).toMatch(/^(\{ next: ){5}… 49990 levels down … (\{ next: ){5}"old"( }){10}$/)
    expect(expected).toContain('"new"')
  })

  test('far along a list', () => {
    const zeros = new Array(500).fill(0)
    expect(sides(zeros.with(300, 1), zeros)[0]).toMatch(/0, … 280 more, 1, … 199 more]$/)
    expect(sides([...zeros, 7], zeros)[0]).toMatch(/0, … 480 more, 7]$/)
  })

  test('in a key', () => {
    const wide = Object.fromEntries(Array.from({ length: 99 }, (_, at) => [`k${at}`, at]))
    const [received, expected] = sides({ ...wide, colour: 1 }, { ...wide, color: 1 })
    expect([received.includes('colour: 1'), expected.includes('color: 1')]).toEqual([true, true])
    const long = 'k'.repeat(500)
    expect(sides({ [`${long}old`]: 1 }, { [`${long}new`]: 1 }).join()).toMatch(/kold.*knew/)
  })

  test('behind the same text', () => {
    class Money {
      constructor(currency) {
        this.currency = currency
      }
      toString() {
        return '5.00'
      }
    }
    expect(sides(new Money('EUR'), new Money('EUR'))).toEqual(['Money(5.00)', 'Money(5.00)'])
    expect(sides(new Money('EUR'), new Money('USD'))[1]).toContain('Money(5.00) { currency: "USD"')
  })

  test('only in identity', () => {
    const make = () => ({ onSave() {} })
    expect(sides(make(), make())[1]).toBe('{ onSave: [Function onSave] (another one) }')
  })

  test('one of which is among candidates', () => {
    expect(sides([1, nest(9, 'old')], nest(9, 'new')).join()).toMatch(/"old".*"new"/)
    expect(sides(nest(9, 'old'), [{ other: 1 }, nest(9, 'new')]).join()).toMatch(/"old".*"new"/)
  })

  test('beside what would count as equal', () => {
    class Order {
      id = 7
      note = undefined
      extra = 1
      onSave = () => {}
      deep = nest(9, 'old')
    }
    const expected = { id: expect.any(Number), onSave: new Order().onSave, deep: nest(9, 'new') }
    expect(sides(new Order(), expected).join()).toMatch(/"old".*"new"/)
  })

  test('only in a class or an undefined key', () => {
    expect(sides(nest(9, new (class Cat {})()), nest(9, {}))[0]).toContain('Cat {}')
    expect(sides(nest(9, { gone: undefined }), nest(9, {}))[0]).toContain('gone: undefined')
  })

  test('around cycles', () => {
    const ring = (leaf) => {
      const node = {}
      return Object.assign(node, { self: node, deep: nest(9, leaf) })
    }
    expect(sides(ring('old'), ring('new')).join()).toMatch(/"old".*"new"/)
  })

  test('in any one leaf, both show it, in a sentence of bounded length', () => {
    const filler = (at) => ({ at, note: 'n'.repeat(at % 90) })
    const around = (size, at, inner) =>
      Array.from({ length: size }, (_, index) => (index === at % size ? inner : filler(index)))
    const keyed = (...row) => around(...row).map((value, index) => [`key${index}`, value])
    class Box {}
    const containers = [
      around,
      (...row) => Object.fromEntries(keyed(...row)),
      (...row) => Object.assign(new Box(), Object.fromEntries(keyed(...row))),
      (...row) => new Map(keyed(...row)),
      (...row) => new Set(around(...row)),
      (_size, _at, cause) => new Error('failed', { cause }),
      (_size, _at, inner) => new Map([[inner, 1]]),
      (_size, _at, inner) => ({ toJSON: () => ({ inner }) }),
    ]
    const leaves = [
      (text) => text,
      (text) => Buffer.from(text),
      (text) => new Error(text),
      (text) => new URL(`https://example.test/${text}`),
      (text) => new Headers({ etag: text }),
      (text) => ({ [text]: 1 }),
      (text) => ({ toString: () => text }),
    ]
    const level = fc.tuple(fc.constantFrom(...containers), fc.integer({ min: 1, max: 60 }), fc.nat())
    const padding = fc.nat(900).map((length) => 'p'.repeat(length))
    const property = fc.property(
      fc.array(level, { maxLength: 20, size: 'max' }),
      fc.constantFrom(...leaves),
      padding,
      padding,
      (levels, leaf, before, after) => {
        const make = (word) =>
          levels.reduce((inner, [wrap, size, at]) => wrap(size, at, inner), leaf(before + word + after))
        const [received, expected] = sides(make('teapot'), make('kettle'))
        expect(received).toContain('teapot')
        expect(expected).toContain('kettle')
        expect(received.length).toBeLessThan(1500)
      },
    )
    fc.assert(property, { seed: 12, numRuns: 300 })
  })
})
