import { expect, test } from 'vitest'

const order = { id: 'order-17', state: 'paid' }

test('a typedef checks the argument', () => {
  expect(order).toBeInState('paid')
  // @ts-expect-error -- there is no such state
  expect(order).not.toBeInState('shipped')
})

test('a template ties the argument to the received value', () => {
  expect([1, 2, 3]).toFinishWith(3)
  // @ts-expect-error -- a list of numbers cannot finish with a string
  expect([1, 2, 3]).not.toFinishWith('3')
})
