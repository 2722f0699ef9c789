import { describe, expect, test } from 'vitest'
import { browserConfig, hostProject, OLDEST_RUNNERS, RUNNERS, runOn, runSuite } from '../support/hosts.js'
import { isJest, outcomeOf, outcomeProject } from '../support/outcomes.js'

const FIX = /was not awaited\. Write: await expect(\.soft)?\(…\)\.(resolves\.)?(not\.)?toBeTrueAfter\(…\)/
const WAITING = ['vitest4.1.0', 'vitest4', 'vitest5', 'jest30']
const NEVER = 2 ** 30

/** Runs each source as a file of its own, in one run. Gives the status and the report of each file. */
async function filesOf(host, sources) {
  const names = Object.keys(sources)
  const files = names.map((name, index) => [`f${index}.test.js`, sources[name]])
  const project = outcomeProject(host, "test('t', () => {})").add(Object.fromEntries(files))
  const { output } = await runOn(host, project)
  const results = JSON.parse(project.read('report.json')).testResults
  const reports = names.map((name, index) => {
    const { status, message, assertionResults } = results.find(({ name }) =>
      name.endsWith(`/f${index}.test.js`),
    )
    return [name, { status, message, tests: assertionResults.map(({ status }) => status) }]
  })
  return { ...Object.fromEntries(reports), output }
}

describe.each([...RUNNERS, ...OLDEST_RUNNERS])('%s', (host) => {
  test('the file that forgot await fails, and says so', async () => {
    // Jest 29.0 cannot fake this Node's `performance`.
    const fakeTimers = isJest(host)
      ? "jest.useFakeTimers({ doNotFake: ['performance'] })"
      : 'vi.useFakeTimers()'
    const forgetful = {
      slow: "test('t', () => { expect(true).not.toBeTrueAfter(300) })",
      chained: "test('t', () => { expect(false).toBeTrueAfter(300).then(() => {}).finally(() => {}) })",
      'never settling': `test('t', () => { expect(true).toBeTrueAfter(${NEVER}) })`,
      'under fake timers': `test('t', () => { ${fakeTimers}; expect(true).toBeTrueAfter(${NEVER}) })`,
      concurrent: "test.concurrent('t', async () => { expect(false).toBeTrueAfter(300) })",
      'in afterEach': "afterEach(() => { expect(false).toBeTrueAfter(300) }); test('t', () => {})",
      'in beforeAll': `beforeAll(() => { expect(false).toBeTrueAfter(${NEVER}) }); test('t', () => {})`,
      'in afterAll': "afterAll(() => { expect(false).toBeTrueAfter(300) }); test('t', () => {})",
      'at the top': `expect(false).toBeTrueAfter(${NEVER}); test('t', () => {})`,
      'beside a skipped test':
        "test.skip('s', () => {}); test('t', () => { expect(false).toBeTrueAfter(300) })",
      ...(!isJest(host) && { soft: "test('t', () => { expect.soft(false).toBeTrueAfter(300) })" }),
    }
    const results = await filesOf(host, forgetful)
    for (const name of Object.keys(forgetful)) {
      expect(results[name], name).toMatchObject({ status: 'failed', message: expect.stringMatching(FIX) })
    }
    expect(results.output).toMatch(/f0\.test\.js:1:/)
    expect(results.output).not.toMatch(/timed out|Exceeded timeout/)
  })

  test('a quick failure is an unhandled rejection, as with a plain matcher, and the fix is named too', async () => {
    const { code, output } = await outcomeOf(
      host,
      "test('t', async () => { expect(false).toBeTrueAfter(0); await pause(20) })",
    )
    expect(output).toMatch(FIX)
    expect(output).toMatch('It failed with: expected false to be true after 0')
    expect(code).toBe(1)
  })

  test('nothing is blamed that is awaited in the end, or that a failure kept from its await', async () => {
    const start =
      'let open, started; const begin = () => { started = expect(new Promise((r) => (open = r))).toArrive() }'
    const finish = '() => (open(), started)'
    const right = {
      'in a later test': `${start}; test('a', begin); test('b', ${finish})`,
      'in afterAll': `${start}; afterAll(${finish}); test('a', begin)`,
      'from the top': `${start}; begin(); test('a', ${finish})`,
      'a loser': `test('t', () => Promise.race([expect(true).toBeTrueAfter(${NEVER}), pause(1)]))`,
      // Vitest itself waits for every .resolves.
      ...(isJest(host) && {
        'a settled loser': `test('t', () => Promise.race([expect(pause(1)).resolves.toBeTrueAfter(${NEVER}), pause(50)]))`,
      }),
      'caught later':
        "test('t', async () => { const p = expect(false).toBeTrueAfter(200); await pause(1); await p.catch(() => {}) })",
      'passed in time': "test('t', async () => { expect(true).toBeTrueAfter(0); await pause(5) })",
      'in a test that is meant to fail': `${start}; (test.fails ?? test.failing)('t', async () => { begin(); await Promise.reject(new Error()); await started })`,
      'awaited by a skipped test': `${start}; beforeAll(begin); test.skip('a', ${finish}); test('b', () => {})`,
      ...(!isJest(host) && {
        'in a clean-up': `${start}; beforeAll(() => (begin(), ${finish})); test('a', () => {})`,
      }),
    }
    const results = await filesOf(host, right)
    for (const name of Object.keys(right))
      expect(results[name], name).toMatchObject({ status: expect.not.stringMatching('failed'), message: '' })
  })

  test('a forgotten matcher that passes soon is let through where the runner can wait', async () => {
    const { code, output } = await outcomeOf(host, "test('t', () => { expect(true).toBeTrueAfter(1000) })")
    expect(code, output).toBe(WAITING.includes(host) ? 0 : 1)
  })
})

test.each(RUNNERS.filter((host) => host !== 'jest29'))(
  '%s is red when await is missing under .resolves',
  async (host) => {
    const { code, output } = await outcomeOf(
      host,
      "test('t', () => { expect(Promise.resolve(false)).resolves.toBeTrueAfter(100) })",
    )
    expect(output).toMatch(/toBeTrueAfter|to be true after/)
    expect(code, output).toBe(1)
  },
)

test.each(['vitest3', 'vitest4', 'vitest5'])(
  '%s judges each file by itself without isolation',
  async (host) => {
    const project = outcomeProject(host, "test('t', () => { expect(false).toBeTrueAfter(300) })").add({
      'again.test.js': "test('t', () => { expect(false).toBeTrueAfter(300) })",
      'right.test.js': "test('t', () => expect(true).toBeTrueAfter(1))",
    })
    await runOn(host, project, ['--no-isolate', '--no-file-parallelism', '--sequence.hooks=list'])
    const statuses = JSON.parse(project.read('report.json')).testResults.map(({ name, status }) => [
      name.split('/').at(-1),
      status,
    ])
    expect(Object.fromEntries(statuses)).toEqual({
      'again.test.js': 'failed',
      'case.test.js': 'failed',
      'right.test.js': 'passed',
    })
  },
)

const alone = (body) => ({
  'case.test.js': `import { expect as base, test } from '#host'
    import { extend } from 'matchwright'
    const expect = extend(base, { toBeTrueAfter: (value, ms) => new Promise((done) => setTimeout(done, ms, value)) })
    ${body}`,
})
const FORGOTTEN = alone("test('t', () => { expect(false).toBeTrueAfter(200) })")

test.each(['vitest3', 'vitest4', 'vitest5'])('%s in browser mode', async (host) => {
  const { code, output } = await runOn(host, hostProject(host, browserConfig(host), FORGOTTEN))
  expect(output).toMatch(FIX)
  expect(code).toBe(1)
})

describe.each([
  'vitest4 as a Chai plugin',
  'rstest',
  'storybook10',
  'storybook11',
  'expect under node:test',
  'expect under Mocha',
  'bun',
])('%s', (host) => {
  test('is red when await is missing', async () => {
    const { code, output } = await runSuite(host, FORGOTTEN)
    // Bun waits by itself.
    expect(output).toMatch(host === 'bun' ? 'expected false to be true after 200' : FIX)
    expect(code, output).toBe(1)
  })

  test('is green when a later test awaits', async () => {
    const { code, output } = await runSuite(
      host,
      alone(`let started
        test('a', () => { started = expect(true).toBeTrueAfter(100) })
        test('b', () => started)`),
    )
    expect(code, output).toBe(0)
  })
})
