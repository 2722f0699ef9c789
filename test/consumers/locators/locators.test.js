import { expect as base, test } from '@playwright/test'
import { defineMatchers, extend } from 'matchwright'

const matchers = defineMatchers({
  async toBeSaved(status, options) {
    return this.matchers.toHaveText(status, 'Saved', options)
  },
  async toBeDone(status) {
    const texts = ['Saved', 'Sent'].map((text) => this.matchers.toHaveText(status, text, { timeout: 1500 }))
    return this.any(await Promise.all(texts))
  },
  async toBeUnsaved(status) {
    return !(await this.matchers.toHaveText(status, 'Saved', { timeout: 1500 })).pass
  },
  async toBeTitled(page, title) {
    return this.matchers.toHaveTitle(page, title)
  },
  toBeRefused: () => false,
  toHaveSameTags(post, tags) {
    return this.isEqual(new Set(post.tags), new Set(tags))
  },
})
const expect = extend(base, matchers)

async function messageOf(assertion) {
  try {
    await assertion()
  } catch (error) {
    // eslint-disable-next-line no-control-regex -- colour codes start with the escape character
    return error.message.replace(/\u001B\[[\d;]*m/g, '')
  }
  throw new Error('This should have failed')
}

const changing = (from, to) =>
  `<title>Draft</title><p>${from}</p><script>setTimeout(() => (document.querySelector('p').textContent = '${to}'), 400)</script>`

test('a locator matcher keeps retrying, with and without .not', async ({ page }) => {
  await page.setContent(changing('Saving', 'Saved'))
  await expect(page.locator('p')).toBeSaved()
  await page.setContent(changing('Saved', 'Editing'))
  await expect(page.locator('p')).not.toBeSaved()
  await expect(page).toBeTitled('Draft')
})

test("it keeps the assertion's timeout, and its own report", async ({ page }) => {
  await page.setContent('<p>Saving</p>')
  const message = await messageOf(() => expect.configure({ timeout: 1234 })(page.locator('p')).toBeSaved())
  expect(message).toMatch(/^expect\(locator\)\.toHaveText\(expected\) failed[^]*Timeout: +1234ms/)
  expect(message.match(/^Expected: /gm)).toHaveLength(1)
  expect(await messageOf(() => expect(page.locator('p')).toBeSaved({ timeout: 77 }))).toMatch(
    /Timeout: +77ms/,
  )
})

test('an inner mismatch that the matcher accepts fails nothing, under soft either', async ({ page }) => {
  await page.setContent('<p>Sent</p>')
  await expect(page.locator('p')).toBeDone()
  await extend(base.configure({ soft: true }), matchers)(page.locator('p')).toBeDone()
  expect(test.info().errors).toEqual([])
})

test('a selector that matches twice, or a value that is no locator, is an error and not a mismatch', async ({
  page,
}) => {
  await page.setContent('<p>a</p><p>b</p>')
  await expect(page.locator('p').first()).toBeUnsaved()
  expect(await messageOf(() => expect(page.locator('p')).toBeUnsaved())).toMatch('strict mode violation')
  expect(await messageOf(() => expect('text').toBeUnsaved())).toMatch('can be only used with Locator')
})

test('a locator prints as its selector', async ({ page }) => {
  expect(await messageOf(() => expect(page.locator('#save')).toBeRefused())).toBe(
    "expected locator('#save') to be refused",
  )
})

test("Playwright's own extend compares, and sends the rest to ours", async ({ page }) => {
  const plain = base.extend(matchers)
  plain({ tags: ['a', 'b'] }).toHaveSameTags(['b', 'a'])
  plain({ tags: ['a', 'b'] }).not.toHaveSameTags(['b', 'c'])
  expect(await messageOf(() => plain(page).not.toBeTitled(''))).toMatch('extend(base, matchers)')
})
