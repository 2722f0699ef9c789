import { defineMatchers, extend } from 'matchwright'
import type { Assertion } from 'vitest'
import { exactly } from './exactly.js'
import { expect } from './host.js'

// The user's own augmentation of Vitest still merges.
declare module 'vitest' {
  interface Assertion {
    toBeHandWritten(): void
  }
}
expect(1).toBeHandWritten()
export const named: Pick<Assertion, 'toBeHandWritten' | 'toBeAnything'> = expect(1)

exactly<void>()(expect.soft(6, 'label').toBeDivisibleBy(3))
exactly<Promise<void>>()(expect.poll(() => 6).toBeDivisibleBy(3))
// @ts-expect-error -- wrong received value
expect.soft('a').toBeDivisibleBy(3)
// @ts-expect-error -- wrong polled value
void expect.poll(() => 'a').toBeDivisibleBy(3)

export const typed: { n: number } = { n: expect.toBeDivisibleBy(3) }

const once = defineMatchers({
  toRunOnce(mock: () => void) {
    return this.matchers.toHaveBeenCalledOnce(mock)
  },
})
const extended = extend(expect, once)
extended(() => {}, 'label').toRunOnce()
extended.soft(() => {}).toRunOnce()
exactly<Promise<void>>()(extended.poll(() => () => {}, { timeout: 1 }).toRunOnce())
// @ts-expect-error -- wrong received value
extended.soft(1).toRunOnce()
