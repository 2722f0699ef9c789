import { describe, expect, test } from 'vitest'
import { examples } from '../matchers/examples.js'
import { runPackSuite } from '../matchers/on-hosts.js'
import { consumer } from '../support/consumer.js'
import { hostProject, RUNNERS, runOn, runSuite, vitestConfig } from '../support/hosts.js'
import { errorsOf, strictConfig } from '../support/typescript.js'

const VITESTS = RUNNERS.filter((host) => host.startsWith('vitest'))
const jestConfig = (config) => ({ 'jest.config.json': { transform: {}, ...config } })

function expectGreen({ code, failed, passed, output }, atLeast) {
  expect({ code, failed }, output).toEqual({ code: 0, failed: 0 })
  expect(passed).toBeGreaterThanOrEqual(atLeast)
}

describe('the behaviour suite', () => {
  const passes = async (host, config) => expectGreen(await runPackSuite(host, config), 300)

  // `npm test` runs it on Vitest 4.
  test.each(RUNNERS.filter((host) => host !== 'vitest4'))('%s', (host) =>
    passes(host, VITESTS.includes(host) ? {} : jestConfig({ setupFilesAfterEnv: ['matchwright/jest'] })),
  )
  test('vitest4 in vmThreads', () => passes('vitest4', vitestConfig("{ pool: 'vmThreads' }")))
})

describe.each(VITESTS)('matchwright/vitest on %s', (host) => {
  test('runs the examples from setupFiles, and replaces no built-in', async () => {
    const { count, code } = examples({ onJest: false })
    const result = await runSuite(
      host,
      vitestConfig("{ setupFiles: ['./before.js', 'matchwright/vitest'] }"),
      {
        'before.js': `import { chai, expect } from 'vitest'
        globalThis.before = { statics: Object.keys(expect), members: Object.getOwnPropertyNames(chai.Assertion.prototype) }`,
        'examples.test.js': `import { expect, test } from 'vitest'
        import { matchers } from 'matchwright/matchers'
        ${code}
        test('built-ins', ({ expect: own }) => {
          expect(before.members).toContain('toBeOneOf')
          expect(before.members.filter((name) => Object.hasOwn(matchers, name))).toEqual([])
          expect(before.statics.filter((name) => Object.hasOwn(matchers, name))).toEqual(['fail'])
          expect(() => expect.fail('by Chai')).toThrow('by Chai')
          expect(() => own.fail('by Chai')).toThrow('by Chai')
          own('a').toStartWith('a')
        })`,
      },
    )
    expectGreen(result, count + 1)
  })
})

describe('the Jest entries', () => {
  const { count, code } = examples({ onJest: true })

  test.each([
    ['jest29', 'jest', {}],
    ['jest29 with @jest/globals', 'jest-globals', { injectGlobals: false }],
    ['jest30 with @jest/globals', 'jest-globals', { injectGlobals: false }],
    ['jest30 in ESM mode', 'jest-globals', {}],
  ])('%s runs the examples with matchwright/%s in setupFilesAfterEnv', async (host, entry, more) => {
    const imports = entry === 'jest' ? '' : "import { expect, jest, test } from '@jest/globals'\n"
    const config = jestConfig({ setupFilesAfterEnv: [`matchwright/${entry}`], ...more })
    expectGreen(await runSuite(host, config, { 'examples.test.js': imports + code }), count)
  })

  test('the examples compile', async () => {
    const project = consumer('jest30').project({
      'tsconfig.json': strictConfig({ types: ['matchwright/jest'], skipLibCheck: true }),
      'examples.test.ts': code,
    })
    expect(errorsOf(await project.tsc())).toEqual([])
  })

  test('matchwright/jest in setupFiles says where it belongs', async () => {
    const files = { 'a.test.js': "test('a', () => {})" }
    const { output } = await runOn(
      'jest30',
      hostProject('jest30', jestConfig({ setupFiles: ['matchwright/jest'] }), files),
    )
    expect(output).toContain('List it in setupFilesAfterEnv, not in setupFiles')
  })
})

test('verdicts differ from jest-extended only as docs/from-jest-extended.md says', async () => {
  const config = jestConfig({ setupFilesAfterEnv: ['matchwright/jest'], testMatch: ['**/compare.js'] })
  const page = { 'page.md': consumer('jest30').project('docs').read('from-jest-extended.md') }
  expectGreen(await runSuite('jest30', 'test/matchers/differential', config, page), 70)
})
