// What needs matchwright/types/playwright.
import { mergeExpects, type Locator } from '@playwright/test'
import { defineMatchers, extend, type MatcherResult } from 'matchwright'
import { exactly } from './exactly.js'
import { expect as extended, shop } from './extended-playwright.js'
import { expect } from './host.js'
// @ts-expect-error -- what comes from it has the compiler's error type
import { legacy } from './has-no-types.js'

declare const locator: Locator

expect(legacy).toBeDivisibleBy(3)
extended(legacy).toCost(3)

const own = expect.extend({ toGlow: (_: Locator, lux: number) => ({ pass: lux > 0, message: () => 'dark' }) })
const both = extend(own, shop)
both(locator).toGlow(1)
both(3).toCost(3)
// @ts-expect-error -- a number is no locator
both(3).toGlow(1)

const merged = mergeExpects(own, extended)
merged(locator).toGlow(1)
merged(3).toCost(3)
// @ts-expect-error -- wrong argument
merged(3).toCost('3')

// Playwright's own extend
const direct = expect.extend(shop)
exactly<Promise<void>>()(direct(locator).toShowPrice(3))
exactly<void>()(direct(3).toCost(3))
direct([1]).toList(1)
// @ts-expect-error -- wrong argument
direct(3).toCost('3')
// @ts-expect-error -- a forgotten return
expect.extend(defineMatchers({ toForget(_: number) {} }))

defineMatchers({
  toBeReady(button: Locator, label: string) {
    exactly<Promise<MatcherResult>>()(this.matchers.toBeVisible(button, { timeout: 1 }))
    void this.matchers.toHaveAttribute(button, 'type')
    void this.matchers.toHaveAttribute(button, 'type', /submit/)
    void this.matchers.toHaveURL(button.page(), /shop/)
    // @ts-expect-error -- wrong argument
    void this.matchers.toHaveCount(button, '1')
    return this.matchers.toHaveText(button, label)
  },
})

declare module 'matchwright' {
  interface Assertion<T> {
    toBeEmpty(reason: T): void
  }
}
void expect(locator).toBeEmpty({ timeout: 1 })
// @ts-expect-error -- the name is Playwright's, and needs a locator
expect('').toBeEmpty('')
