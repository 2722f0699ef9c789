import { expect, test } from 'vitest'
import { OTHER_HOSTS, runSuite } from '../support/hosts.js'

// Every other test of these hosts trusts the harness to notice a failure.
test.each(OTHER_HOSTS)('the harness reads the results of %s', async (host) => {
  const { code, passed, failed, tests, output } = await runSuite(host, {
    'a.test.js': `import { describe, expect, test } from '#host'
      describe('group', () => {
        test('passes <&>', () => { expect(1).toBe(1) })
        test('fails', () => { throw new Error('on "purpose"') })
        test.skip('is skipped', () => {})
      })`,
  })
  expect({ code, passed, failed, tests }, output).toEqual({
    code: 1,
    passed: 1,
    failed: 1,
    tests: {
      'passes <&>': { status: 'passed', messages: [] },
      fails: { status: 'failed', messages: [expect.stringContaining('on "purpose"')] },
      'is skipped': { status: 'skipped', messages: [] },
    },
  })
})
