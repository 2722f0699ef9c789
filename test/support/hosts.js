// Runs one folder of tests on any real host. The tests import describe, test, expect, mock and host from '#host'.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { transformSync } from 'esbuild'
import { consumer } from './consumer.js'
import { root } from './run.js'

const VITESTS = ['vitest3', 'vitest4', 'vitest5']
const JESTS = ['jest29', 'jest30']

/** Host name -> its toolchain, its adapter in test/conformance/hosts, and how it runs. */
const SETUPS = Object.fromEntries([
  ...VITESTS.map((name) => [name, { toolchain: name, adapter: 'vitest', run: runVitest }]),
  ...VITESTS.map((name) => [
    `${name} as a Chai plugin`,
    { toolchain: name, adapter: 'vitest-expect', run: runNode },
  ]),
  ...JESTS.flatMap((name) => [
    [name, { toolchain: name, adapter: 'jest', run: runJest, commonJs: true }],
    [
      `${name} with @jest/globals`,
      { toolchain: name, adapter: 'jest-globals', run: runJest, commonJs: true },
    ],
    [`${name} in ESM mode`, { toolchain: name, adapter: 'jest-globals', run: runJest }],
  ]),
])

export const HOSTS = Object.keys(SETUPS)
/** Each runner once, in its default mode. */
export const RUNNERS = [...VITESTS, ...JESTS]

/** A project for the host, from folders and `{ path: content }` objects written as ES modules. */
export function hostProject(hostName, ...sources) {
  const { toolchain, adapter, commonJs } = SETUPS[hostName]
  const project = consumer(toolchain).project(...sources, {
    'package.json': { type: commonJs ? 'commonjs' : 'module', imports: { '#host': './host.js' } },
    'host.js': fs.readFileSync(path.join(root, `test/conformance/hosts/${adapter}.js`), 'utf8'),
  })
  if (commonJs) {
    for (const file of filesOf(project, /\.js$/).filter((file) =>
      /^(import|export) /m.test(project.read(file)),
    )) {
      project.add({ [file]: transformSync(project.read(file), { format: 'cjs' }).code })
    }
  }
  return project
}

/** Gives `code`, `output`, the counts `passed` and `failed` and, except for the Chai plugin, `tests` by title. */
export function runOn(hostName, project, args = []) {
  return SETUPS[hostName].run(project, args, SETUPS[hostName])
}

export function runSuite(hostName, ...sources) {
  return runOn(hostName, hostProject(hostName, ...sources))
}

export function vitestConfig(test, preamble = '') {
  return { 'vitest.config.js': `${preamble}\nexport default { test: ${test} }` }
}

/** Vitest's browser mode, in the Chromium found on PATH. */
export function browserConfig(hostName) {
  const executablePath = execFileSync('sh', ['-c', 'command -v chromium || command -v chromium-browser'])
  const launch = JSON.stringify({ executablePath: executablePath.toString().trim() })
  const common = 'enabled: true, headless: true, screenshotFailures: false'
  return hostName === 'vitest3'
    ? vitestConfig(
        `{ browser: { ${common}, provider: 'playwright', instances: [{ browser: 'chromium', launch: ${launch} }] } }`,
      )
    : vitestConfig(
        `{ browser: { ${common}, provider: playwright({ launchOptions: ${launch} }), instances: [{ browser: 'chromium' }] } }`,
        "import { playwright } from '@vitest/browser-playwright'",
      )
}

function filesOf(project, pattern) {
  return fs.readdirSync(project.dir, { recursive: true }).filter((file) => pattern.test(file))
}

async function runVitest(project, args) {
  const reporters = ['--reporter=default', '--reporter=json', '--outputFile=report.json']
  return withReport(project, await project.vitest([...reporters, ...args]))
}

async function runJest(project, args, { commonJs }) {
  const env = commonJs ? {} : { NODE_OPTIONS: '--experimental-vm-modules' }
  return withReport(project, await project.jest(['--json', '--outputFile=report.json', '-i', ...args], env))
}

async function runNode(project) {
  const result = await project.node(['--test', '--test-reporter=tap', ...filesOf(project, /\.test\.js$/)])
  const count = (name) => Number(new RegExp(`^# ${name} (\\d+)`, 'm').exec(result.output)?.[1])
  return { ...result, passed: count('pass'), failed: count('fail') }
}

function withReport(project, result) {
  // The runner crashed.
  if (!fs.existsSync(project.path('report.json'))) return result
  const report = JSON.parse(project.read('report.json'))
  const tests = report.testResults
    .flatMap((file) => file.assertionResults)
    .map(({ title, status, failureMessages }) => [
      title,
      { status, messages: failureMessages.map(stripVTControlCharacters) },
    ])
  return {
    ...result,
    passed: report.numPassedTests,
    failed: report.numFailedTests,
    tests: Object.fromEntries(tests),
  }
}
