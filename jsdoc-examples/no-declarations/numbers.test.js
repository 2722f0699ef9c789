// @ts-check
import { test } from 'vitest'
import { expect } from './expect.js'

test('divisibility', async () => {
  expect(12).toBeDivisibleBy(4)
  expect([12]).toEqual([expect.toBeDivisibleBy(3)])
  await expect(Promise.resolve(12)).resolves.not.toBeDivisibleBy(5)
  // @ts-expect-error -- a string is no number
  expect('a').not.toBeDivisibleBy(2)
})

test('a generic matcher', () => {
  expect([1, 2]).toFinishWith(2)
  // @ts-expect-error -- the list holds numbers
  expect([1, 2]).not.toFinishWith('2')
})
