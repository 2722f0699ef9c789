import { expect } from './host.js'

const price = { cents: 5, currency: 'EUR' } as const

expect<unknown>([price, 'a']).toEqual([expect.toCost(price), expect.toBeInCase('lower')])
// @ts-expect-error -- there is no such currency
expect.toCost({ cents: 5, currency: 'XXX' })
// @ts-expect-error -- the enum has no such value
expect.toBeInCase('title')
// @ts-expect-error -- an async matcher has no asymmetric form
expect.toBeAffordable(async () => 9)
