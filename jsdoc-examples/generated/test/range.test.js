import { expect, test } from 'vitest'

test('the plain, negated and asymmetric forms are typed', () => {
  expect(5).toBeWithinRange(1, 10)
  expect(50).not.toBeWithinRange(1, 10)
  expect({ score: 5 }).toEqual({ score: expect.toBeWithinRange(1, 10) })
})

test('the type check rejects a wrong use', () => {
  // @ts-expect-error -- the ceiling is missing
  expect(() => expect(5).toBeWithinRange(1)).toThrow('to be within 1 and undefined')
  // @ts-expect-error -- the received value must be a number
  expect(() => expect('five').toBeWithinRange(1, 10)).toThrow('expected five')
})
