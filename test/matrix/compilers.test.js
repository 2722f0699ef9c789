// Which compiler is installed, which one the tools use, and what becomes of TypeScript 7's process.
import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import { startInBackground } from '../cli/background.js'
import { COMPANION, LEAN, MANIFEST, namesIn, setupFile } from '../generate/support.js'
import { pluginProject } from '../generate/plugin-project.js'
import { shell } from '../init/support.js'
import { bareProject, consumer, tarball } from '../support/consumer.js'
import { registry, underYarn } from '../support/package-managers.js'
import { strictConfig } from '../support/typescript.js'

async function installed(
  devDependencies,
  files,
  command = 'npm install --prefer-offline --no-audit',
  where = {},
) {
  const project = bareProject({
    'package.json': {
      type: 'module',
      devDependencies: { ...devDependencies, matchwright: 'file:./matchwright.tgz' },
    },
    'matchwright.tgz': fs.readFileSync(tarball),
    'setup.js': setupFile(),
    ...files,
  })
  const run = (line) => shell(project, line, { tools: { dir: project.dir }, ...where })
  const { code, output } = await run(command)
  expect(code, output).toBe(0)
  return { project, run }
}

async function expectToGenerate({ project, run }, command = 'matchwright generate') {
  const { code, output } = await run(command)
  expect(code, output).toBe(0)
  expect(namesIn(project.read(COMPANION))).toEqual(['toBeAbove'])
  return output
}

/** Options that TypeScript 7 has removed, and a type that only they can find. */
const OLD_OPTIONS = {
  'jsconfig.json': {
    compilerOptions: { baseUrl: 'src', moduleResolution: 'node', target: 'es5', types: [] },
  },
  'src/sizes.js': '/** @typedef {{ most: number }} Size */\nexport {}',
  'setup.js': setupFile('toBeAbove', "import('sizes').Size"),
}

test.each([
  ['7.1.2', false],
  ['7.0.2', true],
  ['5.4.5', true],
  [undefined, false],
])('a project with TypeScript %s keeps its tsc, and can generate', async (typescript, getsAnother) => {
  const app = await installed({ typescript }, OLD_OPTIONS)
  expect(fs.existsSync(app.project.path('node_modules/matchwright/node_modules/typescript'))).toBe(
    getsAnother,
  )
  expect((await app.run('tsc --version')).output).toContain(typescript ?? '7.')
  await expectToGenerate(app)
  expect(app.project.read(COMPANION)).toContain("(limit: import('./src/sizes.js').Size)")
})

test("where the compiler that we bring is used, an error counts only if the project's tsc reports it", async () => {
  const calls = (limit) => `import { expect } from 'vitest'
    function Size() { this.most = 1 }
    expect(2).toBeAbove(${limit})`
  const app = await installed(
    { typescript: '5.3.3', vitest: '4.1.12' },
    {
      'jsconfig.json': strictConfig({ ...LEAN, lib: ['es2022'], maxNodeModuleJsDepth: 0 }),
      'types.d.ts':
        "import 'vitest'\ndeclare module 'vitest' { interface Matchers { toBeAbove(limit: number): void } }",
      // To TypeScript 7, a function is no constructor.
      'a.test.js': calls('new Size().most'),
    },
  )
  expect(await app.run('matchwright doctor --no-run')).toMatchObject({ code: 0 })
  const ours = 'node node_modules/matchwright/node_modules/typescript/bin/tsc -p jsconfig.json'
  expect((await app.run(ours)).output).toMatch(/a\.test\.js\(3,/)
  app.project.add({ 'a.test.js': calls("'1'") })
  expect((await app.run('matchwright doctor --no-run')).output).toContain('TS2345')
})

describe('a project on 7.1 installs no other compiler', () => {
  const files = { 'jsconfig.json': strictConfig(LEAN) }
  const devDependencies = { typescript: '7.1.2', vitest: '4.1.12' }

  test('under pnpm', async () => {
    const where = { tools: consumer('tools'), env: { npm_config_registry: await registry() } }
    const app = await installed(
      devDependencies,
      files,
      'pnpm install --ignore-scripts --prefer-offline',
      where,
    )
    const store = fs.readdirSync(app.project.path('node_modules/.pnpm'))
    expect(store.filter((name) => name.startsWith('typescript@'))).toEqual(['typescript@7.1.2'])
    expect(await expectToGenerate(app, 'pnpm exec matchwright generate')).not.toContain('warning')
  })

  test("under Yarn, whose Plug'n'Play it reads through Node", async () => {
    const setup = { 'yarn.lock': '', 'setup.js': setupFile('toBeAbove', "import('vitest').Mock") }
    const app = await installed(devDependencies, { ...files, ...setup }, 'yarn install', await underYarn())
    expect(app.project.read('yarn.lock').match(/resolution: "typescript@npm:.*"/g)).toHaveLength(1)
    expect(await expectToGenerate(app, 'yarn matchwright generate')).not.toContain('warning')
    expect(app.project.read(COMPANION)).toContain("(limit: import('vitest').Mock<")
  })
})

test('the requests to TypeScript 7 do not grow with the number of matchers', async () => {
  const requestsFor = async (length) => {
    const members = Array.from(
      { length },
      (_, index) => `/** @param {number} received @param {Date} since */
        toMeet${index}(received, since) { return { pass: received > +since, message: () => '${index}' } },`,
    )
    const setup = `import { expect } from 'vitest'\nexpect.extend({\n${members.join('\n')}\n})`
    const project = consumer('local-7').project({ 'package.json': MANIFEST, 'setup.js': setup })
    // The compiler's API keeps this count.
    const { output } = await project.matchwright(['generate'], { TS_API_TIMING_DIR: project.path('counts') })
    expect(output).toContain(`(${length} matchers)`)
    return JSON.parse(project.read(project.files(/^counts.+json$/)[0])).timing.totals.requestCount
  }
  expect(await requestsFor(40)).toBe(await requestsFor(4))
})

describe.runIf(process.platform === 'linux')('the native process', () => {
  /** The processes that work in the project's folder or, once they have ended, still wait for their parent. */
  function compilersOf(project) {
    const read = (file) => {
      try {
        return fs.readFileSync(file, 'utf8')
      } catch {
        return ''
      }
    }
    const all = fs.readdirSync('/proc').filter((name) => /^\d+$/.test(name))
    const isIn = (pid) => read(`/proc/${pid}/environ`).includes(`\0MARK=${project.dir}\0`)
    const parentOfZombie = (pid) => /\(tsc\) Z (\d+)/.exec(read(`/proc/${pid}/stat`))?.[1]
    return all.filter(
      (pid) => (isIn(pid) && read(`/proc/${pid}/cmdline`).includes('--api')) || isIn(parentOfZombie(pid)),
    )
  }
  const expectNone = (project) => expect.poll(() => compilersOf(project), { timeout: 30_000 }).toEqual([])

  test.each([
    ['the command', (tools) => [tools.bin('matchwright'), 'generate', '--watch']],
    ['the plugin', (tools) => [tools.bin('vitest'), '--watch']],
  ])('ends with each run of %s in watch mode, also after an error', async (_, argsFor) => {
    const project = pluginProject('vitest5')
    const watcher = startInBackground(project, argsFor(project.consumer), { MARK: project.dir })
    await watcher.next(`Wrote ${COMPANION}`)
    await watcher.next('for ')
    project.add({ 'setup.js': 'expect.extend({' })
    await watcher.next('Fix the syntax')
    await expectNone(project)
    project.add({ 'setup.js': setupFile('toBeOver') })
    await watcher.next(`Wrote ${COMPANION}`)
    await expectNone(project)
  })

  test('ends when the command is interrupted', async () => {
    const project = pluginProject('vitest5', {
      'vitest.config.js': 'await new Promise((done) => setTimeout(done, 20_000))',
    })
    const doctor = startInBackground(project, [project.consumer.bin('matchwright'), 'doctor'], {
      MARK: project.dir,
    })
    await expect.poll(() => compilersOf(project), { timeout: 30_000 }).toHaveLength(1)
    doctor.kill('SIGINT')
    await expectNone(project)
  })

  test.each([
    ['has no permission', (file) => fs.chmodSync(file, 0o644), /no permission to run \S+tsc\./],
    ['ends at once', (file) => fs.writeFileSync(file, '#!/bin/sh\nexit 3'), /ended at once/],
    ['is missing', (file) => fs.rmSync(file), /not found/],
  ])('says why, when it %s', async (_, spoil, reason) => {
    const project = consumer('local').project({ 'package.json': MANIFEST, 'setup.js': setupFile() })
    const platform = `node_modules/@typescript/typescript-linux-${process.arch}`
    for (const folder of ['node_modules/typescript', platform]) {
      fs.cpSync(`${consumer('typescript7').dir}/${folder}`, project.path(folder), { recursive: true })
    }
    spoil(project.path(`${platform}/lib/tsc`))
    const { code, output } = await project.matchwright(['generate'])
    expect(output).toMatch(/^error: Cannot start TypeScript 7\.1\.2 .*\nInstall your packages again.*\n$/)
    expect(output).toMatch(reason)
    expect(code).toBe(2)
  })
})
