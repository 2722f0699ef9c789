// Starts each real runner in a project, and reads its report into one shape.
import fs from 'node:fs'
import path from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { run } from './run.js'

const REPORT = 'report.json'
/** Hosts' own timeouts are a few seconds, which a busy machine can use up. */
const TIMEOUT = 120_000
const reporter = (name) => path.join(import.meta.dirname, 'reporters', name)

export async function runVitest(project, args) {
  const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${REPORT}`]
  const hasOwn = project.files(/^vite.*\.config\./).some((file) => project.read(file).includes('testTimeout'))
  const timeout = hasOwn || args.join().includes('testTimeout') ? [] : [`--testTimeout=${TIMEOUT}`]
  return withReport(project, () => project.vitest([...reporters, ...timeout, ...args]), fromJest)
}

export async function runJest(project, args, { commonJs }) {
  const env = commonJs ? {} : { NODE_OPTIONS: '--experimental-vm-modules' }
  const start = () => project.jest(['--json', `--outputFile=${REPORT}`, '-i', ...args], env)
  return withReport(project, start, fromJest)
}

export async function runNodeTest(project, args) {
  const reporters = [
    ...['--test-reporter=tap', '--test-reporter-destination=stdout'],
    ...[`--test-reporter=${reporter('node-test.js')}`, `--test-reporter-destination=${REPORT}`],
  ]
  const start = () => project.node(['--test', ...reporters, ...args, ...project.files(/\.test\.js$/)])
  return withReport(project, start, JSON.parse)
}

export async function runMocha(project, args) {
  // A copy, so that it finds the toolchain's Mocha.
  project.add({ 'reporter.cjs': fs.readFileSync(reporter('mocha.cjs')) })
  const options = ['--reporter=./reporter.cjs', `--timeout=${TIMEOUT}`, ...args]
  const start = () =>
    project.node([project.consumer.bin('mocha'), ...options, ...project.files(/\.test\.js$/)])
  return withReport(project, start, (text) => {
    const { passes, failures, pending } = JSON.parse(text)
    return Object.entries({ passed: passes, failed: failures, skipped: pending }).flatMap(([status, tests]) =>
      tests.map(({ title, err }) => ({ title, status, messages: status === 'failed' ? [textOf(err)] : [] })),
    )
  })
}

export async function runPlaywright(project, args) {
  const command = [project.consumer.bin('@playwright/test', 'playwright'), 'test', '--reporter=dot,json']
  const start = () =>
    project.node([...command, ...args], { PLAYWRIGHT_JSON_OUTPUT_FILE: project.path(REPORT) })
  const specsIn = ({ specs = [], suites = [] }) => [...specs, ...suites.flatMap(specsIn)]
  const STATUSES = { expected: 'passed', flaky: 'passed', unexpected: 'failed', skipped: 'skipped' }
  return withReport(project, start, (text) =>
    specsIn(JSON.parse(text)).map(({ title, tests: [{ status, results }] }) => ({
      title,
      status: STATUSES[status],
      messages: results.flatMap(({ errors }) => errors.map(({ message }) => message)),
    })),
  )
}

export async function runBun(project, args) {
  const options = ['--reporter=junit', `--reporter-outfile=${REPORT}`, `--timeout=${TIMEOUT}`, ...args]
  const start = () => run(project.consumer.bin('bun'), ['test', ...options], { cwd: project.dir })
  return withReport(project, start, (xml) =>
    [...xml.matchAll(/<testcase name="([^"]*)"[^>]*?(?:\/>|>([^]*?)<\/testcase>)/g)].map(
      ([, name, body = '']) => ({
        title: unescapeXml(name),
        status: body.includes('<failure') ? 'failed' : body.includes('<skipped') ? 'skipped' : 'passed',
        messages: [...body.matchAll(/<failure[^>]*>([^<]*)<\/failure>/g)].map(([, text]) =>
          unescapeXml(text),
        ),
      }),
    ),
  )
}

export async function runRstest(project, args) {
  // Only a config can send the report to a file. The dot hides it from the project's compiler.
  const own = project.files(/^rstest\.config\./)[0]
  const added = { reporters: ['default', ['json', { outputPath: REPORT }]] }
  project.add({
    '.reporting.mjs': `${own ? `import own from './${own}'` : 'const own = {}'}
      export default { testTimeout: ${TIMEOUT}, ...own, ...${JSON.stringify(added)} }`,
  })
  const command = [project.consumer.bin('@rstest/core', 'rstest'), 'run', '--config=.reporting.mjs']
  const STATUSES = { pass: 'passed', fail: 'failed' }
  return withReport(
    project,
    () => project.node([...command, ...args]),
    (text) =>
      JSON.parse(text).tests.map(({ name, status, errors = [] }) => ({
        title: name,
        status: STATUSES[status] ?? 'skipped',
        messages: errors.map(textOf),
      })),
  )
}

function fromJest(text) {
  return JSON.parse(text)
    .testResults.flatMap((file) => file.assertionResults)
    .map(({ title, status, failureMessages }) => ({ title, status, messages: failureMessages }))
}

const textOf = (error) => error.stack ?? error.message ?? ''

function unescapeXml(text) {
  const NAMED = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }
  return text.replace(/&(?:#(\d+)|(\w+));/g, (_, code, name) => NAMED[name] ?? String.fromCodePoint(code))
}

async function withReport(project, start, read) {
  fs.rmSync(project.path(REPORT), { force: true })
  const result = await start()
  // The runner crashed.
  if (!fs.existsSync(project.path(REPORT))) return result
  const tests = read(project.read(REPORT))
  const count = (wanted) => tests.filter(({ status }) => status === wanted).length
  const byTitle = tests.map(({ title, status, messages }) => [
    title,
    { status, messages: messages.map(stripVTControlCharacters) },
  ])
  return { ...result, passed: count('passed'), failed: count('failed'), tests: Object.fromEntries(byTitle) }
}
