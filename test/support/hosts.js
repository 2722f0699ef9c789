// Runs one folder of tests on any real host. The tests import describe, test, expect, mock and host from '#host'.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { transformSync } from 'esbuild'
import { isFull } from './combinations.js'
import { consumer } from './consumer.js'
import { root } from './run.js'
import { runBun, runJest, runMocha, runNodeTest, runPlaywright, runRstest, runVitest } from './runners.js'

const VITESTS = ['vitest3', 'vitest4', 'vitest5']
const JESTS = ['jest29', 'jest30']

const onVitest = (toolchain) => [toolchain, { toolchain, adapter: 'vitest', run: runVitest }]
const onJest = (toolchain) => [toolchain, { toolchain, adapter: 'jest', run: runJest, commonJs: true }]

/** Rows of a host's name and its setup: the toolchain, the adapter in test/conformance/hosts, and how it runs. */
const MAIN = [
  ...VITESTS.map(onVitest),
  ...VITESTS.map((name) => [
    `${name} as a Chai plugin`,
    { toolchain: name, adapter: 'vitest-expect', run: runNodeTest },
  ]),
  ...JESTS.flatMap((name) => [
    onJest(name),
    [
      `${name} with @jest/globals`,
      { toolchain: name, adapter: 'jest-globals', run: runJest, commonJs: true },
    ],
    [`${name} in ESM mode`, { toolchain: name, adapter: 'jest-globals', run: runJest }],
  ]),
]
const OLDEST = [
  ...['vitest2.1.0', 'vitest3.2.0', 'vitest4.0.0', 'vitest4.1.0'].map(onVitest),
  ...['jest29.0', 'jest29.6'].map(onJest),
]
const OTHERS = [
  ['playwright', { toolchain: 'playwright', adapter: 'playwright', run: runPlaywright }],
  ['bun', { toolchain: 'bun', adapter: 'bun', run: runBun }],
  ['storybook10', { toolchain: 'storybook10', adapter: 'storybook', run: runVitest }],
  ['storybook11', { toolchain: 'storybook11', adapter: 'storybook', run: runVitest }],
  ['rstest', { toolchain: 'rstest', adapter: 'rstest', run: runRstest }],
  ['expect under node:test', { toolchain: 'expect', adapter: 'expect-node', run: runNodeTest }],
  ['expect under Mocha', { toolchain: 'expect', adapter: 'expect-mocha', run: runMocha }],
]
/** It lies between two of the oldest, so it gets only the conformance suite. */
const BETWEEN = [onVitest('vitest3.1.0')]
const SETUPS = Object.fromEntries([...MAIN, ...OLDEST, ...BETWEEN, ...OTHERS])

export const HOSTS = Object.keys(SETUPS)
/** The latest of each major version of Vitest and Jest, in its default mode. */
export const RUNNERS = [...VITESTS, ...JESTS]
/**
 * The first versions that the peer ranges allow, and the first Vitest that can wait for a matcher. A full run adds
 * those between them. Each of them gets the conformance suite.
 */
export const OLDEST_RUNNERS = isFull
  ? OLDEST.map(([name]) => name)
  : ['vitest2.1.0', 'vitest4.1.0', 'jest29.0']
/** The hosts that are neither Vitest nor Jest. */
export const OTHER_HOSTS = OTHERS.map(([name]) => name)

/** A project for the host, from folders and `{ path: content }` objects written as ES modules. */
export function hostProject(hostName, ...sources) {
  const { toolchain, adapter, commonJs } = SETUPS[hostName]
  const project = consumer(toolchain).project(...sources, {
    'package.json': { type: commonJs ? 'commonjs' : 'module', imports: { '#host': './host.js' } },
    'host.js': fs.readFileSync(path.join(root, `test/conformance/hosts/${adapter}.js`), 'utf8'),
  })
  if (commonJs) {
    for (const file of project
      .files(/\.js$/)
      .filter((file) => /^(import|export) /m.test(project.read(file)))) {
      // Jest 29.0 does not read `imports`.
      const adapterPath = `./${path.posix.relative(path.posix.dirname(file), 'host.js')}`
      const source = project.read(file).replaceAll("'#host'", `'${adapterPath}'`)
      project.add({ [file]: transformSync(source, { format: 'cjs' }).code })
    }
  }
  return project
}

/** Gives `code`, `output`, the counts `passed` and `failed` and `tests`: the `status` and `messages` by title. */
export function runOn(hostName, project, args = []) {
  return SETUPS[hostName].run(project, args, SETUPS[hostName])
}

export function runSuite(hostName, ...sources) {
  return runOn(hostName, hostProject(hostName, ...sources))
}

export function vitestConfig(test, preamble = '') {
  return { 'vitest.config.js': `${preamble}\nexport default { test: ${test} }` }
}

/** Playwright's launch options for the Chromium found on PATH. */
export function chromium() {
  const found = execFileSync('sh', ['-c', 'command -v chromium || command -v chromium-browser'])
  const off = ['background-networking', 'component-update', 'sync', 'quic'].map((name) => `--disable-${name}`)
  return { executablePath: found.toString().trim(), args: [...off, '--no-first-run'] }
}

/** Playwright Test, with a `page` in Chromium. */
export function playwrightConfig(config = {}) {
  const use = { launchOptions: chromium(), ...config.use }
  return { 'playwright.config.js': `export default ${JSON.stringify({ timeout: 120_000, ...config, use })}` }
}

/** Vitest's browser mode, in Chromium. It serves the Storybook hosts too. */
export function browserConfig(hostName) {
  const launch = JSON.stringify(chromium())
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
