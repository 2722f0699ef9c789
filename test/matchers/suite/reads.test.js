// The matchers read no more of a value than the host's toEqual does.
import { errorOf, expect, test, times, verdict } from './pack.js'

const byId = (list) => ({ ...list })

/** Each passes on two lists that are equal. */
const USES = [
  (members, patterns) => expect(members).toIncludeSameMembers([...patterns].reverse()),
  (members, patterns) => expect(members).toIncludeAllMembers(patterns.slice(1)),
  (members, patterns) => expect(members).toIncludeAnyMembers(patterns.slice(1)),
  (members, patterns) => expect(members).toIncludeInOrder(patterns.slice(1)),
  (members, patterns) => expect(members).toIncludeSamePartialMembers(patterns),
  (members, patterns) => expect(members).toPartiallyContain(patterns[2]),
  (members, patterns) => expect(members).toEqualUnordered([...patterns].reverse()),
  (members, patterns) => expect(byId(members)).toContainAllValues(patterns),
  (members, patterns) => expect(byId(members)).toContainAllEntries(patterns.entries()),
  (members) => expect(members).toHaveUniqueMembers((member) => member),
]

const settings = (wrap) =>
  times(12, (n) => wrap({ [`port${n % 3}`]: n, tls: wrap({ on: true }), hosts: [wrap({ n })] }))
const plain = (value) => value

test('no name is read from a proxy that toEqual does not read', () => {
  const names = new Set()
  const watched = (target) =>
    new Proxy(target, {
      get(_, key) {
        names.add(key)
        return target[key]
      },
    })
  const lists = () => [
    [settings(watched), settings(plain)],
    [settings(plain), settings(watched)],
  ]
  for (const [members, patterns] of lists()) expect(members).toEqual(patterns)
  const allowed = new Set([...names, Symbol.iterator, Symbol.toStringTag])
  for (const use of USES) for (const pair of lists()) use(...pair)
  expect([...names].filter((name) => !allowed.has(name))).toEqual([])
})

test('a proxy that throws on an unknown name still gets its report', () => {
  // Some hosts' own comparison reads these.
  const probed = ['asymmetricMatch', 'nodeType']
  const strict = (target) =>
    new Proxy(target, {
      get(_, key) {
        if (typeof key === 'string' && !(key in target) && !probed.includes(key)) throw new Error(`no ${key}`)
        return target[key]
      },
    })
  const members = [strict({ host: 'a' }), strict({ tls: strict({ port: 1 }) })]
  for (const name of ['toIncludeSameMembers', 'toEqualUnordered']) {
    const { message } = errorOf(() => expect(members)[name]([{ tls: { port: 2 } }, { host: 'a' }]))
    expect(message).toContain('[1].tls.port: 1 should be 2')
  }
})

test('a getter that toEqual leaves alone is not run', () => {
  let runs = 0
  class Lazy {
    get total() {
      return ++runs
    }
    toString() {
      return String(++runs)
    }
  }
  const hidden = Object.defineProperty({ a: 1 }, 'total', { get: () => ++runs })
  const members = [
    Object.assign(new Lazy(), { b: 1 }),
    hidden,
    { total: 1 },
    { total: 2 },
    new URL('https://example.com'),
  ]
  expect(members).toIncludeAllMembers([{ total: 2 }, { total: 1 }, new URL('https://example.com')])
  expect(members).toHaveUniqueMembers()
  expect(runs).toBe(0)
})

test('the very same objects are not looked into', () => {
  let runs = 0
  const members = times(12, (id) => ({
    id,
    get relation() {
      runs++
      throw new Error('not loaded')
    },
  }))
  // Not as an assertion, whose arguments Playwright prints.
  for (const name of ['toIncludeSameMembers', 'toEqualUnordered'])
    expect(verdict(name, members, [...members].reverse())).toBe(true)
  expect(runs).toBe(0)
})

test('a value that cannot be read does not replace the failure with its own error', () => {
  const touchy = {
    get id() {
      throw new Error('not loaded')
    },
  }
  expect(
    errorOf(() => expect([{ a: touchy, id: 1 }, { id: 3 }]).toPartiallyContain({ id: 2, a: { id: 1 } }))
      .message,
  ).toContain('to include a member that matches')
})

test('a partial matcher does not say no about a key that only a proxy serves', () => {
  const user = new Proxy({ name: 'Ada' }, { get: (target, key) => (key === 'role' ? 'admin' : target[key]) })
  expect(() => expect([user]).not.toPartiallyContain({ role: 'admin' })).toThrow('role')
  expect([user]).not.toPartiallyContain({ role: 'guest' })
})
