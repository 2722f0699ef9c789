// Init on the checkout's Vitest. The matrix has the other layouts and runners.
import { expect, test } from 'vitest'
import { consumer } from '../support/consumer.js'
import { typeErrorsOf } from '../support/type-check.js'
import { initHere, jsconfig, snapshot, tsconfig } from './support.js'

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

const JAVASCRIPT = { 'package.json': { type: 'module', devDependencies: { vitest: '*' } } }

test('in JavaScript a new config gets the plugin, and the types follow a test run', async () => {
  const app = project(JAVASCRIPT)
  expect((await initHere(app)).notes).toEqual([])
  app.add({ 'matchers.js': app.read('matchers.js').replace('toBeLeapYear(', 'toBeLeap(') })
  await app.vitest()
  expect(app.read('matchwright-env.d.ts')).not.toContain('toBeLeapYear')
})

test('a project with a config and matchers hears of the plugin, of migrate and of its stale directive', async () => {
  const app = project(JAVASCRIPT, {
    'jsconfig.json': jsconfig(),
    'vitest.config.js': 'export default {}\n',
    'odd.test.js': `import { expect } from 'vitest'
expect.extend({ toBeOdd: () => ({ pass: true, message: () => '' }) })
// @ts-expect-error
expect(1).toBeOdd()
`,
  })
  const { failure, notes } = await initHere(app)
  expect(failure).toBeUndefined()
  expect(notes).toEqual([
    expect.stringMatching(
      /add `matchwright\(\)` from 'matchwright\/plugin' to the plugins of .*vitest\.config\.js/,
    ),
    expect.stringMatching(/no longer needed.*\n.*odd\.test\.js:3:/),
    expect.stringMatching(/its own: toBeOdd\. `npx matchwright migrate`/),
  ])
  expect(app.read('vitest.config.js')).not.toContain('plugin')
  // The companion file now types it.
  expect((await initHere(app)).notes).toEqual([])
})

test("matchers from a package, or made with Matchwright, are not migrate's to move", async () => {
  const app = project(MANIFEST, {
    'tsconfig.json': tsconfig(),
    'node_modules/pack/package.json': { name: 'pack' },
    'node_modules/pack/index.d.ts': 'export function toBeNice(): { pass: boolean; message(): string }\n',
    'setup.ts':
      "import { expect } from 'vitest'\nimport { toBeNice } from 'pack'\nexpect.extend({ toBeNice })\n",
  })
  expect(await initHere(app)).toMatchObject({ notes: [], checked: ['The compiler reports no new error.'] })
  expect(await initHere(app)).toMatchObject({ notes: [], changes: [] })
})

test("a script's --noEmit counts, where the config alone would overwrite the new files", async () => {
  const app = project({
    'package.json': { ...JAVASCRIPT['package.json'], scripts: { typecheck: 'tsc --noEmit' } },
    'tsconfig.json': jsconfig({ noEmit: undefined }),
    'half.js': '',
  })
  expect((await initHere(app)).checked).toEqual(['The compiler reports no new error.'])
})
