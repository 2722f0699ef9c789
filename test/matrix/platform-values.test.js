import fs from 'node:fs'
import { expect, test } from 'vitest'
import { browserConfig, playwrightConfig, runSuite, vitestConfig } from '../support/hosts.js'

async function expectPasses(host, config, name, passed) {
  const source = fs.readFileSync(new URL(`../matchers/platform/${name}.cases.js`, import.meta.url), 'utf8')
  const result = await runSuite(host, config, { [`${name}.test.js`]: source })
  expect(result, result.output).toMatchObject({ code: 0, failed: 0, passed })
}

test('the pack on the nodes of jsdom', () =>
  expectPasses('vitest4', vitestConfig("{ environment: 'jsdom' }"), 'dom', 16))

test('the pack on the nodes of Chromium', () => expectPasses('vitest4', browserConfig('vitest4'), 'dom', 16))

test("the pack, registered by hand, on Playwright's objects", () =>
  expectPasses('playwright', playwrightConfig(), 'playwright', 1))
