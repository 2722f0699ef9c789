import { EventEmitter } from 'node:events'
import { runInNewContext } from 'node:vm'
import { describe, expect, test, vi } from 'vitest'
import { printed } from './support.js'

/** An instance of a class called `name` that has these methods and nothing else. */
function instance(name, methods) {
  const { [name]: Type } = { [name]: class {} }
  Object.assign(Type.prototype, methods)
  return new Type()
}

function form() {
  const data = new FormData()
  data.append('title', 'Atlas')
  data.append('cover', new File(['abc'], 'cover.png', { type: 'image/png' }))
  return data
}

function calledTwice() {
  const save = vi.fn().mockName('save')
  save()
  save()
  return save
}

const fail = () => {
  throw new Error('not loaded')
}

// prettier-ignore
const KINDS = [
  ['Decimal(0.1)', instance('Decimal', { toString: () => '0.1', toJSON: () => '0.1' })],
  ['Money(19.99 EUR)', instance('Money', { toString: () => '19.99 EUR', toJSON: () => ({ cents: 1999 }) })],
  ['Money { cents: 1999 }', instance('Money', { toJSON: () => ({ cents: 1999 }) })],
  ['Cents(1999)', instance('Cents', { toJSON: () => 1999 })],
  ['Day(2026-03-01)', instance('Day', { toString: () => 'Sun, 1 Mar', toJSON: () => '2026-03-01' })],
  ['M(1.20)', instance('M', { toString: () => '1.20' })],
  ['Headers { "a" => "1" }', instance('Headers', { entries() {}, [Symbol.iterator]: () => [['a', '1']].values() })],
  ['File { path: "a" }', Object.assign(instance('File'), { path: 'a' })],
  ['Lines ["a"]', instance('Lines', { toString: () => 'a\nb', toJSON: () => ['a'] })],
  ['{ amount: 5 }', { getAmount: () => 5, toJSON: () => ({ amount: 5 }) }],
  ['Lazy { id: 1 }', Object.assign(instance('Lazy', { toString: fail, toJSON: fail }), { id: 1 })],
  ['{ toString: 1, toJSON: null }', { toString: 1, toJSON: null }],
  ['Headers { "accept" => "text/html" }', new Headers({ Accept: 'text/html' })],
  ['URLSearchParams { "tag" => "a", "tag" => "b" }', new URLSearchParams('tag=a&tag=b')],
  ['FormData { "title" => "Atlas", "cover" => File { name: "cover.png", size: 3, type: "image/png" } }', form()],
  ['Request { method: "PUT", url: "https://example.test/a", headers: Headers {} }', new Request('https://example.test/a', { method: 'PUT' })],
  ['Response { status: 404, headers: Headers { "etag" => "1" } }', new Response(null, { status: 404, headers: { etag: '1' } })],
  ['Blob { size: 2 }', new Blob(['ab'])],
  ['AbortSignal { aborted: true, reason: "late" }', AbortSignal.abort('late')],
  ['CustomEvent { type: "saved", detail: 7 }', new CustomEvent('saved', { detail: 7 })],
  ['Buffer "héllo\\n"', Buffer.from('héllo\n')],
  ['Buffer <89 50 00>', Buffer.of(0x89, 0x50, 0)],
  ['ArrayBuffer <01 ff>', Uint8Array.of(1, 255).buffer],
  ['DataView <02>', new DataView(Uint8Array.of(1, 2).buffer, 1)],
  ['[Mock save, 2 calls]', calledTwice()],
  ['[Error: save failed] { cause: [TypeError: no id] }', new Error('save failed', { cause: new TypeError('no id') })],
  ['[Error: gone] { code: "ENOENT" }', Object.assign(new Error('gone'), { code: 'ENOENT' })],
  ['[AggregateError: all] { errors: [[Error: a]] }', new AggregateError([new Error('a')], 'all')],
  ['[WeakMap {}, ReadableStream {}, Generator {}]', [new WeakMap(), new ReadableStream(), (function* () {})()]],
  ['[Map { 1 => [Error: far] }, {}]', runInNewContext('[new Map([[1, new Error("far")]]), {}]')],
  ['toResemble<1, "a">', expect.toResemble(1, 'a')],
  ['["1\\u00a0000", "a\\u200b", "e\\u0301", "é"]', ['1\u00A0000', 'a\u200B', 'e\u0301', 'é']],
]

test.each(KINDS.map(([text, value]) => [text, () => value]))('prints %s', (text, value) => {
  expect(printed(value())).toBe(text)
})

test('printing uses nothing up, and calls no mock or getter', async () => {
  const [response, iterator, toJSON, get] = [new Response('body'), [1].values(), vi.fn(), vi.fn()]
  const lazy = Object.defineProperty({}, 'toString', { get, enumerable: true })
  printed([response, iterator, { toJSON }, lazy])
  expect([await response.text(), [...iterator], toJSON.mock.calls, get.mock.calls]).toEqual([
    'body',
    [1],
    [],
    [],
  ])
})

test('a toJSON that never ends is cut', () => {
  const endless = () => ({ toJSON: () => ({ next: endless() }) })
  expect(printed(endless())).toBe('{ next: { next: { next: { next: [Object] } } } }')
})

describe('a large object shows its plain fields first', () => {
  const bulk = (prefix, value) =>
    Object.fromEntries(Array.from({ length: 40 }, (_, at) => [prefix + at, value]))
  const socket = Object.assign(new EventEmitter(), bulk('state', 'x'.repeat(50)))

  test('before its machinery', () => {
    const response = Object.assign(instance('Reply'), {
      _state: bulk('s', 1),
      socket,
      body: { id: 7 },
      status: 500,
    })
    expect(printed(response)).toBe(
      'Reply { status: 500, body: { id: 7 }, _state: [Object], socket: [EventEmitter] }',
    )
  })

  test('before a config that has functions', () => {
    const text = printed({
      config: { adapter() {}, ...bulk('option', 'x'.repeat(50)) },
      data: { error: 'no id' },
    })
    expect(text).toMatch(/^\{ data: \{ error: "no id" }, config: /)
  })

  test('and neither a long text nor many flags crowd out the rest', () => {
    const text = printed({ text: 'x'.repeat(5000), body: { id: 7 }, status: 500, ...bulk('is', false) })
    expect(text).toContain('status: 500')
    expect(text).toContain('body: { id: 7 }')
  })
})

test("an observable's own accessors print with their values", () => {
  const get = () => 16
  expect(printed(Object.defineProperty({}, 'age', { get, enumerable: true }))).toBe('{ age: 16 }')
})

test('an object never prints as the plain value that it turns into', () => {
  const lookAlikes = [
    { toJSON: () => 5 },
    { toJSON: () => [1] },
    instance('d', { toJSON: () => '2025-07-04T00:00:00.000Z' }),
  ]
  expect(lookAlikes.map(printed)).toEqual(['Object(5)', 'Object [1]', 'd(2025-07-04T00:00:00.000Z)'])
})
