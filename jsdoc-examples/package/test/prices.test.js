import { expect, test } from 'vitest'

const tea = { price: { cents: 250, currency: 'EUR' } }

test('toCost', () => {
  expect(tea).toCost({ cents: 250, currency: 'EUR' })
  expect(tea).not.toCost({ cents: 250, currency: 'USD' })
  // @ts-expect-error -- there is no such currency
  expect(tea).not.toCost({ cents: 250, currency: 'XXX' })
})

test('toBeWholeCents', () => {
  expect(tea.price).toEqual({ cents: expect.toBeWholeCents(), currency: 'EUR' })
  // @ts-expect-error -- text is no amount
  expect(() => expect('250').toBeWholeCents()).toThrow('needs an amount')
})
