import { expect as base, test } from '@playwright/test'
import { extend } from 'matchwright'
import { basketPage } from '../basket.js'
import { matchers } from '../matchers.js'

const expect = extend(base, matchers)

test('the total follows the basket', async ({ page }) => {
  await page.setContent(basketPage(1250))
  const total = page.getByRole('status')
  expect(await total.innerText()).toCost(0)

  await page.getByRole('button', { name: 'Add' }).click()
  await expect.poll(() => total.innerText()).toCost(1250)
  // @ts-expect-error -- a locator is not its text
  expect(() => expect(total).not.toCost(1)).toThrow('needs a price')
})
