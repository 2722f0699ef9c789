// Compiles with and without matchwright/types/bun. Bun's own matchers still follow the received value.
import { expect as base } from 'bun:test'
import { extend } from 'matchwright'
import { exactly } from './exactly.js'

const expect = extend(base, { toCost: (total: number, price: number) => total === price })

expect(3, 'the total').toCost(3)
expect(3).toSatisfy((n) => (exactly<number>()(n), true))
expect().pass()
// @ts-expect-error -- a number is never a string
expect(3).toBe('3')
// @ts-expect-error -- checked here, though Bun's own types forget the value
expect('3').not.toCost(3)
