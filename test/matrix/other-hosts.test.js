import { describe, expect, test } from 'vitest'
import { LIMITS } from '../conformance/limits-by-host.js'
import { OTHER_HOSTS, playwrightConfig, runSuite } from '../support/hosts.js'
import { textOf } from '../support/manual.js'

test('Playwright delegates to locator and page matchers in Chromium', async () => {
  const config = playwrightConfig({ expect: { timeout: 30_000 } })
  const { code, output, passed } = await runSuite('playwright', 'test/consumers/locators', config)
  expect({ code, passed }, output).toEqual({ code: 0, passed: 6 })
})

test('every reason to skip a row of the conformance suite is on the compatibility page', () => {
  for (const { line } of Object.values(LIMITS)) expect(textOf('docs/compatibility.md')).toContain(line)
})

const PREAMBLE = `import { expect as base, test } from '#host'
import { extend } from 'matchwright'
const expect = extend(base, {
  toDelegate(a, b) { return this.matchers.toEqual(a, b) },
  toPair: (actual, expected) => ({ pass: false, actual, expected }),
  async toPairLater(actual, expected) { await new Promise((done) => setTimeout(done)); return { pass: false, actual, expected } },
  toRefuse() { return this.refuse('a string') },
  toRefuseArgument(_, argument) { return this.refuse('a count', { argument }) },
})`
/** A failing test, and how many diffs its report has. */
const FAILURES = [
  ["() => { expect({ a: 'new' }).toDelegate({ a: 'old' }) }", 1],
  ["() => { expect({ a: 'new' }).toPair({ a: 'old' }) }", 1],
  ["async () => { await expect({ a: 'new' }).toPairLater({ a: 'old' }) }", 1],
  ['() => { expect(1).not.toRefuse() }', 0],
  ['() => { expect(1).not.toRefuseArgument(-1) }', 0],
]

describe.each(OTHER_HOSTS)('%s', (host) => {
  test("a failure shows one diff, and points at the user's line", async () => {
    const tests = FAILURES.map(([body], index) => `test('case ${index}', ${body})`)
    const { tests: results, output } = await runSuite(host, {
      'case.test.js': [PREAMBLE, ...tests].join('\n'),
    })
    for (const [index] of FAILURES.entries()) {
      const { status, messages } = results[`case ${index}`]
      const line = PREAMBLE.split('\n').length + index + 1
      expect(status).toBe('failed')
      expect(/case\.test\.js:(\d+)/.exec(messages[0])?.[1], messages[0]).toBe(String(line))
      expect(messages[0].match(/^ *- +"a": "old"/gm)?.length ?? 0, messages[0]).toBeLessThanOrEqual(1)
    }
    // Some reporters draw the diff themselves, and so only the terminal has it.
    const drawn = output.match(/^[\s#]*- +"a": "old"/gm) ?? []
    expect(drawn.length, output).toBeGreaterThanOrEqual(FAILURES.filter(([, diffs]) => diffs > 0).length)
  })
})
