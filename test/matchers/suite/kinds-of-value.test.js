// What each matcher makes of value objects, guarded objects and collections. Real libraries are in ../libraries.
import { errorOf, expect, host, test, times, verdict, withoutDiff } from './pack.js'

const messageOf = (assertion) => withoutDiff(errorOf(assertion).message)

class Version {
  constructor(...parts) {
    this.parts = parts
  }
  toString() {
    return this.parts.join('.')
  }
}

class Route {
  constructor(...stops) {
    this.stops = stops
  }
  toString() {
    return `Route of ${this.stops.length}`
  }
}

class Token {
  #text
  constructor(text) {
    this.#text = text
  }
  toJSON() {
    return this.#text
  }
}

test('a value object is compared whole, and a model that has a text is still entered', () => {
  expect([new Version(1, 2)]).not.toEqualUnordered([new Version(2, 1)])
  expect([new Version('a', 'b')]).not.toEqualUnordered([new Version('b', 'a')])
  expect([new Version(1, 2)]).not.toBeDeepCloseTo([new Version(1, 3)], -1)
  expect(new Route('Oslo', 'Bern')).toEqualUnordered(new Route('Bern', 'Oslo'))
  expect(new Route(1, 2)).toEqualUnordered({ stops: [2, 1] })
  expect(new Version(0.5001, 2)).toBeDeepCloseTo(new Version(0.5, 2))
})

test('two value objects with only private fields are as equal as their texts', () => {
  expect([new Token('a'), new Token('b')]).toHaveUniqueMembers()
  expect([new Token('a')]).not.toIncludeAnyMembers([new Token('b')])
  expect([new Token('a')]).toIncludeSameMembers([new Token('a')])
})

test('the members of a Set and the entries of a Map pair one to one', () => {
  const set = (...ids) => new Set(ids.map((id) => ({ id })))
  expect([set(1, 1)]).not.toIncludeSameMembers([set(1, 2)])
  expect({ all: set(1, 1) }).not.toEqualIgnoring({ all: set(1, 2) }, ['other'])
  const keyed = (...keys) => new Map(keys.map((key) => [key, 'same']))
  expect(keyed(3.001, 3.002)).not.toBeDeepCloseTo(keyed(3, 8))
  // The first fit is not the pairing.
  expect(new Set([3.004, 2.997])).toBeDeepCloseTo(new Set([3, 3.008]))
})

test("a key of a user's own map is never paired with its value", () => {
  const dictionary = (entries) => ({ [Symbol.iterator]: Array.prototype.values, length: 0, ...entries })
  expect(dictionary({ a: 'b' })).not.toEqualUnordered(dictionary({ b: 'a' }))
  class Lookup {
    #entries
    constructor(entries) {
      this.#entries = entries
    }
    *[Symbol.iterator]() {
      yield* Object.entries(this.#entries)
    }
  }
  // Bun's equality does not go through an iterable of the user's.
  if (host !== 'bun')
    expect(verdict('toEqualUnordered', new Lookup({ a: 'b' }), new Lookup({ b: 'a' }))).toBe(false)
  expect(messageOf(() => expect(new Lookup({ a: 1 })).not.toContainKey('a'))).toContain(
    'needs own properties',
  )
})

test('an iterable that has a next of its own is no iterator', () => {
  const batch = (next) => ({ next, [Symbol.iterator]: Array.prototype.values, length: 0 })
  const turn = () => {}
  for (const next of [null, 'cursor', turn]) expect([batch(next)]).toIncludeSameMembers([batch(next)])
})

test('toBeEmpty takes one member, and later assertions still see it', () => {
  let taken = 0
  const numbers = (function* () {
    while (taken < 3) yield ++taken
  })()
  expect(verdict('toBeEmpty', numbers)).toBe(false)
  expect(taken).toBe(1)
  expect(numbers).toIncludeSameMembers([1, 2, 3])
})

const changes = (value, action) =>
  verdict(
    'toChange',
    () => void action(value),
    () => value,
  )

test('toChange sees through getters at any depth, and says where', () => {
  const secrets = new WeakMap()
  class Link {
    name = 'link'
    constructor(next) {
      secrets.set(this, { next, marks: [] })
    }
    get state() {
      return { ...secrets.get(this) }
    }
  }
  const last = new Link()
  const first = times(500, Number).reduce((next) => new Link(next), last)
  expect(changes(first, () => {})).toBe(false)
  expect(
    messageOf(() => expect(() => secrets.get(last).marks.push('seen')).not.toChange(() => first)),
  ).toMatch(
    /changed in place\n\nDifferences:\n {2}state\.next.*\.state\.marks\[0\]: "seen" should not be there$/,
  )
})

test('a cache, a clock, a count of reads and the order of keys are no change', () => {
  class Report {
    rows = [1]
    reads = 0
    get total() {
      return (this._total ??= this.rows.length)
    }
    get stamp() {
      return [Date.now(), this.reads++, () => {}]
    }
    get later() {
      return Promise.reject(new Error('not loaded'))
    }
    get copy() {
      return new Report()
    }
  }
  const wait = (report) => {
    for (const end = Date.now() + 3; Date.now() < end;) void report.total
  }
  expect(changes(new Report(), wait)).toBe(false)
  expect(changes(new Report(), (report) => report.rows.pop())).toBe(true)
  expect(changes({ a: 1, b: 2 }, (object) => delete object.a && (object.a = 1))).toBe(false)
  expect(changes(new Map(Object.entries({ a: 1, b: 2 })), (map) => map.delete('a') && map.set('a', 1))).toBe(
    false,
  )
  expect(changes(new URLSearchParams('b=1&a=1'), (query) => query.sort())).toBe(true)
})

test('a text that is never the same hides no change of a field', () => {
  class Stopwatch {
    laps = 0
    asked = 0
    toString() {
      return `asked ${++this.asked} times`
    }
  }
  expect(changes(new Stopwatch(), () => {})).toBe(false)
  expect(changes(new Stopwatch(), (watch) => watch.laps++)).toBe(true)
})

const nest = (wrap, leaf) => times(10_000, Number).reduce(wrap, leaf)
const [inRecord, inList] = [(inner) => ({ inner }), (inner) => [inner, 0]]

test('equal values that are nested deeper than the call stack pass', () => {
  expect(verdict('toEqualUnordered', nest(inList, 1), nest(inList, 1))).toBe(true)
  expect(verdict('toBeDeepCloseTo', nest(inRecord, 1.001), nest(inRecord, 1))).toBe(true)
})

test('two that differ down there fail, or get a refusal that names the limit', () => {
  expect(verdict('toBeDeepCloseTo', nest(inRecord, 2), nest(inRecord, 1))).toBe(false)
  expect(() => verdict('toEqualUnordered', nest(inList, 2), nest(inList, 1))).toThrow('200 levels')
})

test('toChange sees that deep', () => {
  const leaf = { n: 1 }
  expect(changes(nest(inRecord, leaf), () => leaf.n++)).toBe(true)
})

test('an array that is nearly all holes is never filled in', () => {
  const sparse = (member) => Object.assign([], { 1e9: member })
  expect(expect.not.toIncludeAnyMembers([2]).asymmetricMatch(sparse(1))).toBe(false)
  expect(() => verdict('toEqualUnordered', sparse(1), sparse(2))).toThrow('limit of 2000000 holes')
  expect(changes(sparse(1), (array) => array[1e9]++)).toBe(true)
})

test('toChange sees one byte of a large Buffer', () => {
  expect(changes({ bytes: Buffer.alloc(5e6) }, ({ bytes }) => bytes[4_999_999]++)).toBe(true)
})
