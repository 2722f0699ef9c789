// Work is counted in reads of the members' properties, which unlike time is the same on every machine.
import { expect, test, verdict } from './pack.js'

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
  'objectContaining for each': [(id) => ({ at: 1, id }), (id) => expect.objectContaining({ id })],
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

test('and so it is when a tester is registered', () => {
  expect.addEqualityTesters([() => undefined])
  for (const pass of [true, false]) {
    expect(work(1000, DATA.flat, pass) / work(100, DATA.flat, pass)).toBeLessThan(12)
  }
})
