import { describe, expect, test } from 'vitest'
import { consumer } from '../support/consumer.js'
import * as apply from './apply.js'
import {
  augmentation,
  CALL,
  DECLARATION,
  DEFINITIONS,
  expectMended,
  HAND_WRITTEN,
  JS_DEFINITIONS,
  jsconfig,
  MEMBER,
  PLAIN_JS,
  SETUP,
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
      cause: /src\/setup\.ts hides this file/,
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
        check: 'checkJs',
        symptom: "has no exported member 'matchers'",
        place: 'matchers.d.ts',
        cause: /for the types of matchers\.js, so an import of that file does not find matchers/,
        apply: apply.rename,
      },
    ))

  test('a declaration file outside include', () =>
    expectMended(project(UNDECLARED, { 'types/vitest.d.ts': DECLARATION }), {
      symptom,
      place: 'types/vitest.d.ts',
      cause: /outside the files that tsconfig\.json includes/,
      apply: apply.setInConfig,
    }))

  test('a declaration file under exclude, in a config with no include', () =>
    expectMended(project(HAND_WRITTEN, { 'tsconfig.json': tsconfig({}, { exclude: ['**/*.d.ts'] }) }), {
      symptom,
      place: 'src/types.d.ts',
      cause: /outside the files/,
      apply: apply.setInConfig,
    }))

  test('a setup file outside include', () =>
    expectMended(
      project(without(UNDECLARED, 'src/setup.ts', 'src/matchers.ts'), {
        'vitest.config.js': vitestConfig({ setupFiles: 'setup.ts' }),
        'setup.ts': `import 'matchwright/types/vitest'\n${SETUP}`,
        'matchers.ts': WITH_MATCHWRIGHT,
      }),
      {
        symptom,
        place: 'setup.ts',
        cause: /The runner loads this setup file, but tsconfig\.json does not include it/,
        apply: apply.setInConfig,
      },
    ))
})

describe('a block in the wrong kind of file', () => {
  const inNamespace = `namespace jest {\n  interface Matchers<R> {\n    ${MEMBER}\n  }\n}\n`

  test("declare module 'vitest' in a script", () =>
    expectMended(project(HAND_WRITTEN, { 'src/types.d.ts': augmentation() }), {
      symptom: "has no exported member 'expect'",
      place: 'src/types.d.ts:1',
      cause: /replaces the types of vitest/,
      apply: apply.addAtTop,
    }))

  test('declare global in a script', () =>
    expectMended(project(HAND_WRITTEN, { 'src/types.d.ts': `declare global {\n${inNamespace}}\n` }), {
      symptom,
      place: 'src/types.d.ts:1',
      cause: /`declare global` has no effect/,
      apply: apply.addAtTop,
    }))

  test('declare namespace jest in a module', () =>
    expectMended(project(HAND_WRITTEN, { 'src/types.d.ts': `export {}\ndeclare ${inNamespace}` }), {
      symptom,
      place: 'src/types.d.ts:2',
      cause: /makes a local namespace/,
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
        cause: /"types" is outside "compilerOptions"/,
        apply: (broken, { code }) => broken.add({ 'tsconfig.json': tsconfig(JSON.parse(`{${code}}`)) }),
      },
    ))

  test("without the runner's globals", () =>
    expectMended(project(HAND_WRITTEN, GLOBALS), {
      symptom: "Cannot find name 'expect'",
      place: 'src/a.test.ts:1',
      cause: /nothing loads the types of "vitest\/globals"/,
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
        cause: /nothing loads matchwright\/types\/vitest/,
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
        cause: /Matchers<R, T> do not match Matchers<T = any> in @vitest\/expect 4\./,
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
        cause: /declared on Vi\.Assertion, which Vitest 4 does not read/,
        apply: apply.replaceBlock,
      },
    ))

  test('typeof the definition', () => {
    const member = 'toBeMultipleOf: typeof matchers.toBeMultipleOf'
    const declaration = `import type { matchers } from './matchers.js'\n${augmentation('Matchers', 'vitest', member)}`
    return expectMended(project(HAND_WRITTEN, { 'src/types.d.ts': declaration }), {
      symptom: 'Expected 2 arguments, but got 1',
      place: 'src/types.d.ts:4',
      cause: /first parameter is the received value/,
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
    cause: /first parameter is the received value/,
    apply: (broken, { code }) =>
      apply.edit(broken, 'src/types.d.ts', 'extends Definitions {}', `{\n${code}}`),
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
      cause: /^toHaveDigits is registered here, but not declared/,
      apply: apply.addToInterface,
    })
  })

  test('with no declaration at all', () =>
    expectMended(project(UNDECLARED), {
      symptom,
      place: 'src/setup.ts:3',
      cause: /registered here, but not declared/,
      apply: apply.addAtEnd,
    }))
})

describe('the companion file', () => {
  test('missing', () =>
    expectMended(project(PLAIN_JS), {
      check: 'checkJs',
      symptom,
      place: 'setup.js:2',
      cause: /matchwright-env\.d\.ts, is missing/,
      apply: apply.runCommand,
    }))

  test('stale, under a name of its own', async () => {
    const stale = project(PLAIN_JS, { 'setup.js': PLAIN_JS['setup.js'].replace('toBeMultipleOf', 'toBeOld') })
    await stale.matchwright(['generate', '--out', 'types/env.d.ts'])
    await expectMended(stale.add(PLAIN_JS), {
      check: 'checkJs',
      symptom,
      place: 'types/env.d.ts',
      cause: /stale: it lacks toBeMultipleOf, and it still has toBeOld/,
      apply: apply.runCommand,
    })
  })

  test('outside include', async () => {
    const unseen = project(PLAIN_JS, { 'jsconfig.json': jsconfig({}, { include: ['*.js'] }) })
    await unseen.matchwright(['generate'])
    await expectMended(unseen, {
      check: 'checkJs',
      symptom,
      place: 'matchwright-env.d.ts',
      cause: /outside the files/,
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
      cause: /attached by matchwright\/types\/jest/,
      apply: (broken, { code }) => apply.edit(broken, 'src/setup.ts', 'matchwright/types/jest', code.trim()),
    },
  ))
