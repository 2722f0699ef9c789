// What `--probe` runs, reports and leaves behind. doctor-agreement.test.js has its verdicts.
import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import { asking, probing } from '../doctor/mend.js'
import { HAND_WRITTEN, jsconfig, SETUP, TEST, vitestConfig } from '../doctor/support.js'
import { consumer } from '../support/consumer.js'

const MATCHER = "() => ({ pass: true, message: () => '' })"
const marks = (name) => `process.getBuiltinModule('fs').appendFileSync(process.env.MARKS, '${name} ')`

describe.each([
  [
    'vitest4',
    'vitest',
    {
      test: {
        globals: true,
        setupFiles: ['./setup.js'],
        reporters: ['junit'],
        outputFile: 'junit.xml',
        coverage: { enabled: true },
        globalSetup: './global.js',
      },
    },
    `export default () => () => { ${marks('teardown')} }`,
  ],
  [
    'jest30',
    'jest',
    {
      setupFilesAfterEnv: ['./setup.js'],
      reporters: ['jest-junit'],
      testResultsProcessor: 'jest-junit',
      collectCoverage: true,

      bail: 1,
      globalTeardown: './global.js',
    },
    `module.exports = () => { ${marks('teardown')} }`,
  ],
])('%s', (toolchain, runner, config, global) => {
  const project = (setup) =>
    consumer(toolchain).project({
      'package.json': {
        type: runner === 'jest' ? 'commonjs' : 'module',
        scripts: { test: runner === 'jest' ? 'jest --cacheDirectory .cache' : runner },
      },
      'jsconfig.json': jsconfig({ checkJs: false, allowJs: true }),
      [`${runner}.config.mjs`]: `export default ${JSON.stringify(config)}`,
      'global.js': global,
      'setup.js': setup,
      'a.test.js': `${marks('test')}\ntest('a', () => expect(1).toBeMade())`,
      marks: '',
    })
  const probe = (subject, flags = [], env = {}) =>
    subject.matchwright(['doctor', '--probe', ...flags], { MARKS: subject.path('marks'), ...env })

  test('runs the set-up and no test, lists the matchers, and leaves nothing', async () => {
    const made = project(`test('own', () => { ${marks('test')} })
      if (process.env.NODE_ENV === 'test') beforeEach(() => { ${marks('hook')}; expect.extend({ [['toBe', 'Made'].join('')]: ${MATCHER} }) })`)
    const before = made.files(/./)
    const { code, output } = await probe(made)
    expect(output).toBe(
      'Probed: With `npm test`, expect has 1 custom matcher: toBeMade.\nFound no problems.\n',
    )
    expect(code).toBe(0)
    expect(made.read('marks')).toBe('hook teardown ')
    // Jest keeps its list of the project's files whenever it is asked for the tests.
    expect(made.files(/./).filter((file) => !/^\.cache(?:$|.haste-map)/.test(file))).toEqual(before)
  })

  test.each([
    ['as it loads', "throw new Error('Set DATABASE_URL')"],
    ['in a hook', "beforeAll(() => { throw new Error('Set DATABASE_URL') })"],
  ])("gives the runner's error for a setup file that throws %s", async (_, line) => {
    const { code, stdout } = await probe(project(`expect.extend({ toBeMade: ${MATCHER} })\n${line}`), [
      '--json',
    ])
    const { findings, unchecked } = JSON.parse(stdout)
    expect({ findings: findings.filter(({ severity }) => severity === 'problem'), unchecked }).toEqual({
      findings: [
        {
          code: 'setup-failed',
          severity: 'problem',
          file: 'setup.js',
          line: 2,
          message: expect.stringMatching(/Set DATABASE_URL\.$/),
          fix: expect.stringContaining('`npm test`'),
        },
      ],
      unchecked: [],
    })
    expect(code).toBe(1)
  })
})

describe('on Vitest', () => {
  const project = (...sources) => consumer('vitest4').project(HAND_WRITTEN, ...sources)

  test('a setup file that never ends is given up, and its process with it', async () => {
    const stuck = project({
      'src/setup.ts': `${SETUP}// @ts-ignore\nprocess.getBuiltinModule('fs').writeFileSync('pid', String(process.pid))\nwhile (Date.now()) {}`,
    })
    // Long enough for the config to load on a busy machine.
    const { output } = await stuck.matchwright(['doctor', '--probe'], { MATCHWRIGHT_TIMEOUT: '15' })
    expect(output).toMatch(
      /^Not checked: What the set-up of Vitest does when it runs: it did not finish in 15 s/,
    )
    const status = `/proc/${stuck.read('pid')}/status`
    expect(fs.existsSync(status) ? fs.readFileSync(status, 'utf8') : 'State:\tZ').toMatch(/State:\s+Z/)
  })

  test('a set-up that goes by the path of the test is not judged by the path of our own', async () => {
    const byPath = project({
      'src/setup.ts': SETUP.replace(
        'expect.extend',
        "if (expect.getState().testPath?.includes('/src/')) expect.extend",
      ),
    })
    expect(await probing(byPath)).toMatchObject({
      findings: [],
      unchecked: [expect.stringContaining('depends on a condition')],
    })
  })

  test('browser mode is left to reading, and it says so', async () => {
    const inBrowser = project({
      'vitest.config.js': `import { playwright } from '@vitest/browser-playwright'
        export default { test: { setupFiles: ['./src/setup.ts'], browser: { enabled: true, provider: playwright(), instances: [{ browser: 'chromium' }] } } }`,
    })
    expect(await probing(inBrowser)).toMatchObject({
      findings: [],
      unchecked: [expect.stringContaining('does not start a browser')],
    })
  })

  test("the pack's asymmetric forms of built-ins are no matchers of the project's", async () => {
    const withForms = project({
      'src/setup.ts': `import 'matchwright/vitest'\n${SETUP}`,
      'src/b.test.ts': TEST.replace('toBeMultipleOf(3)', 'toEqual(expect.toBeGreaterThan(3))'),
    })
    expect(await asking.doctor(withForms)).toMatchObject({ findings: [], unchecked: [] })
    const { findings, unchecked, probed } = await probing(withForms)
    expect({ findings, unchecked }).toEqual({ findings: [], unchecked: [] })
    expect(probed[0].names).toEqual(expect.arrayContaining(['toBeMultipleOf', 'toStartWith']))
    expect(
      probed[0].names.filter(
        (name) => name === 'toBeGreaterThan' || (!name.startsWith('to') && !/^(?:pass|fail)$/.test(name)),
      ),
    ).toEqual([])
  })

  test('reading vouches for a registration only where it is sure to come first', async () => {
    const extend = (name) => `expect.extend({ ${name}: ${MATCHER} })`
    const { findings, unchecked } = await asking.doctor(
      project({
        'vitest.config.js': vitestConfig({ setupFiles: ['./src/setup.ts', './src/more.js'] }),
        'tsconfig.json': jsconfig({ checkJs: false, allowJs: true, paths: { '~/*': ['./src/*'] } }),
        'src/more.js':
          "import '~/by-paths.js'\nimport go, { add as renamed } from './functions.js'\ngo()\nrenamed()",
        'src/by-paths.js': `import { expect } from 'vitest'\n${extend('toBeByPaths')}`,
        'src/functions.js': `import { expect } from 'vitest'
          export default function () { ${extend('toBeDefault')} }
          export const add = () => ${extend('toBeRenamed')}`,
        'src/b.test.js': `import { beforeAll, describe, expect, test } from 'vitest'
          describe('a', () => {
            test('a', () => { ${extend('toBeInTest')}; expect(1).toBeInTest(); expect(1).toBeInHook() })
            beforeAll(() => { ${extend('toBeInHook')} })
            beforeAll(() => { ${extend('toBeInOtherHook')} })
            ${extend('toBeInDescribe')}
          })
          test('b', () => {
            expect(1).toBeInDescribe(); expect(1).toBeInOtherHook(); expect(1).toBeByPaths()
            expect(1).toBeDefault(); expect(1).toBeRenamed()
          })`,
      }),
    )
    expect(findings.filter(({ isNote }) => !isNote)).toEqual([])
    // The probe runs no test file, so it is no help with a hook in one.
    expect(unchecked).toEqual([
      expect.stringMatching(/^Whether toBeInOtherHook is registered: .*b\.test\.js:5 .* see called\.$/),
      expect.stringMatching(/^Whether toBeByPaths is registered: .*more\.js:1 .*"paths".* Use --probe/),
    ])
  })
})
