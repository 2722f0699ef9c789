// A tester cannot be taken back, so everything that needs one is in this file.
import { Box, equal, testAgainstOracle } from './oracle.js'
import { expect, failureOf, host, test, verdict } from './pack.js'
import { testUnorderedAgainstOracle } from './unordered-oracle.js'

if (expect.addEqualityTesters) testWithTesters()
else test('this host has no testers', () => expect(expect.addEqualityTesters).toBeUndefined())

function testWithTesters() {
  expect.addEqualityTesters([
    (a, b) =>
      typeof a === 'string' && typeof b === 'string' ? a.toLowerCase() === b.toLowerCase() : undefined,
    // Neither symmetric nor transitive, and across kinds.
    (a, b) => (a instanceof Box && b === 1 ? true : undefined),
    (a, b) => (a instanceof Date && b instanceof Date ? false : undefined),
    (a, b) => (a === undefined && b === null ? true : undefined),
    (a, b) => (a === 2 && b === 1 ? true : undefined),
  ])

  testAgainstOracle()
  testUnorderedAgainstOracle()

  test('a tester has a say in values, and none in keys', () => {
    expect({ a: 'x' }).toContainEntry(['a', 'X'])
    expect({ a: 'x' }).not.toContainEntry(['A', 'x'])
    expect({ a: 'x' }).not.toContainAllKeys(['A'])
    expect({ id: 1, name: 'a' }).toEqualIgnoring({ name: 'A' }, ['id'])
    expect({ n: 1.001, name: 'a' }).toBeDeepCloseTo({ n: 1, name: 'A' })
  })

  test('a tester for other values does not hide a change behind private fields', () => {
    class Fee {
      #cents
      constructor(cents) {
        this.#cents = cents
      }
      toJSON() {
        return this.#cents
      }
    }
    let fee = new Fee(1)
    expect(() => (fee = new Fee(2))).toChange(() => fee)
    expect(() => (fee = new Fee(2))).not.toChange(() => fee)
  })

  test('a tester is heard at every place on the way to a difference', () => {
    const among = (member) => [{ at: { n: 7 } }, { at: { n: 8 } }, member, { at: { n: 9 } }]
    const others = [{ at: { n: 5 } }, { at: { n: 6 } }]
    for (const [member, pattern] of [
      [{ at: { n: 'a' } }, { at: { n: 'A' } }],
      [{ at: new Box(3) }, { at: 1 }],
      [{ at: Uint8Array.of(2) }, { at: Uint8Array.of(1) }],
      [{ at: new Map([['a', 3]]) }, { at: new Map([['A', 3]]) }],
      [{ at: new Set(['a']) }, { at: new Set(['A']) }],
      [{ at: { n: undefined } }, { at: { n: null } }],
      [{ at: 2 }, expect.objectContaining({ at: 1 })],
      [{ at: 1 }, expect.objectContaining({ at: 2 })],
    ]) {
      expect(verdict('toIncludeAnyMembers', among(member), [...others, pattern])).toBe(equal(member, pattern))
    }
  })

  // Bun tells an asymmetric matcher only the testers of the comparison around it.
  if (host !== 'bun')
    test('a tester counts inside a comparison that leaves testers out', () => {
      expect.extend({
        toEqualBarely(received, expected) {
          return { pass: this.equals(received, expected), message: () => 'differs' }
        },
      })
      expect([['a', 'b']]).toEqualBarely([expect.toIncludeSameMembers(['B', 'A'])])
    })

  test('a message that would need every comparison says that it stopped', async () => {
    const range = (from) => Array.from({ length: 1000 }, (_, at) => from + at)
    const message = await failureOf(() => expect(range(0)).toIncludeSameMembers(range(5000)))
    expect(message).toContain('Too many differ to compare them all')
  })
}
