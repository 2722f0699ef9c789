import { expect as base, test } from '@playwright/test'
import { matchers } from 'matchwright/matchers'

const expect = base.extend(matchers)

test('what lives in the browser is refused, and printed as its users know it', async ({ page }) => {
  await page.setContent('<p id="status"></p><button>Save</button>')
  for (const [value, printed] of [
    [page.locator('#status'), "locator('#status')"],
    [page.getByRole('button', { name: 'Save' }), "getByRole('button', { name: 'Save' })"],
    [page, 'Page { url: "about:blank" }'],
    [page.frameLocator('iframe'), 'FrameLocator'],
    [await page.$('#status'), 'ElementHandle'],
  ]) {
    const refusal = `toBeEmpty needs a value whose content it can see, but received ${printed}`
    base(() => expect(value).toBeEmpty()).toThrow(refusal)
    base(() => expect(value).not.toBeEmpty()).toThrow(refusal)
    base(() => expect(value).toBeEmptyObject()).toThrow()
  }
})
