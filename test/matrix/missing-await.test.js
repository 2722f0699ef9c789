import { describe, expect, test } from 'vitest'
import { browserConfig, hostProject, RUNNERS, runOn, runSuite } from '../support/hosts.js'
import { isJest, outcomeOf } from '../support/outcomes.js'

const FIX = /await expect(\.soft)?\(…\)\.(not\.)?toBeTrueAfter\(…\)/
const statuses = ({ tests }) => Object.values(tests).map(({ status }) => status)

describe.each(RUNNERS)('%s', (host) => {
  test('the test that forgot await fails and says so, and its neighbours pass', async () => {
    const result = await outcomeOf(
      host,
      `test('quick', () => { expect(false).toBeTrueAfter(0) })
       test('between', () => expect(true).toBeTrueAfter(30))
       test('quick, in a slow test', async () => { expect(false).toBeTrueAfter(0); await pause(20) })
       test('chained', () => { expect(false).toBeTrueAfter(5).then(() => {}).finally(() => {}) })
       test('awaited later', async () => { const p = expect(true).toBeTrueAfter(5); await pause(20); await p })
       test('slow, and last in the file', () => { expect(true).not.toBeTrueAfter(300) })`,
    )
    expect(statuses(result), result.output).toEqual([
      'failed',
      'passed',
      'failed',
      'failed',
      'passed',
      'failed',
    ])
    for (const { messages } of Object.values(result.tests).filter(({ status }) => status === 'failed')) {
      expect(messages).toEqual([expect.stringMatching(FIX)])
    }
    expect(result.output).not.toMatch(/Unhandled/)
    expect(result.code).toBe(1)
  })

  test.each([
    ['under .resolves', "test('t', () => { expect(Promise.resolve(false)).resolves.toBeTrueAfter(300) })"],
    [
      'under .resolves, quick',
      "test('t', () => { expect(Promise.resolve(false)).resolves.toBeTrueAfter(0) })",
    ],
    ['in a concurrent test', "test.concurrent('t', async () => { expect(false).toBeTrueAfter(300) })"],
    ['in afterEach', "afterEach(() => { expect(false).toBeTrueAfter(300) }); test('t', () => {})"],
    ['in beforeAll', "beforeAll(() => { expect(false).toBeTrueAfter(300) }); test('t', () => {})"],
    ['in afterAll', "afterAll(() => { expect(false).toBeTrueAfter(300) }); test('t', () => {})"],
    ['at the top of the file', "expect(false).toBeTrueAfter(300); test('t', () => {})"],
  ])('the run is red when await is missing %s', async (_, source) => {
    const { code, output } = await outcomeOf(host, source)
    expect(output).toMatch(/toBeTrueAfter|to be true after/)
    expect(code, output).toBe(1)
  })

  test('awaited matchers raise no alarm in hooks, concurrent tests or retries', async () => {
    const retry = isJest(host) ? "jest.retryTimes(1); test('retried'," : "test('retried', { retry: 1 },"
    const { code, output, passed } = await outcomeOf(
      host,
      `for (const hook of [beforeAll, beforeEach, afterEach, afterAll]) hook(async () => { await expect(true).toBeTrueAfter(2) })
       test.concurrent('slow', () => expect(true).toBeTrueAfter(60))
       test.concurrent('caught', () => expect(false).toBeTrueAfter(30).catch(() => {}))
       test.concurrent('quick', () => expect(true).toBeTrueAfter(1))
       let tries = 0
       ${retry} () => expect(++tries > 1).toBeTrueAfter(1))`,
    )
    expect({ code, passed }, output).toEqual({ code: 0, passed: 4 })
  })

  test('a passing matcher that outlives its test', async () => {
    const result = await outcomeOf(host, "test('t', () => { expect(true).toBeTrueAfter(100) })")
    // Vitest can wait for the verdict. Jest cannot, so it must not assume a pass.
    expect(statuses(result)).toEqual([isJest(host) ? 'failed' : 'passed'])
  })
})

const ALONE = `import { expect, test } from '#host'
  import { defineMatchers } from 'matchwright'
  expect.extend(defineMatchers({ toBeTrueAfter: (_, ms) => new Promise((done) => setTimeout(done, ms, false)) }))
  test('t', () => { expect(false).toBeTrueAfter(200) })`

describe.each(['vitest3', 'vitest4', 'vitest5'])('%s', (host) => {
  test('expect.soft', async () => {
    const { tests } = await outcomeOf(host, "test('t', () => { expect.soft(false).toBeTrueAfter(100) })")
    expect(tests.t).toEqual({
      status: 'failed',
      messages: expect.arrayContaining([expect.stringMatching(FIX)]),
    })
  })

  test('browser mode', async () => {
    const { tests } = await runOn(host, hostProject(host, browserConfig(host), { 'case.test.js': ALONE }))
    expect(tests.t).toEqual({ status: 'failed', messages: [expect.stringMatching(FIX)] })
  })

  test('as a Chai plugin', async () => {
    const { code, output } = await runSuite(`${host} as a Chai plugin`, { 'case.test.js': ALONE })
    expect(output).toMatch('expected false to be true after 200')
    expect(code).toBe(1)
  })
})

test.each(['vitest4', 'vitest5', 'jest30'])(
  '%s blames the right one of two concurrent tests',
  async (host) => {
    const parameter = isJest(host) ? '' : '{ expect }'
    const result = await outcomeOf(
      host,
      `test.concurrent('forgets', async (${parameter}) => { await pause(5); expect(false).toBeTrueAfter(50) })
     test.concurrent('awaits', async (${parameter}) => { await expect(true).toBeTrueAfter(20) })`,
    )
    expect(result.tests).toMatchObject({ forgets: { status: 'failed' }, awaits: { status: 'passed' } })
  },
)

test.each(['jest29', 'jest30'])(
  '%s calls no matcher, not even its own, once the file has ended',
  async (host) => {
    const { code, output } = await outcomeOf(
      host,
      `test('t', () => {
       const late = new Promise((resolve) => setTimeout(resolve, 60_000, false).unref())
       expect(late).resolves.toBeTrueAfter(0)
       expect(late).resolves.toBe(true)
     })`,
    )
    expect(code, output).toBe(0)
  },
)
