// Init on the checkout's Vitest. The matrix has the other layouts and runners.
import { expect, test } from 'vitest'
import { consumer } from '../support/consumer.js'
import { typeErrorsOf } from '../support/type-check.js'
import { initHere, snapshot, tsconfig } from './support.js'

const project = (...sources) => consumer('local').project(...sources)
const MANIFEST = { 'package.json': { type: 'module', devDependencies: { vitest: '*', typescript: '*' } } }

test('an empty TypeScript package', async () => {
  const { code, output } = await project(MANIFEST).matchwright(['init'])
  expect(output).toBe(`Found TypeScript, ES modules, Vitest.
  created matchers.ts: a first matcher
  created matchers.test.ts: a test of the matcher
  created vitest.setup.ts: registers the matchers
  created vitest.config.js: loads the setup file
  created tsconfig.json: type-checks the tests
Vitest finds and passes matchers.test.ts. The compiler reports no new error.

Run the tests and the type check:
    npx vitest run
    npx tsc --noEmit
`)
  expect(code).toBe(0)
})

test('CommonJS JavaScript with code that was never type-checked, and a config that must not run', async () => {
  const loose = project({
    'package.json': { devDependencies: { vitest: '*' } },
    'index.js': 'module.exports = (options) => options.anything\n',
    'vitest.config.mjs': "import fs from 'node:fs'\nfs.writeFileSync('ran', '')\nexport default {}\n",
  })
  const { unchecked, checked, commands } = await initHere(loose)
  expect(loose.files(/ran$/)).toEqual([])
  expect(unchecked).toEqual([
    expect.stringMatching(/^that Vitest finds and passes .*matchers\.test\.mjs, since --no-run was given\.$/),
  ])
  expect(checked).toEqual(['The compiler reports no new error.'])
  expect(commands[1]).toContain('npx tsc --noEmit -p jsconfig.json')

  loose.add({ 'matchers.test.mjs': loose.read('matchers.test.mjs').replace('2024', "'2024'") })
  expect(typeErrorsOf(loose, 'jsconfig.json')).toContain('wrong received type')
})

test('a test that fails takes back every file and folder, and gives the steps', async () => {
  const broken = project(MANIFEST, {
    'tsconfig.json': tsconfig(),
    'vitest.config.js': Buffer.from(
      "\uFEFFexport default {\r\n  test: { include: ['checks/*.check.ts'], setupFiles: ['./db.js'] },\r\n}\r\n",
    ),
    'db.js': "throw new Error('no database')",
  })
  const before = snapshot(broken)
  const { failure, toDo } = await initHere(broken, { mayRun: true })
  expect(failure).toMatch(/^Vitest does not pass .*checks\/matchers\.check\.ts: .*no database/)
  expect(snapshot(broken)).toEqual(before)
  expect(toDo.map(({ text }) => text.split(' ')[0])).toEqual(['Create', 'Create', 'Create', 'Change'])
  expect(toDo[3].code).toEqual([
    "  test: { include: ['checks/*.check.ts'], setupFiles: ['./db.js', './checks/vitest.setup.ts'] },",
  ])
})

test('only a compiler error that init adds counts against it', async () => {
  const files = { ...MANIFEST, 'tsconfig.json': tsconfig(), 'old.ts': "export const count: number = 'many'" }
  expect((await initHere(project(files))).failure).toBeUndefined()

  const clashing = project(files, {
    'own.ts':
      "import 'matchwright'\ndeclare module 'matchwright' { interface Assertion<T> { toBeLeapYear(era: string): void } }",
  })
  const before = snapshot(clashing)
  expect((await initHere(clashing)).failure).toMatch(
    /^The changes would add a compiler error\. .*\.ts:\d+:\d+: /,
  )
  expect(snapshot(clashing)).toEqual(before)
})

test('under isolatedDeclarations the matcher is still typed', async () => {
  const strict = project(MANIFEST, {
    'tsconfig.json': tsconfig({ declaration: true, isolatedDeclarations: true }),
  })
  expect((await initHere(strict)).checked).toEqual(['The compiler reports no new error.'])
  strict.add({ 'matchers.test.ts': strict.read('matchers.test.ts').replace('2024', "'2024'") })
  expect(typeErrorsOf(strict)).toMatch(/^[^\n]*matchers\.test\.ts[^]*wrong received type/)
})
