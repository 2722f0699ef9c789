// Faults that only a run shows. Each test runs Vitest and doctor twice.
import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import * as apply from '../doctor/apply.js'
import { asking, expectMended } from '../doctor/mend.js'
import {
  ASYMMETRIC_TEST,
  augmentation,
  CALL,
  DECLARATION,
  DEFINITIONS,
  HAND_WRITTEN,
  SETUP,
  TEST,
  tsconfig,
  vitestConfig,
  WITH_MATCHWRIGHT,
  without,
} from '../doctor/support.js'
import { consumer } from '../support/consumer.js'

const project = (...sources) => consumer('vitest4').project(...sources)
const notRegistered = { check: 'vitest', symptom: 'Invalid Chai property: toBeMultipleOf' }
// Vitest 4 gives the members of Matchers this form, but not the negated one.
const PLAIN_ASYMMETRIC = ASYMMETRIC_TEST.replace('not.toBeMultipleOf(4)', 'toBeMultipleOf(3)')
const withScripts = (scripts) => ({ 'package.json': { ...HAND_WRITTEN['package.json'], scripts } })

test('declared but never registered', () =>
  expectMended(project(HAND_WRITTEN, { 'src/setup.ts': "import 'node:os'\n" }), {
    ...notRegistered,
    place: 'src/types.d.ts:3',
    code: 'never-registered',
    apply: (broken) => broken.add({ 'src/setup.ts': SETUP }),
  }))

test('a setup file, and no runner config', () =>
  expectMended(project(without(HAND_WRITTEN, 'vitest.config.js')), {
    ...notRegistered,
    place: 'src/setup.ts:3',
    code: 'registration-not-loaded',
    apply: apply.createFile,
  }))

test('a setup file at the root of a config whose project does not extend it', () =>
  expectMended(
    project(HAND_WRITTEN, {
      'vitest.config.js': vitestConfig({
        setupFiles: ['./src/setup.ts'],
        projects: [{ test: { name: 'unit' } }],
      }),
    }),
    {
      ...notRegistered,
      place: 'src/setup.ts:3',
      code: 'registration-not-loaded',
      apply(broken, { fix, snippet }) {
        expect(fix).toContain('test.setupFiles of the project unit')
        apply.edit(broken, 'vitest.config.js', '"name":"unit"', `setupFiles: [${snippet}]`)
      },
    },
  ))

test('a setup file that nothing loads, before any test calls its matcher', async () => {
  const unused = project(without(HAND_WRITTEN, 'vitest.config.js'), {
    'src/a.test.ts': TEST.replace('toBeMultipleOf(3)', 'toBe(6)'),
  })
  const { findings } = await asking.doctor(unused)
  expect(findings).toMatchObject([{ isNote: true, code: 'registration-not-loaded' }])

  apply.createFile(unused, findings[0])
  expect((await asking.doctor(unused)).findings).toEqual([])
  expect((await unused.add({ 'src/a.test.ts': TEST }).vitest()).code).toBe(0)
})

test('registered in another test file', () =>
  expectMended(
    project(HAND_WRITTEN, {
      'src/setup.ts': '',
      'src/b.test.ts': `${SETUP}import { test } from 'vitest'\ntest('b', () => {})`,
    }),
    {
      ...notRegistered,
      place: 'src/b.test.ts:3',
      code: 'registered-in-other-test',
      facts: { call: 'src/a.test.ts:2' },
      apply: (broken) => broken.add({ 'src/setup.ts': SETUP, 'src/b.test.ts': TEST }),
    },
  ))

// A module that is slow to load, so that the test starts first.
const SLOW = 'await new Promise((resolve) => setTimeout(resolve, 2000))\n'

test.each([
  ['then', "import('./matchers.js').then(({ matchers }) => expect.extend(matchers))"],
  ['an async wrapper', "void (async () => { expect.extend((await import('./matchers.js')).matchers) })()"],
])('registered inside an un-awaited import(), by %s', (_, statement) =>
  expectMended(
    project(HAND_WRITTEN, {
      'src/matchers.ts': SLOW + DEFINITIONS,
      'src/setup.ts': `import { expect } from 'vitest'\n${statement}\n`,
    }),
    {
      ...notRegistered,
      place: 'src/setup.ts:2',
      code: 'unawaited-import',
      apply: apply.replace(statement),
    },
  ),
)

test('a name that replaces a built-in', () => {
  const withName = (name) => ({
    'src/own.ts': `import { expect } from 'vitest'\nexpect.extend({\n  ${name}: (text: string) => ({ pass: text === '', message: () => 'mine' }),\n})\n`,
    'src/own.d.mts': `import 'vitest'\ndeclare module 'vitest' { interface Assertion { ${name}(): void } }`,
  })
  const files = {
    'src/b.test.ts':
      "import './own.js'\nimport { expect, test } from 'vitest'\ntest('b', () => expect(0).toBeFalsy())",
  }
  return expectMended(project(HAND_WRITTEN, files, withName('toBeFalsy')), {
    check: 'vitest',
    symptom: 'Error: mine',
    place: 'src/own.ts:3',
    code: 'name-taken',
    facts: { name: 'toBeFalsy', by: 'built-in' },
    apply: (broken) => broken.add(withName('toBeBlank')),
  })
})

test.each(['renamed', 'deleted'])('a name that the pack has too, until it is %s', (remedy) => {
  const withName = (name) => ({
    'src/own.ts': `import 'matchwright/vitest'\nimport { expect } from 'vitest'\nexpect.extend({\n  ${name}: (text: string) => ({ pass: text.trim() === '', message: () => 'mine' }),\n})\n`,
    'src/own.d.mts': `import 'matchwright'\ndeclare module 'matchwright' { interface Assertion<T> { ${name}(): void } }`,
  })
  const files = {
    'src/b.test.ts':
      "import './own.js'\nimport { expect, test } from 'vitest'\ntest('b', () => expect([]).toBeEmpty())",
  }
  return expectMended(project(HAND_WRITTEN, files, withName('toBeEmpty')), {
    check: 'vitest',
    symptom: 'text.trim is not a function',
    place: 'src/own.ts:4',
    code: 'name-taken',
    facts: { name: 'toBeEmpty', by: 'pack' },
    apply: (broken) =>
      broken.add(
        remedy === 'renamed'
          ? withName('toBeBlank')
          : { 'src/own.ts': "import 'matchwright/vitest'", 'src/own.d.mts': '' },
      ),
  })
})

test('a set that is registered inside braces', () =>
  expectMended(project(HAND_WRITTEN, { 'src/setup.ts': SETUP.replace('(matchers)', '({ matchers })') }), {
    ...notRegistered,
    place: 'src/setup.ts:3',
    code: 'nested-set',
    facts: { name: 'matchers' },
    apply: (broken, { snippet }) =>
      apply.edit(broken, 'src/setup.ts', '({ matchers })', `({ ${snippet.trim()} })`),
  }))

test('a setup file outside include', () =>
  expectMended(
    project(without(HAND_WRITTEN, 'src/types.d.ts', 'src/setup.ts', 'src/matchers.ts'), {
      'vitest.config.js': vitestConfig({ setupFiles: 'setup.ts' }),
      'setup.ts': `import 'matchwright/types/vitest'\n${SETUP}`,
      'matchers.ts': WITH_MATCHWRIGHT,
    }),
    {
      symptom: "Property 'toBeMultipleOf' does not exist",
      asks: true,
      place: 'setup.ts',
      code: 'file-not-included',
      facts: { role: 'setup', configFile: 'tsconfig.json' },
      apply: apply.setInConfig,
    },
  ))

test('an asymmetric form that is misspelled', () =>
  expectMended(project(HAND_WRITTEN, { 'src/a.test.ts': PLAIN_ASYMMETRIC.replace('Multiple', 'Multple') }), {
    symptom: "Property 'toBeMultpleOf' does not exist",
    place: 'src/a.test.ts:2',
    asks: true,
    code: 'unknown-matcher',
    facts: { isTyped: false },
    apply: (broken) => broken.add({ 'src/a.test.ts': PLAIN_ASYMMETRIC }),
  }))

test('an asymmetric form whose registration the runner does not load', () =>
  expectMended(project(without(HAND_WRITTEN, 'vitest.config.js'), { 'src/a.test.ts': PLAIN_ASYMMETRIC }), {
    check: 'vitest',
    symptom: 'toBeMultipleOf is not a function',
    place: 'src/setup.ts:3',
    code: 'registration-not-loaded',
    facts: { call: 'src/a.test.ts:2' },
    apply: apply.createFile,
  }))

describe('several ways to start the runner', () => {
  const E2E = {
    ...withScripts({ test: 'vitest run src', 'test:e2e': 'cross-env E2E=1 vitest run -c e2e.config.js' }),
    'e2e.config.js': vitestConfig({ include: ['e2e/*.ts'], setupFiles: [] }),
    'e2e/home.ts': TEST,
  }

  test('a second config that lacks the setup file', () =>
    expectMended(project(HAND_WRITTEN, E2E), {
      ...notRegistered,
      check: (broken) => broken.vitest(['-c', 'e2e.config.js']),
      place: 'src/setup.ts:3',
      code: 'registration-not-loaded',
      facts: { suite: '`npm run test:e2e`', call: 'e2e/home.ts:2' },
      apply: apply.addToList('setupFiles'),
    }))

  test("one project of several, and a call in a test's helper", () =>
    expectMended(
      project(HAND_WRITTEN, {
        'vitest.config.js': vitestConfig({
          projects: [
            { test: { name: 'a', include: ['src/a.test.ts'], setupFiles: ['./src/setup.ts'] } },
            { test: { name: 'b', include: ['src/b.test.ts'], setupFiles: [] } },
          ],
        }),
        'src/helper.ts':
          "import { expect } from 'vitest'\nexport const check = () => expect(6).toBeMultipleOf(3)",
        'src/b.test.ts':
          "import { test } from 'vitest'\nimport { check } from './helper.js'\ntest('b', check)",
      }),
      {
        ...notRegistered,
        place: 'src/setup.ts:3',
        code: 'registration-not-loaded',
        facts: { suite: 'the project b of Vitest' },
        apply: apply.addToList('setupFiles'),
      },
    ))
})

describe('a registration that seems to be loaded', () => {
  const NO_SETUP = { 'vitest.config.js': vitestConfig({ setupFiles: [] }) }

  test('by an import of types', () =>
    expectMended(
      project(HAND_WRITTEN, NO_SETUP, { 'src/a.test.ts': `import type {} from './setup.js'\n${TEST}` }),
      {
        ...notRegistered,
        place: 'src/setup.ts:3',
        code: 'registration-not-loaded',
        apply: apply.addToList('setupFiles'),
      },
    ))

  test.each([
    ['as any', TEST.replace('expect(6)', '(expect(6) as any)')],
    ['@ts-ignore', TEST.replace('\n', '\n// @ts-ignore\n')],
  ])('for a call that is hidden from the compiler by %s', (_, hidden) =>
    expectMended(project(HAND_WRITTEN, NO_SETUP, { 'src/types.d.ts': '', 'src/a.test.ts': hidden }), {
      ...notRegistered,
      place: 'src/setup.ts:3',
      code: 'registration-not-loaded',
      apply: apply.addToList('setupFiles'),
    }),
  )

  test.each([
    ['a setup file', 'src/setup.ts', (text, call) => text + call],
    ['the test', 'src/a.test.ts', (text, call) => `import { install } from './setup.js'\n${call}\n${text}`],
  ])('in a function that nothing calls, until %s does', (_, file, withCall) =>
    expectMended(
      project(HAND_WRITTEN, {
        'src/setup.ts': SETUP.replace(/expect\.extend.*/, 'export function install() { $& }'),
      }),
      {
        ...notRegistered,
        place: 'src/setup.ts:3',
        code: 'registration-not-called',
        facts: { holder: 'install' },
        apply: (broken, { fix }) =>
          broken.add({ [file]: withCall(broken.read(file), /\w+\(\)/.exec(fix)[0]) }),
      },
    ),
  )

  test('under a wrong path', () =>
    expectMended(
      project(HAND_WRITTEN, { 'vitest.config.js': vitestConfig({ setupFiles: ['./setup.ts'] }) }),
      {
        check: 'vitest',
        symptom: 'Cannot find module',
        place: 'vitest.config.js:1',
        code: 'missing-setup-file',
        facts: { file: 'setup.ts' },
        apply: (broken) => broken.add(HAND_WRITTEN),
      },
    ))
})

describe('with globals off', () => {
  const GLOBAL_TYPES = { 'tsconfig.json': tsconfig({ types: ['vitest/globals'] }, { include: ['src'] }) }
  const DOM = { 'src/b.test.ts': TEST.replace('(6).toBeMultipleOf(3)', '(null).not.toBeInTheDocument()') }
  const noExpect = { check: 'vitest', symptom: 'expect is not defined' }

  test('a setup file that imports no expect', () =>
    expectMended(project(HAND_WRITTEN, GLOBAL_TYPES, { 'src/setup.ts': SETUP.replace(/^.*\n/, '') }), {
      ...noExpect,
      place: 'src/setup.ts:2',
      code: 'no-global-expect',
      facts: { runner: 'Vitest', stopsAll: true },
      apply: apply.addAtTop,
    }))

  test('a test that imports none', () =>
    expectMended(project(HAND_WRITTEN, GLOBAL_TYPES, { 'src/a.test.ts': CALL }), {
      check: 'vitest',
      symptom: 'test is not defined',
      place: 'src/a.test.ts:1',
      code: 'no-global-expect',
      facts: { runner: 'Vitest' },
      apply(broken, { fix, snippet }) {
        expect(fix).toBe('Set this under test in vitest.config.js:')
        apply.edit(broken, 'vitest.config.js', 'test: {', `test: { ${snippet},`)
      },
    }))

  test("a package's entry that needs one, imported", () =>
    expectMended(
      project(HAND_WRITTEN, DOM, { 'src/setup.ts': `import '@testing-library/jest-dom'\n${SETUP}` }),
      {
        ...noExpect,
        place: 'src/setup.ts:1',
        code: 'no-global-expect',
        facts: { entry: '@testing-library/jest-dom' },
        apply: apply.replaceLine,
      },
    ))

  test('the same, named in the config', () =>
    expectMended(
      project(HAND_WRITTEN, {
        'vitest.config.js': vitestConfig({ setupFiles: ['./src/setup.ts', '@testing-library/jest-dom'] }),
      }),
      {
        ...noExpect,
        place: 'vitest.config.js:1',
        code: 'no-global-expect',
        facts: { stopsAll: true },
        apply: (broken, { snippet }) =>
          apply.edit(broken, 'vitest.config.js', '"@testing-library/jest-dom"', snippet),
      },
    ))
})

describe('no finding where the tests pass', () => {
  const BARE = { 'package.json': HAND_WRITTEN['package.json'], 'tsconfig.json': tsconfig() }
  const PACK_TEST = TEST.replace('(6).toBeMultipleOf(3)', "('ab').toStartWith('a')")

  test.each([
    [
      'a setup file named without its extension',
      HAND_WRITTEN,
      { 'vitest.config.js': vitestConfig({ setupFiles: './src/setup' }) },
    ],
    [
      "the pack's entry, imported by a setup file",
      BARE,
      {
        'vitest.config.js': vitestConfig({ setupFiles: 'setup.ts' }),
        'setup.ts': "import 'matchwright/vitest'",
        'a.test.ts': PACK_TEST,
      },
    ],
    [
      "the pack's entry, named in setupFiles and types",
      BARE,
      {
        'vitest.config.js': vitestConfig({ setupFiles: 'matchwright/vitest' }),
        'tsconfig.json': tsconfig({ types: ['matchwright/vitest'] }),
        'a.test.ts': PACK_TEST,
      },
    ],
    [
      'a config that a function of another file makes',
      HAND_WRITTEN,
      {
        'make.js': 'export default async (name) => ({ test: { setupFiles: [`./src/${name}.ts`] } })',
        'vitest.config.js': "import make from './make.js'\nexport default make('setup')",
      },
    ],
    [
      'a registration that the test imports through an alias',
      HAND_WRITTEN,
      {
        'vitest.config.js': "export default { resolve: { alias: { '@': '/src' } } }",
        'src/a.test.ts': `import '@/setup'\n${TEST}`,
      },
    ],
    [
      'a setup file that makes expect a global by itself',
      HAND_WRITTEN,
      {
        'src/setup.ts': `${SETUP}Object.assign(globalThis, { expect })\nawait import('@testing-library/jest-dom')`,
      },
    ],
    [
      'a function that registers, called by a hook',
      HAND_WRITTEN,
      {
        'src/setup.ts': SETUP.replace(
          /expect\.extend.*/,
          "import { beforeAll } from 'vitest'\nconst install = () => $&\nbeforeAll(install)",
        ),
      },
    ],
    [
      'an awaited import()',
      HAND_WRITTEN,
      {
        'src/setup.ts':
          "import { expect } from 'vitest'\nawait import('./matchers.js').then(({ matchers }) => expect.extend(matchers))",
      },
    ],
    [
      'a workspace with no compiler config at its root',
      {
        ...withScripts({ test: 'vitest run' }),
        'vitest.config.js': vitestConfig({ projects: ['packages/*'] }),
        'packages/b/package.json': { name: 'b', type: 'module' },
        'packages/b/tsconfig.json': tsconfig(),
        'packages/b/b.test.ts': TEST.replace('toBeMultipleOf(3)', 'toBe(6)'),
      },
      Object.fromEntries(
        Object.entries(HAND_WRITTEN).map(([file, content]) => [`packages/a/${file}`, content]),
      ),
    ],
  ])('%s', async (_, ...sources) => {
    const sound = project(...sources)
    const [run, diagnosis] = await Promise.all([sound.vitest(), asking.doctor(sound)])
    expect(run.code, run.output).toBe(0)
    expect(diagnosis, diagnosis.output).toMatchObject({ findings: [], unchecked: [] })
  })
})

test('a declaration that nothing registers or calls is a note', async () => {
  const idle = project(HAND_WRITTEN, {
    'src/more.d.ts': `import 'vitest'\n${augmentation('Matchers', 'vitest', 'toBeGone(): void')}`,
  })
  expect(await asking.doctor(idle)).toMatchObject({
    findings: [
      { isNote: true, place: 'src/more.d.ts:3', code: 'never-registered', facts: { names: ['toBeGone'] } },
    ],
    unchecked: [],
  })
  fs.rmSync(idle.path('src/more.d.ts'))
  expect((await asking.doctor(idle)).findings).toEqual([])
})

test.each([
  [
    'a set built at run time',
    "expect.extend(JSON.parse('{}'))",
    /the set at src\/setup\.ts:2 cannot be read/,
  ],
  [
    'a computed import',
    "await import(String('./x.js'))",
    /src\/setup\.ts chooses what to import at run time/,
  ],
  ['a Chai plugin', "import { chai } from 'vitest'\nchai.use(() => {})", /src\/setup\.ts may add matchers/],
])('says that it did not check %s', async (_, code, reason) => {
  const unclear = project(HAND_WRITTEN, { 'src/setup.ts': `import { expect } from 'vitest'\n${code}` })
  const { findings, unchecked } = await asking.doctor(unclear)
  expect({ findings, unchecked }).toEqual({ findings: [], unchecked: [expect.stringMatching(reason)] })
})

test('matchers that a package of the workspace registers count as loaded', async () => {
  const linked = project(HAND_WRITTEN, {
    'kit/package.json': {
      name: '@acme/kit',
      type: 'module',
      exports: './index.js',
      devDependencies: { '@testing-library/jest-dom': '*' },
    },
    'kit/index.js': "import '@testing-library/jest-dom/vitest'",
    'src/setup.ts': `import '@acme/kit'\n${SETUP}`,
    'src/dom.d.ts': "import '@testing-library/jest-dom/vitest'",
    'src/b.test.ts': TEST.replace('(6).toBeMultipleOf(3)', '(null).not.toBeInTheDocument()'),
    'node_modules/@acme/.keep': '',
  })
  fs.symlinkSync(linked.path('kit'), linked.path('node_modules/@acme/kit'), 'junction')
  const [run, diagnosis] = await Promise.all([linked.vitest(), asking.doctor(linked)])
  expect(run.code, run.output).toBe(0)
  expect(diagnosis, diagnosis.output).toMatchObject({ findings: [], unchecked: [] })
})

test.each([
  ['CRLF and a byte-order mark', (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
])('reads %s, extends, comments, and spaces and accents in paths', async (_, save) => {
  const files = {
    'tsconfig.json': '{\n  // why\n  "extends": "./my configs/base.json",\n}\n',
    'my configs/base.json': JSON.stringify(tsconfig({}, { include: ['../mes tests'] })),
    'mes tests/matchers.ts': DEFINITIONS,
    'mes tests/réglage.ts': SETUP,
    'mes tests/é.test.ts': TEST,
    'mes types/é.d.ts': DECLARATION,
  }
  const saved = project(
    Object.fromEntries(Object.entries(files).map(([file, text]) => [file, save(text)])),
    // Node and Vitest read neither of these in UTF-16.
    {
      'package.json': HAND_WRITTEN['package.json'],
      'vitest.config.js': 'export default { test: { setupFiles: [] } }',
    },
  )
  expect(await saved.matchwright(['doctor'])).toMatchObject({
    code: 1,
    output: `problem: mes types/é.d.ts [file-not-included]
  This file declares toBeMultipleOf, but it is outside the files that tsconfig.json includes.
  Fix: Set this in tsconfig.json:
      "include": ["mes tests", "mes types/é.d.ts"]

problem: mes tests/réglage.ts:3 [registration-not-loaded]
  toBeMultipleOf is registered here, but the runner does not load this file, so the call at mes tests/é.test.ts:2 fails.
  Fix: Add this to test.setupFiles in vitest.config.js:
      './mes tests/réglage.ts'

Found 2 problems.
`,
  })
})

describe('more fixes', () => {
  test('installing the package that the config names as a setup file', () =>
    expectMended(
      project(HAND_WRITTEN, {
        'vitest.config.js': vitestConfig({ setupFiles: ['./src/setup.ts', 'clock-kit'] }),
      }),
      {
        check: 'vitest',
        symptom: 'Cannot find module',
        place: 'vitest.config.js:1',
        code: 'missing-setup-file',
        facts: { file: 'clock-kit' },
        apply: (broken) =>
          broken.add({
            'node_modules/clock-kit/package.json': { name: 'clock-kit', version: '1.0.0' },
            'node_modules/clock-kit/index.js': '',
          }),
      },
    ))

  test.each([
    [
      'that is spelled right',
      { 'src/types.d.ts': '' },
      /^Check the spelling\. If it is right, register the matcher with Vitest's/,
      'unknown-matcher',
    ],
    [
      "that only another tool's expect has",
      {
        'node_modules/expect/package.json': { name: 'expect', version: '30.0.0' },
        'node_modules/expect/index.d.ts':
          'export const expect: { (value: unknown): {}; extend(set: object): void }',
        'src/other.ts': SETUP.replace("'vitest'", "'expect'"),
      },
      /^Register the matcher with Vitest's expect\.extend\(\) in a setup file/,
      'registered-on-other-expect',
    ],
  ])('registering a matcher %s', (_, files, advice, code) =>
    expectMended(project(HAND_WRITTEN, { 'src/setup.ts': '' }, files), {
      ...notRegistered,
      place: 'src/a.test.ts:2',
      code,
      facts: { name: 'toBeMultipleOf' },
      apply(broken, { fix }) {
        expect(fix).toMatch(advice)
        broken.add(HAND_WRITTEN)
      },
    }),
  )

  test('globals, where there is no config to turn them on in', () =>
    expectMended(
      project({
        'package.json': HAND_WRITTEN['package.json'],
        'tsconfig.json': tsconfig({ types: ['vitest/globals'] }),
        'a.test.ts': "test('a', () => expect(1).toBe(1))",
      }),
      {
        check: 'vitest',
        symptom: 'test is not defined',
        place: 'a.test.ts:1',
        code: 'no-global-expect',
        facts: { runner: 'Vitest' },
        apply: apply.createFile,
      },
    ))

  test('allowJs, for a setup file in JavaScript that loads the types', () =>
    expectMended(
      project(HAND_WRITTEN, {
        'vitest.config.js': vitestConfig({ setupFiles: 'setup.js' }),
        'setup.js': "import 'matchwright/vitest'",
        'src/a.test.ts': TEST.replace('(6).toBeMultipleOf(3)', "('ab').toStartWith('a')"),
      }),
      {
        symptom: "Property 'toStartWith' does not exist",
        asks: true,
        place: 'setup.js',
        code: 'file-not-included',
        facts: { role: 'setup' },
        apply(broken, problem) {
          expect(problem.fix).toMatch(/^Turn on "allowJs"/)
          broken.add({ 'tsconfig.json': tsconfig({ allowJs: true }, JSON.parse(`{${problem.snippet}}`)) })
        },
      },
    ))

  test('expect.extend, for a package that only exports its matchers', () =>
    expectMended(
      project(HAND_WRITTEN, {
        'node_modules/number-matchers/package.json': {
          name: 'number-matchers',
          version: '1.0.0',
          type: 'module',
        },
        'node_modules/number-matchers/index.js':
          "export const toBeMultipleOf = () => ({ pass: true, message: () => '' })",
        'node_modules/number-matchers/index.d.ts': `${DECLARATION}export function toBeMultipleOf(): { pass: boolean; message(): string }`,
        'src/types.d.ts': '',
        'src/setup.ts': "import 'number-matchers'",
      }),
      {
        ...notRegistered,
        place: 'src/a.test.ts:2',
        code: 'package-not-loaded',
        facts: { source: 'number-matchers 1.0.0' },
        apply(broken, { fix }) {
          expect(fix).toBe('Pass the matchers of number-matchers to expect.extend() in a setup file.')
          broken.add({
            'src/setup.ts': SETUP.replace(
              "{ matchers } from './matchers.js'",
              "* as matchers from 'number-matchers'",
            ),
          })
        },
      },
    ))
})
