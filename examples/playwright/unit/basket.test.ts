import { extend } from 'matchwright'
import { expect as base, test } from 'vitest'
import { formatPrice } from '../basket.js'
import { matchers } from '../matchers.js'

const expect = extend(base, matchers)

test('a price is formatted', () => {
  expect(formatPrice(1250)).toCost(1250)
  expect({ total: formatPrice(5) }).toEqual({ total: expect.toCost(5) })
  // @ts-expect-error -- a number is not a price's text
  expect(() => expect(1250).not.toCost(1)).toThrow('needs a price')
})
