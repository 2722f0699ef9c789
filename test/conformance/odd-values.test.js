import { expect as base, host, test } from '#host'
import { defineMatchers, extend } from 'matchwright'
import { messageOf } from './failure.js'
import { isLimited } from './limits.js'

// Handed over in a function and printed by the matcher, since some hosts read a received value themselves.
const expect = extend(
  base,
  defineMatchers({
    toPrint(give) {
      return { pass: false, message: () => this.print(give()) }
    },
    toBeRefused: () => false,
  }),
)

const cyclic = { name: 'loop' }
cyclic.self = cyclic
const revoked = Proxy.revocable({}, {})
revoked.revoke()
const throwing = {
  get broken() {
    throw new Error('do not read me')
  },
}
// Storybook wraps a function that has no keys, and its wrapper probes the result.
const printed = (value) => messageOf(() => expect(Object.assign(() => value, { key: 1 })).toPrint())

const EXACT = [
  [cyclic, '{ name: "loop", self: [Circular] }'],
  [[revoked.proxy], '[[unreadable]]'],
  [throwing, '{ broken: [Getter] }'],
  [Object.assign(Object.create(null), { a: 1n }), '{ a: 1n }'],
  [{ [Symbol('key')]: Symbol('value'), 'a b': -0 }, '{ "a b": -0, [Symbol(key)]: Symbol(value) }'],
  [new Map([[1, new Set(['a'])]]), 'Map { 1 => Set { "a" } }'],
  [[new Date(0), new Date(NaN), /a/g], '[1970-01-01T00:00:00.000Z, Invalid Date, /a/g]'],
  [[new TypeError('bad'), function named() {}], '[[TypeError: bad], [Function named]]'],
  [Promise.resolve(1), 'Promise {}'],
  [new Uint8Array([1, 2]), 'Uint8Array [1, 2]'],
  [[new Array(1), Object(1)], '[[<empty>], [Number: 1]]'],
  [[expect.any(Number), expect.objectContaining({ a: 1 })], '[Any<Number>, ObjectContaining<{ a: 1 }>]'],
  [{ a: { b: { c: { d: { e: 1 } } } } }, '{ a: { b: { c: { d: [Object] } } } }'],
]

for (const [value, text] of EXACT) {
  if (text.startsWith('[Any<') && isLimited('opaque')) continue
  test(`prints ${text}`, async () => expect(await printed(value)).toBe(text))
}

if (!isLimited('recording'))
  test('a revoked proxy or a throwing getter does not break the default message', async () => {
    // Playwright reads the received value before any matcher does.
    const [received, text] =
      host === 'playwright' ? [[revoked.proxy], '[[unreadable]]'] : [revoked.proxy, '[unreadable]']
    expect(await messageOf(() => expect(received).toBeRefused(throwing))).toBe(
      `expected ${text} to be refused { broken: [Getter] }`,
    )
  })

test('huge values are cut, with a count', async () => {
  const text = 'x'.repeat(1_000_000)
  const wide = (member) => Array.from({ length: 1000 }, () => member)
  const manyKeys = Object.fromEntries(Array.from({ length: 50_000 }, (_, index) => [`k${index}`, index]))
  for (const value of [text, new Array(2 ** 31), wide(wide(wide(wide(text)))), manyKeys, { [text]: text }]) {
    const message = await printed(value)
    expect(message.length).toBeLessThan(1500)
    expect(message).toMatch(/… (\d+ more|\(1000000 characters\))/)
  }
})
