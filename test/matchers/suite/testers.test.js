// A tester cannot be taken back, so everything that needs one is in this file.
import { Box, testAgainstOracle } from './oracle.js'
import { expect, failureOf, test } from './pack.js'

expect.addEqualityTesters([
  (a, b) =>
    typeof a === 'string' && typeof b === 'string' ? a.toLowerCase() === b.toLowerCase() : undefined,
  // Neither symmetric nor transitive, and across kinds.
  (a, b) => (a instanceof Box && b === 1 ? true : undefined),
  (a, b) => (a instanceof Date && b instanceof Date ? false : undefined),
])

testAgainstOracle()

test('a tester has a say in values, and none in keys', () => {
  expect({ a: 'x' }).toContainEntry(['a', 'X'])
  expect({ a: 'x' }).not.toContainEntry(['A', 'x'])
  expect({ a: 'x' }).not.toContainAllKeys(['A'])
  expect({ id: 1, name: 'a' }).toEqualIgnoring({ name: 'A' }, ['id'])
  expect({ n: 1.001, name: 'a' }).toBeDeepCloseTo({ n: 1, name: 'A' })
})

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
