import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import * as apply from '../doctor/apply.js'
import { asking, expectHealthy, expectMended, inProcess } from '../doctor/mend.js'
import {
  augmentation,
  CALL,
  DEFINITIONS,
  HAND_WRITTEN,
  JS_DEFINITIONS,
  jsconfig,
  tsconfig,
  vitestConfig,
  WITH_MATCHWRIGHT,
  without,
} from '../doctor/support.js'
import { bareProject, consumer } from '../support/consumer.js'

const symptom = "Property 'toBeMultipleOf' does not exist"
const JEST_NAMESPACE = `namespace jest {\n  interface Matchers<R> {\n    toBeMultipleOf(divisor: number): R\n  }\n}\n`

describe('Vitest 5', () => {
  const project = (...sources) => consumer('vitest5').project(...sources)

  test("Vitest 4's type parameters", () =>
    expectMended(
      project(without(HAND_WRITTEN, 'src/types.d.ts'), {
        'src/matchers.ts': DEFINITIONS + augmentation('Assertion<T = any>'),
      }),
      {
        symptom: "TS2428: All declarations of 'Assertion' must have identical type parameters",
        place: 'src/matchers.ts:7',
        code: 'type-parameters-differ',
        facts: {
          own: 'Assertion<T = any>',
          original: 'Assertion<R = void, T = unknown>',
          source: expect.stringMatching(/^vitest 5\./),
        },
        apply: apply.replace('interface Assertion<T = any>'),
      },
    ))

  test.each([
    ["'@vitest/expect'", `export {}\n${augmentation('Matchers', '@vitest/expect')}`, 3],
    ['jest.Matchers', `declare ${JEST_NAMESPACE}`, 2],
  ])('an augmentation of %s', (target, declaration, line) =>
    expectMended(project(HAND_WRITTEN, { 'src/types.d.ts': declaration }), {
      symptom,
      place: `src/types.d.ts:${line}`,
      code: 'wrong-target',
      facts: { target, reader: 'Vitest 5' },
      apply: apply.replaceBlock,
    }),
  )
})

test('two installed copies of Vitest', () => {
  const project = consumer('vitest5').project(without(HAND_WRITTEN, 'src/types.d.ts'), {
    'tsconfig.json': tsconfig(),
    'pnpm-lock.yaml': '',
    'shared/types.d.ts': HAND_WRITTEN['src/types.d.ts'],
  })
  fs.mkdirSync(project.path('shared/node_modules'))
  fs.symlinkSync(
    path.join(consumer('vitest4').dir, 'node_modules/vitest'),
    project.path('shared/node_modules/vitest'),
    'junction',
  )
  return expectMended(project, {
    symptom,
    place: 'shared/types.d.ts',
    code: 'duplicate-package',
    facts: {
      packageName: 'vitest',
      copies: expect.arrayContaining(
        [/^4\./, /^5\./].map((major) => expect.objectContaining({ version: expect.stringMatching(major) })),
      ),
    },
    // What the command does once both ask for one version.
    apply(_, { snippet }) {
      expect(snippet).toBe('pnpm install && pnpm dedupe\n')
      fs.unlinkSync(project.path('shared/node_modules/vitest'))
    },
  })
})

describe('jest-dom', () => {
  const ENTRY = '@testing-library/jest-dom/vitest'
  const files = (setupFiles) => ({
    'package.json': HAND_WRITTEN['package.json'],
    'tsconfig.json': tsconfig({ lib: ['es2022', 'dom'] }, { include: ['src'] }),
    'vitest.config.js': vitestConfig({ environment: 'jsdom', setupFiles }),
    'src/a.test.ts':
      "import { expect, test } from 'vitest'\ntest('a', () => { expect(document.body).toBeInTheDocument() })\n",
  })
  const untyped = { asks: true, symptom: "Property 'toBeInTheDocument' does not exist" }

  test.each(['vitest3', 'vitest5'])('%s: imported by a setup file outside include', (name) =>
    expectMended(consumer(name).project(files('setup.ts'), { 'setup.ts': `import '${ENTRY}'\n` }), {
      ...untyped,
      place: 'setup.ts',
      code: 'file-not-included',
      facts: { role: 'setup', names: ['toBeInTheDocument'] },
      apply: apply.setInConfig,
    }),
  )

  test('installed, and never imported', () =>
    expectMended(
      consumer('vitest4').project(files('src/setup.ts'), {
        'package.json': {
          type: 'module',
          devDependencies: { vitest: '*', 'jest-extended': '*', '@testing-library/jest-dom': '*' },
        },
        'src/setup.ts': '',
      }),
      {
        check: 'vitest',
        symptom: 'Invalid Chai property: toBeInTheDocument',
        place: 'src/a.test.ts:2',
        code: 'package-not-loaded',
        apply(broken, problem) {
          expect(problem.snippet).toBe(`import '${ENTRY}'\n`)
          apply.addAtTop(broken, problem)
        },
      },
    ))

  test('named in setupFiles only', () =>
    expectMended(consumer('vitest4').project(files(ENTRY)), {
      ...untyped,
      place: 'vitest.config.js:1',
      code: 'package-types-not-loaded',
      facts: { isInConfig: true },
      apply: apply.setInConfig,
    }))

  test('named in types only', () =>
    expectMended(
      consumer('vitest4').project(files([]), {
        'tsconfig.json': tsconfig({ lib: ['es2022', 'dom'], types: [ENTRY] }),
        // Under jsdom, Vite serves no setup file from above the project, where these tests keep node_modules.
        'vitest.config.js': vitestConfig({ setupFiles: [] }),
        'src/a.test.ts': files()['src/a.test.ts'].replace('(document.body)', '(null).not'),
      }),
      {
        check: 'vitest',
        symptom: 'Invalid Chai property: toBeInTheDocument',
        place: 'src/a.test.ts:2',
        code: 'package-not-loaded',
        facts: { source: expect.stringMatching(/^@testing-library\/jest-dom /) },
        apply: apply.addToList('setupFiles'),
      },
    ))

  test('its entry for Jest, on Vitest 5', () =>
    expectMended(
      consumer('vitest5').project(files('src/setup.ts'), {
        'src/setup.ts': "import '@testing-library/jest-dom'\n",
        'vitest.config.js': vitestConfig({ globals: true, setupFiles: 'src/setup.ts' }),
      }),
      {
        ...untyped,
        place: 'src/a.test.ts:2',
        code: 'wrong-target',
        facts: { target: 'jest.Matchers', reader: 'Vitest 5' },
        apply: apply.addAtTop,
      },
    ))
})

describe.each(['jest29', 'jest30'])('%s', (name) => {
  const JEST = {
    'package.json': { devDependencies: { jest: '*' } },
    'jsconfig.json': jsconfig({ types: ['jest'] }),
    'jest.config.js': "module.exports = { setupFilesAfterEnv: ['<rootDir>/setup.js'] }\n",
    'setup.js': `expect.extend(${JS_DEFINITIONS})\n`,
    'types.d.ts': `declare ${JEST_NAMESPACE}`,
    'a.test.js': CALL,
  }
  const project = (...sources) => consumer(name).project(JEST, ...sources)

  test('declare namespace jest in a module', () =>
    expectMended(project({ 'types.d.ts': `export {}\ndeclare ${JEST_NAMESPACE}` }), {
      symptom,
      place: 'types.d.ts:2',
      code: 'misplaced-block',
      facts: { kind: 'namespace' },
      apply: apply.replaceBlock,
    }))

  test('a types list without jest', () =>
    expectMended(project({ 'jsconfig.json': jsconfig() }), {
      symptom: "Cannot find name 'expect'",
      place: 'a.test.js:1',
      code: 'untyped-global-expect',
      facts: { entry: 'jest' },
      apply: apply.setInConfig,
    }))

  test('jest.Matchers, with expect from @jest/globals', () =>
    expectMended(project({ 'a.test.js': `const { expect, test } = require('@jest/globals')\n${CALL}` }), {
      symptom,
      place: 'types.d.ts:2',
      code: 'wrong-target',
      facts: { reader: 'the expect of @jest/globals' },
      apply: apply.replaceBlock,
    }))

  test.each([
    ['the global expect', '', `export {}\ndeclare global {\n${JEST_NAMESPACE}}\n`],
    [
      '@jest/globals',
      "const { expect, test } = require('@jest/globals')\n",
      `import 'expect'\n\n${augmentation('Matchers<R>', 'expect')}`,
    ],
  ])('an asymmetric form that is not declared, on %s', (_, imports, declaration) =>
    expectMended(
      project({
        'types.d.ts': declaration,
        'a.test.js': `${imports}test('a', () => { expect([6, 6]).toEqual([expect.toBeMultipleOf(3), expect.not.toBeMultipleOf(4)]) })`,
      }),
      { symptom, place: 'types.d.ts:4', code: 'undeclared-asymmetric', apply: apply.addAtEnd },
    ),
  )

  test('a setup file under setupFiles, which runs before there is an expect', () =>
    expectMended(project({ 'jest.config.js': "module.exports = { setupFiles: ['<rootDir>/setup.js'] }\n" }), {
      check: 'jest',
      symptom: 'expect is not defined',
      place: 'setup.js:1',
      code: 'registration-not-loaded',
      apply(broken, { fix, snippet }) {
        expect(fix).toMatch(/Move it to setupFilesAfterEnv in jest\.config\.js:$/)
        broken.add({ 'jest.config.js': `module.exports = { setupFilesAfterEnv: [${snippet}] }` })
      },
    }))

  test('a project that is named without its extension, and a matcher that is only asymmetric', () =>
    expectHealthy(
      project({
        'jest.config.js': "module.exports = { projects: [require.resolve('./unit')] }",
        'unit.js': JEST['jest.config.js'],
        'types.d.ts': `declare ${JEST_NAMESPACE.replace('Matchers<R>', 'Expect').replace('): R', '): unknown')}`,
        'a.test.js': CALL.replace('toBeMultipleOf(3)', 'toEqual(expect.toBeMultipleOf(3))'),
        'jsconfig.json': jsconfig({ types: ['jest'] }, { exclude: ['unit.js', 'jest.config.js'] }),
      }),
    ))

  test('a second config in JSON, with a root of its own', () =>
    expectMended(
      project({
        'package.json': { scripts: { test: 'jest a.test', 'test:slow': 'jest -c slow/jest.json' } },
        'slow/jest.json': '{ "testRegex": "slow.js$", "setupFilesAfterEnv": [] }',
        'slow/b.slow.js': CALL,
      }),
      {
        check: (broken) => broken.jest(['-c', 'slow/jest.json']),
        symptom: 'toBeMultipleOf is not a function',
        place: 'setup.js:1',
        code: 'registration-not-loaded',
        facts: { suite: '`npm run test:slow`' },
        apply: apply.addToList('setupFilesAfterEnv'),
      },
    ))

  test('a misspelling in JavaScript that has no types at all', () =>
    expectMended(
      project({
        'jsconfig.json': jsconfig({ checkJs: false }),
        'types.d.ts': '',
        'b.test.js':
          "test('b', () => { expect(6).toBe(6); expect(6).toMatchInlineSnapshot('6'); expect(6).toBeMultiple(3) })",
      }),
      {
        check: 'jest',
        symptom: 'toBeMultiple is not a function',
        place: 'b.test.js:1',
        code: 'unknown-matcher',
        facts: { name: 'toBeMultiple' },
        apply: (broken) => apply.edit(broken, 'b.test.js', 'toBeMultiple', 'toBeMultipleOf'),
      },
    ))

  test('injectGlobals turned off', () =>
    expectMended(
      project({ 'jest.config.js': JEST['jest.config.js'].replace('{', '{ injectGlobals: false,') }),
      {
        check: 'jest',
        symptom: 'expect is not defined',
        place: 'a.test.js:1',
        code: 'no-global-expect',
        facts: { runner: 'Jest' },
        apply: (broken, { snippet }) => apply.edit(broken, 'jest.config.js', 'injectGlobals: false', snippet),
      },
    ))

  test("the pack's entry is healthy, with the matchers that only Jest gets", async () => {
    const pack = consumer(name).project(without(JEST, 'setup.js', 'types.d.ts'), {
      'jsconfig.json': jsconfig({ types: ['matchwright/jest'] }),
      'jest.config.js': "module.exports = { setupFilesAfterEnv: ['matchwright/jest'] }\n",
      'a.test.js': "test('pack', () => { expect('ab').toStartWith('a'); expect(1).toSatisfy(Boolean) })\n",
    })
    expect((await pack.jest()).code).toBe(0)
    await expectHealthy(pack)
  })
})

test('TypeScript 5.9 with no types list: our entry is added without turning off @types', () =>
  expectMended(
    consumer('jest29').project({
      'package.json': { devDependencies: { jest: '*' }, jest: { setupFilesAfterEnv: ['./setup.ts'] } },
      'tsconfig.json': tsconfig({ types: undefined }),
      'setup.ts': `${WITH_MATCHWRIGHT}expect.extend(matchers)\n`,
      'a.test.ts': CALL,
    }),
    {
      symptom,
      place: 'setup.ts:6',
      code: 'missing-types-entry',
      facts: { entry: 'matchwright/types/jest' },
      apply: apply.addAtTop,
    },
  ))

describe('@types/jest in a Vitest project with globals', () => {
  const project = (...sources) =>
    consumer('both').project(
      HAND_WRITTEN,
      {
        'vitest.config.js': vitestConfig({ globals: true, setupFiles: ['./src/setup.ts'] }),
        'src/a.test.ts': CALL,
        'node_modules/dom-kit/package.json': { name: 'dom-kit', version: '1.0.0' },
        'node_modules/dom-kit/index.js': '',
        'node_modules/dom-kit/index.d.ts': '/// <reference types="jest" />',
        'node_modules/dom-kit/vitest.js': '',
        'node_modules/dom-kit/vitest.d.ts': '',
      },
      ...sources,
    )
  const withTypes = (...types) => ({
    'tsconfig.json': tsconfig(
      { module: 'preserve', types: ['vitest/globals', ...types] },
      { include: ['src'] },
    ),
  })
  const taken = {
    asks: true,
    symptom,
    place: 'src/a.test.ts:1',
    code: 'foreign-global-expect',
    facts: { source: expect.stringMatching(/^@types\/jest /) },
  }

  test.each(['jest', 'dom-kit'])('listed in types as %s', (entry) =>
    expectMended(project(withTypes(entry)), { ...taken, apply: apply.setInConfig }),
  )

  test("brought by a setup file's import", () =>
    expectMended(
      project(withTypes(), { 'src/setup.ts': `import 'dom-kit'\n${HAND_WRITTEN['src/setup.ts']}` }),
      { ...taken, apply: apply.replaceLine },
    ))

  test('brought by the real jest-dom', () => {
    const JEST_DOM = 'node_modules/@testing-library/jest-dom'
    const withDom = project(withTypes(), {
      'src/setup.ts': `import '@testing-library/jest-dom'\n${HAND_WRITTEN['src/setup.ts']}`,
    })
    fs.cpSync(path.join(consumer('vitest4').dir, JEST_DOM), withDom.path(JEST_DOM), { recursive: true })
    return expectMended(withDom, { ...taken, apply: apply.replaceLine })
  })

  test('where nothing declares the matcher, generate attaches it to that expect', () =>
    expectMended(
      project(withTypes(), {
        'src/types.d.ts': '',
        'src/setup.ts': HAND_WRITTEN['src/setup.ts'].replace('(matchers)', '({ ...matchers })'),
        'src/b.test.ts': `import * as kit from 'jest-kit'\n${CALL}`,
        'node_modules/jest-kit/package.json': { name: 'jest-kit' },
        'node_modules/jest-kit/index.d.ts': '/// <reference types="jest" />\nexport {}',
      }),
      { symptom, place: 'src/setup.ts:3', code: 'undeclared-matcher', apply: apply.runCommand },
    ))
})

test('a matcher on expect.element', () =>
  expectMended(
    consumer('vitest5').project(HAND_WRITTEN, {
      'tsconfig.json': tsconfig(
        { lib: ['es2022', 'dom'], types: ['@vitest/browser-playwright'] },
        { include: ['src'] },
      ),
      'src/b.test.ts':
        "import { expect } from 'vitest'\nimport { page } from 'vitest/browser'\nawait expect.element(page.getByText('a')).toBeShown()",
    }),
    {
      symptom: "Property 'toBeShown' does not exist",
      asks: true,
      place: 'src/b.test.ts:3',
      code: 'unknown-matcher',
      facts: { name: 'toBeShown' },
      apply: (broken) => apply.edit(broken, 'src/b.test.ts', 'toBeShown', 'toBeVisible'),
    },
  ))

test('a Jest project that has no custom matcher yet, and no types for expect', async () => {
  const bare = consumer('jest30').project({
    'package.json': { devDependencies: { jest: '*' } },
    'jsconfig.json': jsconfig(),
    'a.test.js': "test('a', () => expect(1).toBe(1))",
  })
  await expectMended(bare, {
    symptom: "Cannot find name 'expect'",
    place: 'a.test.js:1',
    code: 'untyped-global-expect',
    facts: { entry: 'jest' },
    apply: apply.setInConfig,
  })
})

describe('more fixes on Jest', () => {
  const FILES = {
    'jsconfig.json': jsconfig({ types: ['jest'] }),
    'setup.js': `expect.extend(${JS_DEFINITIONS})\n`,
    'types.d.ts': `declare ${JEST_NAMESPACE}`,
    'a.test.js': CALL,
  }
  const unloaded = {
    check: 'jest',
    symptom: 'toBeMultipleOf is not a function',
    place: 'setup.js:1',
    code: 'registration-not-loaded',
  }
  const project = (manifest, files) =>
    consumer('jest30').project(FILES, {
      'package.json': { devDependencies: { jest: '*' }, ...manifest },
      ...files,
    })

  test('a setup file, with the config in package.json', () =>
    expectMended(project({ jest: { setupFilesAfterEnv: [] } }), {
      ...unloaded,
      apply: apply.addToList('setupFilesAfterEnv'),
    }))

  test('a setup file, with no config', () =>
    expectMended(project(), { ...unloaded, apply: apply.createFile }))

  test('a plain require(), for an import() that a setup file cannot await', () =>
    expectMended(
      project(
        { jest: { setupFilesAfterEnv: ['./setup.js'], transform: {} } },
        {
          'matchers.js': `exports.matchers = ${JS_DEFINITIONS}\n`,
          'setup.js': "import('./matchers.js').then(({ matchers }) => expect.extend(matchers), () => {})\n",
        },
      ),
      {
        ...unloaded,
        code: 'unawaited-import',
        apply(broken, { fix }) {
          expect(fix).toMatch(/^Load the module with a plain import or require\(\)/)
          broken.add({ 'setup.js': "expect.extend(require('./matchers.js').matchers)\n" })
        },
      },
    ))

  test('globals that a flag in the script turns off', () =>
    expectMended(
      project({
        scripts: { test: 'jest --injectGlobals=false' },
        jest: { setupFilesAfterEnv: ['./setup.js'] },
      }),
      {
        check: (broken) =>
          broken.jest(JSON.parse(broken.read('package.json')).scripts.test.split(' ').slice(1)),
        symptom: 'expect is not defined',
        place: 'a.test.js:1',
        code: 'no-global-expect',
        facts: { runner: 'Jest' },
        apply(broken, { fix, snippet }) {
          expect(fix).toBe('Take this flag out of the script behind `npm test`:')
          apply.edit(broken, 'package.json', ` ${snippet.trim()}`, '')
        },
      },
    ))

  const ASYMMETRIC =
    "test('b', () => expect([6, 6]).toEqual([expect.toBeMultipleOf(3), expect.not.toBeMultipleOf(4)]))"

  test.each([
    [
      'by a helper in the block',
      'interface Ours<R> { toBeMultipleOf(divisor: number): R }\n  interface Matchers<R> extends Ours<R> {}\n  interface AsymmetricMatchers extends Ours<void> {}',
      4,
    ],
    ['that only the tests call', 'interface Matchers<R> { toBeMultipleOf(divisor: number): R }', 3],
  ])('a replacement block keeps an asymmetric form %s, and migrate is offered', (_, body, line) =>
    expectMended(
      project(
        {},
        {
          'types.d.ts': `import 'expect'\ndeclare module 'expect' {\n  ${body}\n}\n`,
          'a.test.js': CALL + ASYMMETRIC,
        },
      ),
      {
        symptom,
        place: `types.d.ts:${line}`,
        code: 'wrong-target',
        apply(broken, problem) {
          expect(problem.after).toContain('`npx matchwright migrate`')
          apply.replaceBlock(broken, problem)
        },
      },
    ),
  )

  test('a package that is installed and never loaded gets its entry, for the runner and for the compiler', async () => {
    const broken = project(
      { devDependencies: { jest: '*', 'jest-extended': '*' }, jest: { setupFilesAfterEnv: [] } },
      { 'setup.js': '', 'types.d.ts': '', 'a.test.js': "test('a', () => expect([]).toBeArray())" },
    )
    const { findings } = await asking.doctor(broken)
    expect(findings).toMatchObject([
      { code: 'package-not-loaded', snippet: '"jest-extended/all"\n' },
      { code: 'package-types-not-loaded' },
    ])
    apply.addToList('setupFilesAfterEnv')(broken, findings[0])
    apply.setInConfig(broken, findings[1])
    expect((await broken.jest()).code).toBe(0)
    expect((await inProcess.tsc(broken, 'jsconfig.json')).output).toBe('')
  })

  test('a second declaration, where tests use both forms of expect', () =>
    expectMended(
      project(
        { jest: { setupFilesAfterEnv: ['./setup.js'] } },
        {
          'types.d.ts': `export {}\ndeclare global {\n${JEST_NAMESPACE}}\n`,
          'b.test.js': `const { expect, test } = require('@jest/globals')\n${CALL}`,
        },
      ),
      {
        symptom,
        place: 'types.d.ts:4',
        code: 'wrong-target',
        facts: { reader: 'the expect of @jest/globals' },
        apply: apply.addAtEnd,
      },
    ))

  test("the pack's entry for the other form of expect", () =>
    expectMended(
      consumer('jest30').project({
        'package.json': { devDependencies: { jest: '*' }, jest: { setupFilesAfterEnv: ['./setup.ts'] } },
        'tsconfig.json': tsconfig({ types: ['jest'] }),
        'setup.ts': "import 'matchwright/jest'\n",
        'a.test.ts': "import { expect } from '@jest/globals'\nexpect('ab').toStartWith('a')",
      }),
      {
        symptom: "Property 'toStartWith' does not exist",
        asks: true,
        place: 'a.test.ts:2',
        code: 'package-types-not-loaded',
        facts: { names: ['toStartWith'], source: 'matchwright/jest' },
        apply: apply.addAtTop,
      },
    ))
})

test('commands that install name the package manager, and never matchwright alone', async () => {
  const bare = bareProject({
    'package.json': { packageManager: 'yarn@4.0.0', devDependencies: { jest: '*' } },
    'jsconfig.json': jsconfig(),
    'a.test.js': "test('a', () => expect(1).toBe(1))",
  })
  const [{ fix }] = (await inProcess.doctor(bare)).findings
  expect(fix).toMatch(/^Run `yarn add --dev @types\/jest`/)

  // What that command leaves.
  fs.mkdirSync(bare.path('node_modules/@types'), { recursive: true })
  fs.symlinkSync(
    path.join(consumer('jest30').dir, 'node_modules/@types/jest'),
    bare.path('node_modules/@types/jest'),
    'junction',
  )
  bare.add({
    'jsconfig.json': jsconfig({ types: ['jest'] }),
    'a.test.js': `expect.extend(${JS_DEFINITIONS})\n${CALL}`,
  })
  expect((await inProcess.doctor(bare)).findings).toMatchObject([
    { snippet: expect.stringMatching(/^yarn add --dev \S+\.tgz\nyarn matchwright generate\n$/) },
  ])
})
