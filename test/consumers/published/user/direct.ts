import { expect } from './host.js'

const price = { cents: 5, currency: 'EUR' } as const

expect(price).toCost(price)
expect(price).not.toCost({ cents: 6, currency: 'USD' })
// @ts-expect-error -- there is no such currency
expect(price).toCost({ cents: 5, currency: 'XXX' })
// @ts-expect-error -- there is no such currency
expect(price).not.toCost({ cents: 5, currency: 'XXX' })
// @ts-expect-error -- text is no price
expect('5').toCost(price)
// @ts-expect-error -- there is no such matcher
expect(price).toCosts(price)

expect([{ price }]).toBeFreeBy((item) => item.price)
// @ts-expect-error -- the items have no such property
expect([{ price }]).toBeFreeBy((item) => item.cost)
declare const pay: () => 5
declare const change: number
expect(pay).toGiveBack(change)
// @ts-expect-error -- the change is a number
expect(() => change).toGiveBack('5')
expect({ title: 'a' }).toSpell('title', 'a')
// @ts-expect-error -- the value has no such key
expect({ title: 'a' }).toSpell('name', 'a')

expect('a').toBeInCase('lower')
// @ts-expect-error -- the enum has no such value
expect('a').toBeInCase('title')
expect('a').toBeIn({ words: ['a'] })
// @ts-expect-error -- a dictionary holds words
expect('a').toBeIn({ words: [1] })
expect('a b').toEarn({ perWord: 1 }, 2)
// @ts-expect-error -- this is the other package's price
expect('a b').toEarn(price)

export const pending: Promise<void> = expect(price).toBeAffordable(async () => 9)

export async function settled() {
  await expect(Promise.resolve(price)).resolves.toCost(price)
  await expect(Promise.resolve('a')).resolves.not.toBeInCase('upper')
  await expect(Promise.reject(price)).rejects.toCost(price)
  // @ts-expect-error -- there is no such currency
  await expect(Promise.resolve(price)).resolves.toCost({ cents: 5, currency: 'XXX' })
  // @ts-expect-error -- the enum has no such value
  await expect(Promise.resolve('a')).resolves.not.toBeInCase('title')
  // @ts-expect-error -- the other price is missing
  await expect(Promise.reject(price)).rejects.toCost()
  // @ts-expect-error -- a promise is no price
  expect(Promise.resolve(price)).toCost(price)
}
