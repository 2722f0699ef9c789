// Doctor on projects that load the pack wrongly, or not at all.
import { describe, expect, test } from 'vitest'
import * as apply from '../doctor/apply.js'
import { asking, expectHealthy, expectMended, probing } from '../doctor/mend.js'
import { HAND_WRITTEN, jsconfig, SETUP, TEST, tsconfig, vitestConfig, without } from '../doctor/support.js'
import { consumer } from '../support/consumer.js'

const PACK_CALL = "test('pack', () => { expect('ab').toStartWith('a') })\n"

describe('off, on Vitest', () => {
  const project = (...sources) => consumer('vitest4').project(...sources)
  const notRegistered = { check: 'vitest', symptom: 'Invalid Chai property: toBeMultipleOf' }
  const CALLS = {
    'src/b.test.ts': TEST.replace('(6).toBeMultipleOf(3)', "('ab').toStartWith('a'); expect(2).toBeEven()"),
  }

  test('one import, where there is a setup file', () =>
    expectMended(project(HAND_WRITTEN, CALLS), {
      check: 'vitest',
      symptom: 'Invalid Chai property: toStartWith',
      place: 'src/b.test.ts:2',
      code: 'package-not-loaded',
      facts: { names: ['toStartWith', 'toBeEven'], source: "Matchwright's pack" },
      apply: apply.addAtTop,
    }))

  test('one problem, where the runner does not load a setup file that has both the pack and a set', () =>
    expectMended(
      project(HAND_WRITTEN, CALLS, {
        'src/setup.ts': `import 'matchwright/vitest'\n${SETUP}`,
        'vitest.config.js': vitestConfig({ setupFiles: [] }),
      }),
      {
        ...notRegistered,
        place: 'src/setup.ts:4',
        code: 'registration-not-loaded',
        apply: apply.addToList('setupFiles'),
      },
    ))

  test('an entry for the runner and one for the compiler, where there is none', async () => {
    const broken = project(without(HAND_WRITTEN, 'src/a.test.ts', 'src/setup.ts', 'src/types.d.ts'), CALLS, {
      'vitest.config.js': vitestConfig({ setupFiles: [] }),
    })
    const { findings } = await asking.doctor(broken)
    expect(findings.map(({ code }) => code)).toEqual(['package-not-loaded', 'package-types-not-loaded'])

    apply.addToList('setupFiles')(broken, findings[0])
    apply.setInConfig(broken, findings[1])
    expect((await broken.vitest()).code).toBe(0)
    expect((await asking.tsc(broken, 'tsconfig.json')).output).toBe('')
    expect((await asking.doctor(broken)).findings).toEqual([])
  })
})

describe.each(['jest29', 'jest30'])('%s', (name) => {
  const jestConfig = (options) => ({ 'jest.config.js': `module.exports = ${JSON.stringify(options)}\n` })
  const project = (...sources) =>
    consumer(name).project(
      {
        'package.json': { devDependencies: { jest: '*' } },
        'jsconfig.json': jsconfig({ types: ['jest'] }),
        ...jestConfig({ setupFilesAfterEnv: ['./setup.js'] }),
        'a.test.js': PACK_CALL,
      },
      ...sources,
    )
  const TYPED = { 'jsconfig.json': jsconfig({ types: ['jest', 'matchwright/jest'] }) }

  test.each([
    ['matchwright/jest', ''],
    ['matchwright/jest-globals', "const { expect, test } = require('@jest/globals')\n"],
  ])('a matcher of the pack, without %s', async (entry, imports) => {
    const broken = project({
      'jest.config.js': 'module.exports = { setupFilesAfterEnv: [] }\n',
      'a.test.js': `${imports}test('pack', () => { expect(1).toSatisfy(Boolean) })\n`,
    })
    const problems = async () => (await asking.doctor(broken)).findings.filter(({ isNote }) => !isNote)
    const [forRunner, forCompiler] = await problems()
    expect(forRunner.snippet).toBe(`'${entry}'\n`)

    apply.addToList('setupFilesAfterEnv')(broken, forRunner)
    apply.setInConfig(broken, forCompiler)
    expect((await broken.jest()).code).toBe(0)
    expect(await problems()).toEqual([])
  })

  test.each([
    ['matchwright/jest', {}, 'jest.config.js:1', /needs Jest's global expect/],
    [
      './setup.js',
      { 'setup.js': "require('matchwright/jest-globals')\n" },
      'setup.js:1',
      /needs Jest's expect/,
    ],
  ])('%s under setupFiles', (entry, files, place, symptom) =>
    expectMended(project(TYPED, jestConfig({ setupFiles: [entry], setupFilesAfterEnv: [] }), files), {
      check: 'jest',
      symptom,
      place,
      code: 'setup-too-early',
      apply(broken, problem) {
        expect(problem.fix).toContain('Move it')
        apply.edit(broken, 'jest.config.js', `["${entry}"]`, '[]')
        apply.addToList('setupFilesAfterEnv')(broken, problem)
      },
    }),
  )

  test('the entry for the global expect, with globals off', () =>
    expectMended(
      project(jestConfig({ injectGlobals: false, setupFilesAfterEnv: ['matchwright/jest'] }), {
        'jsconfig.json': jsconfig({ types: ['matchwright/jest-globals'] }),
        'a.test.js': `const { expect, test } = require('@jest/globals')\n${PACK_CALL}`,
      }),
      {
        check: 'jest',
        symptom: "needs Jest's global expect",
        place: 'jest.config.js:1',
        code: 'no-global-expect',
        facts: { entry: 'matchwright/jest', runner: 'Jest' },
        apply: (broken, { snippet }) => apply.edit(broken, 'jest.config.js', '"matchwright/jest"', snippet),
      },
    ))

  test("Vitest's entry, behind another file", () =>
    expectMended(
      project(TYPED, { 'setup.js': "require('./more.js')\n", 'more.js': "require('matchwright/vitest')\n" }),
      {
        check: 'jest',
        symptom: "Cannot find module 'vitest'",
        place: 'more.js:1',
        code: 'wrong-pack-entry',
        facts: { meantFor: 'Vitest', runner: 'Jest' },
        apply: apply.replaceLine,
      },
    ))

  test('no finding for a setup file that takes one matcher by name', async () => {
    const healthy = project(TYPED, {
      'setup.js': "const { toStartWith } = require('matchwright/matchers')\nexpect.extend({ toStartWith })\n",
    })
    expect((await healthy.jest()).code).toBe(0)
    await expectHealthy(healthy)
  })

  test('a setup file that chooses its entry is left to the probe, which finds nothing wrong', async () => {
    const healthy = project(TYPED, {
      'setup.js':
        "if (typeof jest === 'undefined') require('matchwright/vitest')\nelse require('matchwright/jest')\n",
    })
    expect((await healthy.jest()).code).toBe(0)
    expect(await asking.doctor(healthy)).toMatchObject({
      findings: [],
      unchecked: [expect.stringMatching(/toStartWith.*--probe/)],
    })
    expect(await probing(healthy)).toMatchObject({ findings: [], unchecked: [] })
  })

  const refused = { check: 'jest', symptom: 'is not a valid matcher', place: 'setup.js:1' }

  test('the whole of matchwright/matchers, registered as a set', () =>
    expectMended(project(TYPED, { 'setup.js': "expect.extend(require('matchwright/matchers'))\n" }), {
      ...refused,
      code: 'non-matcher-export',
      facts: { names: ['matchers'] },
      apply: apply.replace("require('matchwright/matchers')"),
    }))

  test("a module of the user's that also exports a constant", () => {
    const matcher = "exports.toBeOwn = () => ({ pass: true, message: () => '' })\n"
    const files = {
      'own.js': `${matcher}exports.LIMIT = 3\n`,
      'setup.js': "expect.extend(require('./own.js'))\nrequire('matchwright/jest')\n",
    }
    return expectMended(project(TYPED, files), {
      ...refused,
      code: 'non-matcher-export',
      facts: { names: ['LIMIT'] },
      apply(broken, { fix }) {
        expect(fix).toMatch(/^Export from that module only matchers/)
        broken.add({ 'own.js': matcher })
      },
    })
  })
})

describe('Vitest, with Playwright beside it', () => {
  const IMPORTS = "import { expect, test } from 'vitest'\n"
  const project = (files) =>
    consumer('playwright').project(
      {
        'package.json': HAND_WRITTEN['package.json'],
        'tsconfig.json': tsconfig({ types: ['node'], lib: ['esnext', 'dom'] }),
        'vitest.config.js': vitestConfig({ include: ['*.test.ts'], setupFiles: ['./setup.ts'] }),
        'setup.ts': "import 'matchwright/vitest'\n",
        'a.test.ts': IMPORTS + PACK_CALL,
      },
      files,
    )

  test("Jest's entry, with globals off", () =>
    expectMended(project({ 'setup.ts': "import 'matchwright/jest'\nimport 'matchwright/types/vitest'\n" }), {
      check: 'vitest',
      symptom: "needs Jest's global expect",
      place: 'setup.ts:1',
      code: 'no-global-expect',
      facts: { runner: 'Vitest' },
      apply: apply.replaceLine,
    }))

  test("Playwright's entry registers nothing on Vitest", () =>
    expectMended(project({ 'setup.ts': "import 'matchwright/playwright'\n" }), {
      check: 'vitest',
      symptom: 'Invalid Chai property: toStartWith',
      place: 'a.test.ts:2',
      code: 'package-not-loaded',
      facts: { source: "Matchwright's pack" },
      apply: apply.addAtTop,
    }))

  test("a Playwright test gets its own import, and none in Vitest's setup file", () => {
    const own = "import { expect } from '@playwright/test'\n"
    return expectMended(
      project({ 'e2e/a.spec.ts': `${own}import { test } from '@playwright/test'\n${PACK_CALL}` }),
      {
        symptom: "Property 'toStartWith' does not exist",
        asks: true,
        place: 'e2e/a.spec.ts:3',
        code: 'wrong-expect',
        facts: { typedBy: 'pack' },
        apply: apply.replace(own.trimEnd()),
      },
    )
  })
})
