import { expect } from './host.js'

// @ts-expect-error -- text is no price
expect('5').not.toCost({ cents: 5, currency: 'EUR' })
// @ts-expect-error -- the value has no such key
expect({ title: 'a' }).not.toSpell('name', 'a')
