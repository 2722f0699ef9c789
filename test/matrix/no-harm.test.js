// A suite that awaits every assertion runs and reports the same with defineMatchers as with plain functions.
// SEED=anything tries other suites, and MATCHWRIGHT_TARBALL another build.
import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import { isFull } from '../support/combinations.js'
import { hostProject, OLDEST_RUNNERS, RUNNERS, runOn, vitestConfig } from '../support/hosts.js'
import { isJest } from '../support/outcomes.js'
import { suiteWriter } from './no-harm/suites.js'

const SETUP = fs.readFileSync(new URL('no-harm/setup.js', import.meta.url), 'utf8')
const PLAIN = 'export const prepare = (definitions) => definitions'
const OURS = "export { defineMatchers as prepare } from 'matchwright'"
/** For bodies that take a few turns of the event loop. */
const AMPLE = 20_000

/** An exit code tells most when nothing fails, or one thing does. */
const RUNS = [
  { name: 'a green run', files: 5, green: 10, red: 0, onOldest: true },
  {
    name: 'a green run in threads without isolation',
    files: 4,
    green: 10,
    red: 0,
    options: { pool: 'threads', isolate: false },
  },
  { name: 'a run with many failures', files: 5, green: 4, red: 8, onOldest: true },
  { name: 'a run with one failure', files: 1, green: 4, red: 1 },
  { name: 'another run with one failure', files: 1, green: 4, red: 1 },
]

function configOf(host, options) {
  const common = { testTimeout: AMPLE, maxConcurrency: 2 }
  if (!isJest(host)) {
    const own = { globals: true, setupFiles: ['./setup.js'], hookTimeout: AMPLE, maxWorkers: 1 }
    return vitestConfig(JSON.stringify({ ...common, ...own, ...options }))
  }
  const reporters = ['default', ['jest-junit', { reportTestSuiteErrors: 'true' }]]
  // Jest 29.0 cannot fake it on Node 20.
  const fakeTimers = { doNotFake: ['performance'] }
  return {
    'jest.config.json': {
      ...common,
      fakeTimers,
      transform: {},
      setupFilesAfterEnv: ['./setup.js'],
      reporters,
    },
  }
}

function junitCounts(xml) {
  const countsIn = (tag) => tag.match(/ (tests|failures|errors|skipped)="\d+"/g).join('')
  const suites = xml
    .match(/<testsuite .*?>/g)
    .map((tag) => `${/ name="(.*?)"/.exec(tag)[1]}:${countsIn(tag)}`)
  return { total: countsIn(/<testsuites .*?>/.exec(xml)[0]), suites: suites.sort() }
}

async function observe(host, prepare, sources) {
  const project = hostProject(host, ...sources, { 'prepare.js': prepare })
  const junit = isJest(host) ? [] : ['--reporter=junit', '--outputFile.junit=junit.xml']
  const { code, tests, output } = await runOn(host, project, junit)
  expect(tests, output).toBeDefined()
  const seen = {
    code,
    // Sorted, as concurrent bodies may interleave in any way.
    ran: project.read('ran.log').split('\n').sort(),
    tests: Object.fromEntries(
      Object.entries(tests).map(([title, { status, messages }]) => [
        title,
        `${status} with ${messages.length} errors`,
      ]),
    ),
    junit: junitCounts(project.read('junit.xml')),
  }
  // Vitest reads the clock after a body has ended too, so a busy machine can time out an attempt that never waited.
  const mayHaveStalled =
    !isJest(host) &&
    Object.entries(tests).some(([title, { status }]) => title.startsWith('recovers') && status === 'failed')
  return { seen, mayHaveStalled, where: project.dir, output }
}

describe.each([...RUNNERS, ...OLDEST_RUNNERS])('%s', (host) => {
  const write = suiteWriter(`${process.env.SEED ?? 1} ${host}`, isJest(host))
  const wanted = isFull || RUNNERS.includes(host) ? RUNS : RUNS.filter(({ onOldest }) => onOldest)
  const runs = wanted
    .filter(({ options }) => !options || !isJest(host))
    .map((run) => {
      const files = Array.from({ length: run.files }, (_, at) => [`${at}.test.js`, write(run)])
      return [run.name, { ...run, files: Object.fromEntries(files) }]
    })

  test.each(runs)('%s', async (_, { files, red, options }) => {
    const compare = async (retryTimeout) => {
      const setup = { 'setup.js': `${SETUP}\nglobalThis.RETRY_TIMEOUT = ${retryTimeout}` }
      const sources = [files, setup, configOf(host, options)]
      return [await observe(host, PLAIN, sources), await observe(host, OURS, sources)]
    }
    let [plain, ours] = await compare(100)
    if (plain.mayHaveStalled || ours.mayHaveStalled) [plain, ours] = await compare(5000)

    expect(plain.seen.code, plain.output).toBe(red > 0 ? 1 : 0)
    expect(ours.seen, `The suites are in ${plain.where} and ${ours.where}`).toEqual(plain.seen)
  })
})
