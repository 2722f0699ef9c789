// Run by the host under test. Writes nanoseconds per assertion to samples.json.
import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { expect, host, test } from '#host'
import { defineMatchers } from 'matchwright'
import { interleave } from './measure.js'

function divisible(received, divisor) {
  return { pass: received % divisor === 0, message: () => `${received} and ${divisor}` }
}

expect.extend({
  toBeStraight: divisible,
  toBeStraightLater: async (received, divisor) => divisible(received, divisor),
  toNest(received, expected) {
    try {
      expect(received).toEqual(expected)
      return { pass: true, message: () => 'equal' }
    } catch (error) {
      return { pass: false, message: () => error.message }
    }
  },
})
expect.extend(
  defineMatchers({
    toBeWrapped: divisible,
    toBeWrappedLater: async (received, divisor) => divisible(received, divisor),
    toDelegate(received, expected) {
      return this.matchers.toEqual(received, expected)
    },
  }),
)

const post = () => ({ id: 1, title: 'Hello', tags: ['a', 'b'] })
const [received, same, other] = [post(), post(), { ...post(), id: 2 }]
const ASSERTIONS = {
  straight: () => expect(9).toBeStraight(3),
  wrapped: () => expect(9).toBeWrapped(3),
  nested: () => expect(received).toNest(same),
  delegated: () => expect(received).toDelegate(same),
  nestedNot: () => expect(received).not.toNest(other),
  delegatedNot: () => expect(received).not.toDelegate(other),
}
const ASYNC_ASSERTIONS = {
  straightLater: () => expect(9).toBeStraightLater(3),
  wrappedLater: () => expect(9).toBeWrappedLater(3),
}
const BATCH = host === 'jest' ? 500 : 2000

test('timing', async () => {
  // A wrong pass throws while being timed; these show that the matchers can fail at all.
  for (const name of ['toBeStraight', 'toBeWrapped']) assert.throws(() => expect(10)[name](3))
  for (const name of ['toNest', 'toDelegate']) assert.throws(() => expect(received)[name](other))
  for (const name of ['toBeStraightLater', 'toBeWrappedLater']) await assert.rejects(expect(10)[name](3))

  const timed = (assertion) => () => {
    const start = process.hrtime.bigint()
    for (let count = 0; count < BATCH; count++) assertion()
    return Number(process.hrtime.bigint() - start) / BATCH
  }
  const timedAsync = (assertion) => async () => {
    const start = process.hrtime.bigint()
    for (let count = 0; count < BATCH; count++) await assertion()
    return Number(process.hrtime.bigint() - start) / BATCH
  }
  const cases = Object.fromEntries([
    ...Object.entries(ASSERTIONS).map(([name, assertion]) => [name, timed(assertion)]),
    ...Object.entries(ASYNC_ASSERTIONS).map(([name, assertion]) => [name, timedAsync(assertion)]),
  ])
  writeFileSync('samples.json', JSON.stringify(await interleave(cases, { rounds: 61, warmUp: 10 })))
}, 600_000)
