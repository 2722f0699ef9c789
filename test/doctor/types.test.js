import { describe, expect, test } from 'vitest'
import { consumer } from '../support/consumer.js'
import * as apply from './apply.js'
import { expectMended, inProcess } from './mend.js'
import {
  augmentation,
  CALL,
  DECLARATION,
  DEFINITIONS,
  HAND_WRITTEN,
  JS_DEFINITIONS,
  jsconfig,
  MEMBER,
  PLAIN_JS,
  SETUP,
  TEST,
  tsconfig,
  vitestConfig,
  WITH_MATCHWRIGHT,
  without,
} from './support.js'

const project = (...sources) => consumer('local').project(...sources)
const UNDECLARED = without(HAND_WRITTEN, 'src/types.d.ts')
const symptom = "Property 'toBeMultipleOf' does not exist"

describe('a file that the compiler does not read', () => {
  test('x.d.ts beside x.ts', () =>
    expectMended(project(UNDECLARED, { 'src/setup.d.ts': DECLARATION }), {
      symptom,
      place: 'src/setup.d.ts',
      code: 'hidden-declaration',
      facts: { file: 'src/setup.ts' },
      apply: apply.rename,
    }))

  test('x.d.ts beside x.js', () =>
    expectMended(
      project(PLAIN_JS, {
        'setup.js': SETUP,
        'matchers.js': `export const matchers = ${JS_DEFINITIONS}\n`,
        'matchers.d.ts': DECLARATION,
      }),
      {
        symptom: "has no exported member 'matchers'",
        place: 'matchers.d.ts',
        code: 'shadowed-module',
        facts: { file: 'matchers.js', names: ['matchers'] },
        apply: apply.rename,
      },
    ))

  test('a declaration file outside include', () =>
    expectMended(project(UNDECLARED, { 'types/vitest.d.ts': DECLARATION }), {
      symptom,
      place: 'types/vitest.d.ts',
      code: 'file-not-included',
      facts: { configFile: 'tsconfig.json', role: 'declares' },
      apply: apply.setInConfig,
    }))

  test('a declaration file under exclude, in a config with no include', () =>
    expectMended(project(HAND_WRITTEN, { 'tsconfig.json': tsconfig({}, { exclude: ['**/*.d.ts'] }) }), {
      symptom,
      place: 'src/types.d.ts',
      code: 'file-not-included',
      apply: apply.setInConfig,
    }))
})

describe('a block in the wrong kind of file', () => {
  const inNamespace = `namespace jest {\n  interface Matchers<R> {\n    ${MEMBER}\n  }\n}\n`

  test("declare module 'vitest' in a script", () =>
    expectMended(project(HAND_WRITTEN, { 'src/types.d.ts': augmentation() }), {
      symptom: "has no exported member 'expect'",
      place: 'src/types.d.ts:1',
      code: 'misplaced-block',
      facts: { kind: 'module', target: 'vitest' },
      apply: apply.addAtTop,
    }))

  test('declare global in a script', () =>
    expectMended(project(HAND_WRITTEN, { 'src/types.d.ts': `declare global {\n${inNamespace}}\n` }), {
      symptom,
      place: 'src/types.d.ts:1',
      code: 'misplaced-block',
      facts: { kind: 'global' },
      apply: apply.addAtTop,
    }))

  test('declare namespace jest in a module', () =>
    expectMended(project(HAND_WRITTEN, { 'src/types.d.ts': `export {}\ndeclare ${inNamespace}` }), {
      symptom,
      place: 'src/types.d.ts:2',
      code: 'misplaced-block',
      facts: { kind: 'namespace' },
      apply: apply.replaceBlock,
    }))
})

describe('the types option', () => {
  const GLOBALS = {
    'vitest.config.js': vitestConfig({ globals: true, setupFiles: ['./src/setup.ts'] }),
    'src/a.test.ts': CALL,
  }

  test('outside compilerOptions', () =>
    expectMended(
      project(HAND_WRITTEN, GLOBALS, { 'tsconfig.json': tsconfig({}, { types: ['vitest/globals'] }) }),
      {
        symptom: "Cannot find name 'expect'",
        place: expect.stringMatching(/^tsconfig\.json:\d+$/),
        code: 'misplaced-types-option',
        apply: (broken, { snippet }) => broken.add({ 'tsconfig.json': tsconfig(JSON.parse(`{${snippet}}`)) }),
      },
    ))

  test("without the runner's globals", () =>
    expectMended(project(HAND_WRITTEN, GLOBALS), {
      symptom: "Cannot find name 'expect'",
      place: 'src/a.test.ts:1',
      code: 'untyped-global-expect',
      facts: { entry: 'vitest/globals' },
      apply: apply.setInConfig,
    }))

  test('without our entry', () =>
    expectMended(
      project(UNDECLARED, GLOBALS, {
        'src/matchers.ts': WITH_MATCHWRIGHT,
        'tsconfig.json': tsconfig({ types: ['vitest/globals'] }),
      }),
      {
        symptom,
        place: 'src/matchers.ts:6',
        code: 'missing-types-entry',
        facts: { entry: 'matchwright/types/vitest' },
        apply: apply.setInConfig,
      },
    ))
})

describe('the declaration itself', () => {
  test("Vitest 5's type parameters on Vitest 4", () =>
    expectMended(
      project(HAND_WRITTEN, { 'src/types.d.ts': `import 'vitest'\n${augmentation('Matchers<R, T>')}` }),
      {
        symptom,
        place: 'src/types.d.ts:3',
        code: 'type-parameters-differ',
        facts: {
          own: 'Matchers<R, T>',
          original: 'Matchers<T = any>',
          source: expect.stringMatching(/^@vitest\/expect 4\./),
        },
        apply: apply.replace('interface Matchers<R, T>'),
      },
    ))

  test('the Vi namespace of early Vitest', () =>
    expectMended(
      project(HAND_WRITTEN, {
        'src/types.d.ts': `export {}\ndeclare global {\n  namespace Vi {\n    interface Assertion {\n      ${MEMBER}\n    }\n  }\n}\n`,
      }),
      {
        symptom,
        place: 'src/types.d.ts:4',
        code: 'wrong-target',
        facts: { target: 'Vi.Assertion', reader: 'Vitest 4' },
        apply: apply.replaceBlock,
      },
    ))

  test('typeof the definition', () => {
    const member = 'toBeMultipleOf: typeof matchers.toBeMultipleOf'
    const declaration = `import type { matchers } from './matchers.js'\n${augmentation('Matchers', 'vitest', member)}`
    return expectMended(project(HAND_WRITTEN, { 'src/types.d.ts': declaration }), {
      symptom: 'Expected 2 arguments, but got 1',
      place: 'src/types.d.ts:4',
      code: 'received-parameter-kept',
      apply: apply.replace(member),
    })
  })
})

test('an interface that extends the type of the whole set', () => {
  const declaration = `import type { matchers } from './matchers.js'
type Definitions = typeof matchers
declare module 'vitest' {
  interface Matchers extends Definitions {}
}
`
  return expectMended(project(HAND_WRITTEN, { 'src/types.d.ts': declaration }), {
    symptom: 'Expected 2 arguments, but got 1',
    place: 'src/types.d.ts:4',
    code: 'received-parameter-kept',
    apply: (broken, { snippet }) =>
      apply.edit(broken, 'src/types.d.ts', 'extends Definitions {}', `{\n${snippet}}`),
  })
})

describe('registered but not declared', () => {
  test('beside a hand-written interface', () => {
    const more =
      "toHaveDigits: (received: number, least: number, ...rest: string[]) => ({ pass: true, message: () => '' }),"
    const files = {
      'src/matchers.ts': DEFINITIONS.replace('{', `{ ${more}`),
      'src/b.test.ts': "import { expect } from 'vitest'\nexpect(1).toHaveDigits(1, 'a')",
    }
    return expectMended(project(HAND_WRITTEN, files), {
      symptom: "Property 'toHaveDigits' does not exist",
      place: 'src/setup.ts:3',
      code: 'undeclared-matcher',
      facts: { names: ['toHaveDigits'] },
      apply: apply.addToInterface,
    })
  })

  test('with no declaration at all', () =>
    expectMended(project(UNDECLARED), {
      symptom,
      place: 'src/setup.ts:3',
      code: 'undeclared-matcher',
      apply: apply.addAtEnd,
    }))
})

test('TypeScript tests, and a JavaScript setup file that the config leaves out', () =>
  expectMended(
    project(without(UNDECLARED, 'src/setup.ts', 'src/matchers.ts'), {
      'support/setup.js': PLAIN_JS['setup.js'],
    }),
    {
      symptom,
      place: 'support/setup.js',
      code: 'file-not-included',
      facts: { role: 'registers' },
      apply(broken, { fix, snippet, after }, tools) {
        expect([fix, after]).toEqual([
          expect.stringMatching(/^Turn on "allowJs"/),
          'Then run `npx matchwright generate`.',
        ])
        broken.add({ 'tsconfig.json': tsconfig({ allowJs: true }, JSON.parse(`{${snippet}}`)) })
        return tools.generate(broken, [])
      },
    },
  ))

describe('the companion file', () => {
  test('missing', () =>
    expectMended(project(PLAIN_JS), {
      symptom,
      place: 'setup.js:2',
      code: 'undeclared-matcher',
      facts: { missingCompanion: 'matchwright-env.d.ts' },
      apply: apply.runCommand,
    }))

  test('stale, under a name of its own', async () => {
    const stale = project(PLAIN_JS, { 'setup.js': PLAIN_JS['setup.js'].replace('toBeMultipleOf', 'toBeOld') })
    await inProcess.generate(stale, ['--out', 'types/env.d.ts'])
    await expectMended(stale.add(PLAIN_JS), {
      symptom,
      place: 'types/env.d.ts',
      code: 'stale-companion',
      facts: { added: ['toBeMultipleOf'], removed: ['toBeOld'] },
      apply: apply.runCommand,
    })
  })

  test('outside include', async () => {
    const unseen = project(PLAIN_JS, { 'jsconfig.json': jsconfig({}, { include: ['*.js'] }) })
    await inProcess.generate(unseen, [])
    await expectMended(unseen, {
      symptom,
      place: 'matchwright-env.d.ts',
      code: 'file-not-included',
      apply: apply.setInConfig,
    })
  })
})

test("Jest's entry in a Vitest project", () =>
  expectMended(
    project(UNDECLARED, {
      'src/matchers.ts': WITH_MATCHWRIGHT,
      'src/setup.ts': `import 'matchwright/types/jest'\n${SETUP}`,
      'src/b.test.ts':
        "import { expect, test } from 'vitest'\ntest('b', () => expect(6).toEqual(expect.toBeMultipleOf(3)))",
    }),
    {
      symptom,
      place: 'src/matchers.ts:6',
      code: 'wrong-types-entry',
      apply: (broken, { snippet }) =>
        apply.edit(broken, 'src/setup.ts', 'matchwright/types/jest', snippet.trim()),
    },
  ))

test('an augmentation of a module that nothing imports', () =>
  expectMended(
    project(HAND_WRITTEN, {
      'tsconfig.json': tsconfig({ module: 'preserve', types: ['vitest/globals'] }, { include: ['src'] }),
      'src/setup.ts': SETUP.replace(/^.*\n/, ''),
      'src/types.d.ts': `export {}\n${augmentation('Assertion<T = any>')}`,
      'src/a.test.ts': CALL,
    }),
    { symptom, place: 'src/types.d.ts:2', code: 'module-not-imported', apply: apply.addAtTop },
  ))

test("the runner's own expect, where extend() has typed another", () =>
  expectMended(
    project(UNDECLARED, {
      'src/setup.ts': `import { extend } from 'matchwright'\nimport { expect as base } from 'vitest'\nimport { matchers } from './matchers.js'\nexport const expect = extend(base, matchers)`,
    }),
    {
      symptom,
      place: 'src/a.test.ts:2',
      code: 'wrong-expect',
      facts: { typedBy: 'extend' },
      apply(broken, { fix }) {
        expect(fix).toBe('Use the expect that is made at src/setup.ts:4.')
        broken.add({
          'src/a.test.ts': `import { test } from 'vitest'\nimport { expect } from './setup.js'\n${CALL}`,
        })
      },
    },
  ))

test('tests under a config of their own, in their folder', () =>
  expectMended(
    project(without(PLAIN_JS, 'setup.js', 'a.test.js'), {
      'jsconfig.json': jsconfig({}, { include: ['*.js'] }),
      'test/jsconfig.json': jsconfig(),
      'test/setup.js': PLAIN_JS['setup.js'],
      'test/a.test.js': PLAIN_JS['a.test.js'],
    }),
    {
      config: 'test/jsconfig.json',
      symptom,
      place: 'test/setup.js:2',
      code: 'undeclared-matcher',
      apply: apply.runCommand,
    },
  ))

describe("another tool's global expect", () => {
  const RIVAL = {
    'tsconfig.json': tsconfig({ types: ['vitest/globals'] }),
    'src/a.test.ts': CALL,
    'node_modules/robot/package.json': { name: 'robot', version: '1.0.0' },
    'node_modules/robot/index.d.ts':
      'declare const expect: (value: unknown) => { to: { equal(other: unknown): void } }',
  }
  const taken = {
    symptom,
    place: 'src/a.test.ts:1',
    code: 'foreign-global-expect',
    facts: { runner: 'Vitest', source: 'robot 1.0.0' },
  }

  test('from the types option', () =>
    expectMended(
      project(HAND_WRITTEN, RIVAL, { 'tsconfig.json': tsconfig({ types: ['robot', 'vitest/globals'] }) }),
      {
        ...taken,
        apply: apply.setInConfig,
      },
    ))

  test("from the tool's own files", () =>
    expectMended(
      project(HAND_WRITTEN, RIVAL, {
        'cypress/support/e2e.ts': '/// <reference types="robot" />',
        'cypress/e2e/home.cy.ts': "it('home', () => expect(1).to.equal(1))",
        'src/button.cy.ts': "it('button', () => expect(1).to.equal(1))",
      }),
      { ...taken, apply: apply.setInConfig },
    ))

  test("Chai's, which the project declares for its tests on Mocha", () =>
    expectMended(
      project(HAND_WRITTEN, {
        'tsconfig.json': RIVAL['tsconfig.json'],
        'src/a.test.ts': CALL,
        'e2e/globals.d.ts': '/// <reference types="chai" />\ndeclare const expect: Chai.ExpectStatic',
      }),
      {
        ...taken,
        code: 'foreign-global-expect',
        facts: { source: 'e2e/globals.d.ts' },
        apply: apply.setInConfig,
      },
    ))

  test('from a file that the tests need', () =>
    expectMended(
      project(HAND_WRITTEN, RIVAL, { 'src/b.test.ts': `/// <reference types="robot" />\n${TEST}` }),
      {
        ...taken,
        apply: apply.addAtTop,
      },
    ))
})

describe("a package's matchers", () => {
  const kit = (more) => ({
    'node_modules/test-kit/package.json': { name: 'test-kit', version: '1.0.0' },
    'node_modules/test-kit/index.js': 'expect.extend({ toBeMultipleOf() {} })',
    'node_modules/test-kit/index.d.ts': 'export {}',
    'src/setup.ts': '',
    'src/a.test.ts': `import 'test-kit'\n${TEST}`,
    ...more,
  })
  const untyped = {
    symptom,
    place: 'src/a.test.ts:3',
    code: 'package-types-not-loaded',
    facts: { source: 'test-kit' },
  }

  test('with an entry for the runner', () =>
    expectMended(
      project(UNDECLARED, kit({ 'node_modules/test-kit/vitest.d.ts': DECLARATION }), {
        'tsconfig.json': tsconfig({ module: 'preserve' }),
      }),
      {
        ...untyped,
        apply: apply.setInConfig,
      },
    ))

  test('with none', () =>
    expectMended(project(UNDECLARED, kit()), {
      ...untyped,
      apply: (broken, { snippet }) => broken.add({ 'src/kit.d.ts': snippet }),
    }))
})
