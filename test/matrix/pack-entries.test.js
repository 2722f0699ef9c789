import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { runPackSuite } from '../matchers/on-hosts.js'
import {
  hostProject,
  OLDEST_RUNNERS,
  OTHER_HOSTS,
  playwrightConfig,
  runOn,
  runSuite,
  vitestConfig,
} from '../support/hosts.js'

function expectGreen({ code, failed, passed, output }, atLeast) {
  expect({ code, failed }, output).toEqual({ code: 0, failed: 0 })
  expect(passed).toBeGreaterThanOrEqual(atLeast)
}

test.each([...OTHER_HOSTS, ...OLDEST_RUNNERS])("the pack's suite passes on %s", async (host) => {
  const config = { 'jest.config.json': { transform: {}, setupFilesAfterEnv: ['matchwright/jest'] } }
  // Under Mocha the files share their testers. The first of these adds some, and the second needs there to be none.
  const without = host.endsWith('Mocha') ? ['testers', 'kinds-of-value'] : []
  expectGreen(await runPackSuite(host, host.startsWith('jest') ? config : {}, without), 300)
})

describe('an entry keeps the built-ins, replaces another library, and can load twice', () => {
  const JEST_ONLY = ['toBeOneOf', 'toSatisfy', 'toHaveBeenCalledOnce', 'toHaveBeenCalledBefore']
  const ON_BUN = ['toBeEmpty', 'toStartWith', 'toContainKey', 'pass', 'fail', ...JEST_ONLY]
  const RSTEST_GLOBALS = { 'rstest.config.js': 'export default { globals: true }' }
  const NEWER_VITEST = {
    ...vitestConfig("{ setupFiles: ['./newer.js'] }"),
    'newer.js': `import { chai } from 'vitest'
      chai.Assertion.addMethod('toBeEven', () => { throw new Error('built in') })`,
  }

  test.each([
    ['bun', 'bun', ON_BUN],
    ['bun', 'vitest', ON_BUN],
    ['bun', 'jest', ON_BUN],
    ['bun', 'jest-globals', ON_BUN],
    ['rstest', 'rstest', JEST_ONLY],
    ['rstest', 'jest', JEST_ONLY, RSTEST_GLOBALS],
    ['playwright', 'playwright', ['toBeEmpty']],
    ['vitest2.1.0', 'vitest', ['toSatisfy', 'toHaveBeenCalledOnce']],
    ['vitest3.2.0', 'vitest', JEST_ONLY],
    ['vitest5', 'vitest', ['toBeEven', ...JEST_ONLY], NEWER_VITEST],
    ['vitest4', 'jest', JEST_ONLY, vitestConfig('{ globals: true }')],
    ['jest29.0', 'jest', []],
    ['jest30 in ESM mode', 'jest-globals', []],
  ])('%s with matchwright/%s', async (host, entry, builtIns, config = {}) => {
    const isExported = entry === 'playwright'
    const project = hostProject(host, 'test/consumers/pack-entry', config, {
      'known.js': `export const someBuiltIns = ${JSON.stringify(builtIns)}
        export const jestOnly = ${JSON.stringify(entry.startsWith('jest') ? JEST_ONLY : [])}`,
      'entry.js': isExported
        ? "import 'second-copy/playwright'\nexport { expect } from 'matchwright/playwright'"
        : `import 'matchwright/${entry}'\nimport 'second-copy/${entry}'\nexport { expect } from '#host'`,
    })
    const installed = path.join(project.consumer.dir, 'node_modules/matchwright')
    fs.cpSync(installed, project.path('node_modules/second-copy'), { recursive: true })
    expectGreen(await runOn(host, project), 4)
  })
})

test.each([
  ['vitest4', 'vitest'],
  ['bun', 'bun'],
  ['rstest', 'rstest'],
])('on %s, importing the entry inside a test is no assertion', async (host, entry) => {
  const source = `import { expect, test } from '#host'
    test('counts', async () => {
      expect.assertions(1)
      await import('matchwright/${entry}')
      expect([1, 2]).toBeSorted()
    })`
  expectGreen(await runSuite(host, { 'count.test.js': source }), 1)
})

test.each([
  ['bun', { 'bunfig.toml': '[test]\npreload = ["matchwright/bun", "./own.js"]' }],
  ['rstest', { 'rstest.config.js': "export default { setupFiles: ['matchwright/rstest', './own.js'] }" }],
  [
    'playwright',
    { 'playwright.config.js': "import 'matchwright/playwright'\nimport './own.js'\nexport default {}" },
  ],
])("on %s, the config can register for the host's own expect in every file", async (host, config) => {
  const own = `import { expect } from '#host'
    import { extend } from 'matchwright'
    extend(expect, { toBeOne(received) { return this.matchers.toBe(received, 1) } })`
  const source = `import { expect, test } from '#host'
    test('has both', () => {
      expect([1, 2]).toBeSorted()
      expect(2).not.toBeOne()
      expect(() => expect(2).toBeOne()).toThrow('2')
    })`
  expectGreen(await runSuite(host, config, { 'own.js': own, 'a.test.js': source, 'b.test.js': source }), 2)
})

test('matchwright/playwright in Chromium', async () => {
  const { tests, output } = await runSuite('playwright', playwrightConfig(), {
    'page.test.js': `import { mergeExpects, test } from '@playwright/test'
      import { expect } from 'matchwright/playwright'
      test.beforeEach(({ page }) => page.setContent('<p></p><ul><li>a</li><li>b</li></ul>'))
      test('judges locators as Playwright does', async ({ page }) => {
        await expect(page.locator('p')).toBeEmpty()
        await expect(page.locator('ul')).not.toBeEmpty()
        await page.evaluate(() => setTimeout(() => document.querySelector('ul').replaceChildren(), 200))
        await expect(page.locator('ul')).toBeEmpty({ timeout: 60_000 })
      })
      test('has the pack in each form', async ({ page }) => {
        const texts = () => page.locator('li').allInnerTexts()
        await expect(texts()).resolves.toIncludeSameMembers(['b', 'a'])
        await expect.poll(texts, { timeout: 60_000 }).toBeSorted()
        await expect(page.title()).toResolve()
        expect.soft(await texts()).toEqual([expect.toStartWith('a'), expect.not.toStartWith('a')])
        expect.configure({ timeout: 1 })(2).toBeEven()
        mergeExpects(expect)(2).toBeEven()
      })
      test('fails an empty element under not', async ({ page }) => {
        await expect(page.locator('p')).not.toBeEmpty({ timeout: 100 })
      })
      test('fails softly', async ({ page }) => {
        expect.soft(await page.locator('li').count()).toBeOdd()
        expect.soft(page.locator('li')).not.toStartWith('a')
      })`,
  })
  const failedWith = (...texts) => ({
    status: 'failed',
    messages: texts.map((text) => expect.stringContaining(text)),
  })
  expect(tests, output).toEqual({
    'judges locators as Playwright does': { status: 'passed', messages: [] },
    'has the pack in each form': { status: 'passed', messages: [] },
    'fails an empty element under not': failedWith('expect(locator).not.toBeEmpty() failed'),
    'fails softly': failedWith('expected 2 to be odd', 'toStartWith needs a string'),
  })
})
