// Compiles with and without matchwright/types/playwright.
import { expect as base, type APIResponse, type Locator, type Page } from '@playwright/test'
import { defineMatchers, extend } from 'matchwright'
import { exactly } from './exactly.js'

declare const page: Page
declare const locator: Locator
declare const response: APIResponse

export const shop = defineMatchers({
  toShowPrice: async (label: Locator, price: number) => (await label.textContent()) === `$${price}`,
  toCost: (total: number, price: number) => total === price,
  toList: <Item>(list: Item[], item: Item) => list.includes(item),
})
export const expect = extend(base, shop)

exactly<Promise<void>>()(expect(locator, 'the total').toShowPrice(3))
exactly<void>()(expect(3).not.toCost(4))
exactly<Promise<void>>()(expect(locator.count()).resolves.toCost(3))
exactly<Promise<void>>()(expect.poll(() => locator.count(), { timeout: 1 }).toCost(3))
expect(JSON.parse('3')).toCost(3)
expect({ total: 3 }).toEqual({ total: expect.toCost(3), tax: expect.not.toCost(3) })
// @ts-expect-error -- wrong argument
void expect(locator).toShowPrice('3')
// @ts-expect-error -- a page is no locator
void expect(page).toShowPrice(3)
// @ts-expect-error -- wrong polled value
void expect.poll(() => locator.innerText()).toCost(3)

// Playwright's own matchers still follow the received value
exactly<Promise<void>>()(expect(locator).toBeVisible({ timeout: 1 }))
exactly<Promise<void>>()(expect(locator).not.toHaveAttribute('open'))
exactly<Promise<void>>()(expect(page).toHaveTitle(/Shop/))
exactly<Promise<void>>()(expect(response).toBeOK())
exactly<Promise<void>>()(expect(() => {}).toPass())
exactly<Promise<void>>()(expect(Promise.resolve(1)).resolves.not.toBe(2))
exactly<void>()(expect([1]).not.toContain(2))
void expect(JSON.parse('')).toBeVisible()
export const inHelper = <Target extends Locator>(target: Target) => expect(target).toShowPrice(3)
// @ts-expect-error -- a string is no locator
void expect('#total').toBeVisible()
// @ts-expect-error -- a locator is no page
void expect(locator).toHaveTitle('Shop')
// @ts-expect-error -- Playwright hides it on a locator
expect(locator).toEqual('3')
// @ts-expect-error -- wrong argument
void expect(locator).toHaveCount('1')

// Every expect that is derived from it has both
const derived = expect.configure({ timeout: 1 }).extend({
  toBeOdd: (n: number) => ({ pass: n % 2 === 1, message: () => 'parity' }),
})
derived(3).toCost(3)
derived(3).toBeOdd()
void derived.soft(locator).toBeVisible()
void derived.soft.poll(() => 3).toCost(3)
void extend(derived, { toBeCheap: (price: number) => price < 5 })(locator).toShowPrice(3)
// @ts-expect-error -- wrong received value
expect.soft('3').toCost(3)
// @ts-expect-error -- wrong received value
derived('3').toBeOdd()
