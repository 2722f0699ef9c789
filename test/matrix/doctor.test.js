import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import * as apply from '../doctor/apply.js'
import {
  augmentation,
  CALL,
  DEFINITIONS,
  expectHealthy,
  expectMended,
  HAND_WRITTEN,
  JS_DEFINITIONS,
  jsconfig,
  tsconfig,
  vitestConfig,
  WITH_MATCHWRIGHT,
  without,
} from '../doctor/support.js'
import { consumer } from '../support/consumer.js'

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
        cause: /Assertion<T = any> do not match Assertion<R = void, T = unknown> in vitest 5\./,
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
      cause: `declared on ${target}, which Vitest 5 does not read`,
      apply: apply.replaceBlock,
    }),
  )
})

test('two installed copies of Vitest', () => {
  const project = consumer('vitest5').project(without(HAND_WRITTEN, 'src/types.d.ts'), {
    'tsconfig.json': tsconfig(),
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
    cause: /More than one copy of vitest is installed: (?=.*4\.\d+\.\d+ in )(?=.*5\.\d+\.\d+ in )/,
    // What `npm dedupe` does once both ask for one version.
    apply: () => fs.unlinkSync(project.path('shared/node_modules/vitest')),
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
  const untyped = { symptom: "Property 'toBeInTheDocument' does not exist" }

  test.each(['vitest3', 'vitest5'])('%s: imported by a setup file outside include', (name) =>
    expectMended(consumer(name).project(files('setup.ts'), { 'setup.ts': `import '${ENTRY}'\n` }), {
      ...untyped,
      place: 'setup.ts',
      cause: /the compiler never learns of toBeInTheDocument/,
      apply: apply.setInConfig,
    }),
  )

  test('named in setupFiles only', () =>
    expectMended(consumer('vitest4').project(files(ENTRY)), {
      ...untyped,
      place: 'vitest.config.js:1',
      cause: /the compiler does not read the runner's config/,
      apply: apply.setInConfig,
    }))

  test('named in types only', () =>
    expectMended(
      consumer('vitest4').project(files([]), {
        'tsconfig.json': tsconfig({ lib: ['es2022', 'dom'], types: [ENTRY] }),
      }),
      {
        check: 'vitest',
        symptom: 'Invalid Chai property: toBeInTheDocument',
        place: 'src/a.test.ts:2',
        cause: /declared by @testing-library\/jest-dom .* but never registered/,
        apply: (broken) => broken.add(files('src/setup.ts'), { 'src/setup.ts': `import '${ENTRY}'\n` }),
      },
    ))

  test('its entry for Jest, on Vitest 5', () =>
    expectMended(
      consumer('vitest5').project(files('src/setup.ts'), {
        'src/setup.ts': "import '@testing-library/jest-dom'\n",
      }),
      {
        ...untyped,
        place: 'src/a.test.ts:2',
        cause: /declared on jest\.Matchers, which Vitest 5 does not read/,
        apply: (broken) => broken.add({ 'src/setup.ts': `import '${ENTRY}'\n` }),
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
  const check = 'checkJs'

  test('declare namespace jest in a module', () =>
    expectMended(project({ 'types.d.ts': `export {}\ndeclare ${JEST_NAMESPACE}` }), {
      check,
      symptom,
      place: 'types.d.ts:2',
      cause: /makes a local namespace/,
      apply: apply.replaceBlock,
    }))

  test('a types list without jest', () =>
    expectMended(project({ 'jsconfig.json': jsconfig() }), {
      check,
      symptom: "Cannot find name 'expect'",
      place: 'a.test.js:1',
      cause: /nothing loads the types of "jest"/,
      apply: apply.setInConfig,
    }))

  test('jest.Matchers, with expect from @jest/globals', () =>
    expectMended(project({ 'a.test.js': `const { expect, test } = require('@jest/globals')\n${CALL}` }), {
      check,
      symptom,
      place: 'types.d.ts:2',
      cause: /which the expect of @jest\/globals does not read/,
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
      { check, symptom, place: 'types.d.ts:4', cause: /for expect\(value\) only/, apply: apply.addAtEnd },
    ),
  )

  test('a setup file under setupFiles, which runs before there is an expect', () =>
    expectMended(project({ 'jest.config.js': "module.exports = { setupFiles: ['<rootDir>/setup.js'] }\n" }), {
      check: 'jest',
      symptom: 'expect is not defined',
      place: 'setup.js:1',
      cause: /the runner does not load this file/,
      apply(broken, { fix, code }) {
        expect(fix).toMatch(/Move it to setupFilesAfterEnv in jest\.config\.js:$/)
        broken.add({ 'jest.config.js': `module.exports = { setupFilesAfterEnv: [${code}] }` })
      },
    }))

  test("the pack's entry is healthy", async () => {
    const pack = consumer(name).project(without(JEST, 'setup.js', 'types.d.ts'), {
      'jsconfig.json': jsconfig({ types: ['matchwright/jest'] }),
      'jest.config.js': "module.exports = { setupFilesAfterEnv: ['matchwright/jest'] }\n",
      'a.test.js': "test('pack', () => { expect('ab').toStartWith('a') })\n",
    })
    expect(await expectHealthy(pack)).not.toContain('Not checked')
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
    { symptom, place: 'setup.ts:6', cause: /nothing loads matchwright\/types\/jest,/, apply: apply.addAtTop },
  ))
