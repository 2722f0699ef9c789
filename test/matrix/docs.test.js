import { expect, test } from 'vitest'
import { consumer } from '../support/consumer.js'
import { chromium } from '../support/hosts.js'
import { check, projects } from '../support/manual.js'
import { runPlaywright, runVitest } from '../support/runners.js'

test.each(projects.filter(({ page }) => page !== 'README.md'))(
  '$page: project $id type-checks and passes on $on',
  check,
)

test('examples/playwright type-checks, and passes on Vitest and in Chromium', async () => {
  const project = consumer('playwright').project('examples/playwright', {
    'chromium.config.js': `import config from './playwright.config.js'
      export default { ...config, timeout: 120_000, use: { launchOptions: ${JSON.stringify(chromium())} } }`,
  })
  expect(await project.tsc()).toMatchObject({ output: '', code: 0 })
  const unit = await runVitest(project, [])
  expect(unit, unit.output).toMatchObject({ code: 0, passed: 1 })
  const browser = await runPlaywright(project, ['--config=chromium.config.js'])
  expect(browser, browser.output).toMatchObject({ code: 0, passed: 1 })
})
