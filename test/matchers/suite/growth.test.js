// Work is counted in reads of the members' properties, which unlike time is the same on every machine.
import { errorOf, expect, host, test, verdict } from './pack.js'

let reads = 0
const counted = (object) =>
  new Proxy(object, {
    get(target, key) {
      reads++
      return target[key]
    },
  })
const list = (size, make) => Array.from({ length: size }, (_, at) => counted(make(at, size)))

/** Kind of data -> how to make a member, and the pattern for it if that is something else. */
const DATA = {
  flat: [(id) => ({ kind: 'row', id })],
  'different only deep inside': [(id) => ({ a: { b: [{ c: new Map([['d', new Date(id)]]) }] } })],
  'many duplicates': [(id) => ({ id: id % 3 })],
  'unique only in combination': [
    (id, size) => ({ x: id % Math.ceil(size ** 0.5), y: Math.floor(id / Math.ceil(size ** 0.5)) }),
  ],
  'a key of its own': [(id) => ({ [`k${id}`]: true })],
  'a few asymmetric members': [(id) => ({ id }), (id) => (id < 3 ? expect.any(Object) : { id })],
  'an asymmetric property in each': [(id) => ({ at: 1, id }), (id) => ({ at: expect.any(Number), id })],
  // Bun keeps the sample out of reach.
  ...(host !== 'bun' && {
    'objectContaining for each': [(id) => ({ at: 1, id }), (id) => expect.objectContaining({ id })],
  }),
}

function work(size, [member, pattern = member], pass) {
  const members = list(size, member)
  const patterns = Array.from({ length: size }, (_, at) => pattern(size - 1 - at, size))
  if (!pass) members[size / 2] = 'odd one out'
  reads = 0
  expect(verdict('toIncludeSameMembers', members, patterns)).toBe(pass)
  return reads
}

for (const [kind, data] of Object.entries(DATA)) {
  test(`ten times the members is about ten times the work: ${kind}`, () => {
    for (const pass of [true, false]) expect(work(1000, data, pass) / work(100, data, pass)).toBeLessThan(12)
  })
}

test('so it is for toEqualUnordered, where only a nested array tells members apart', () => {
  const work = (size) => {
    const [value, expected] = [
      list(size, (id) => ({ tags: ['a', { id }] })),
      list(size, (id) => ({ tags: [{ id: size - 1 - id }, 'a'] })),
    ]
    reads = 0
    expect(verdict('toEqualUnordered', value, expected)).toBe(true)
    return reads
  }
  expect(work(1000) / work(100)).toBeLessThan(12)
})

test('arrays nested in arrays do not multiply the work of a failure', () => {
  const nest = (depth, leaf) => (depth === 0 ? leaf : [counted({ depth }), nest(depth - 1, leaf), [depth]])
  const work = (depth) => {
    reads = 0
    expect(verdict('toEqualUnordered', nest(depth, 1), nest(depth, 2))).toBe(false)
    return reads
  }
  // Each level also hashes those below it.
  expect(work(20) / work(10)).toBeLessThan(5)
})

test('a mismatch that nobody reports is not explained', () => {
  const readsOf = (assert) => {
    const [members, patterns] = [list(100, (id) => ({ id })), [{ id: -1 }]]
    reads = 0
    assert(members, patterns)
    return reads
  }
  const bare = readsOf((members, patterns) => verdict('toIncludeAllMembers', members, patterns))
  expect(readsOf((members, patterns) => expect(members).not.toIncludeAllMembers(patterns))).toBe(bare)
  expect(
    readsOf((members, patterns) => errorOf(() => expect(members).toIncludeAllMembers(patterns))),
  ).toBeGreaterThan(bare)
})

// Last, since a tester cannot be taken back.
if (expect.addEqualityTesters)
  test('a registered tester leaves the growth as it is, and a proof reads each member a few times', () => {
    expect.addEqualityTesters([() => undefined])
    for (const pass of [true, false]) {
      expect(work(1000, DATA.flat, pass) / work(100, DATA.flat, pass)).toBeLessThan(12)
    }
    const proof = (size) => {
      const make = (id) => ({ kind: 'row', at: { id } })
      reads = 0
      expect(verdict('toHaveUniqueMembers', list(size, make))).toBe(true)
      expect(
        verdict(
          'toIncludeAnyMembers',
          list(size, make),
          list(size, (id) => make(-1 - id)),
        ),
      ).toBe(false)
      return reads
    }
    expect(proof(500) / proof(50)).toBeLessThan(12)
  })
