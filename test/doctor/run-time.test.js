import { expect, test } from 'vitest'
import { consumer } from '../support/consumer.js'
import * as apply from './apply.js'
import { DEFINITIONS, expectMended, HAND_WRITTEN, SETUP, TEST, vitestConfig, without } from './support.js'

const project = (...sources) => consumer('local').project(...sources)
const notRegistered = { check: 'vitest', symptom: 'Invalid Chai property: toBeMultipleOf' }

test('declared but never registered', () =>
  expectMended(project(HAND_WRITTEN, { 'src/setup.ts': "import 'node:os'\n" }), {
    ...notRegistered,
    place: 'src/types.d.ts:3',
    cause: /declared here, but never registered/,
    apply: (broken) => broken.add({ 'src/setup.ts': SETUP }),
  }))

test('a setup file named only in a vite.config that vitest.config overrides', () =>
  expectMended(
    project(HAND_WRITTEN, {
      'vite.config.js': HAND_WRITTEN['vitest.config.js'],
      'vitest.config.js': vitestConfig({ setupFiles: [] }),
    }),
    {
      ...notRegistered,
      place: 'src/setup.ts:3',
      cause: /the runner does not load this file, so the call at src\/a\.test\.ts:2 fails/,
      apply(broken, { fix, code }) {
        expect(fix).toBe('Add this to test.setupFiles in vitest.config.js:')
        apply.edit(broken, 'vitest.config.js', '[]', `[${code}]`)
      },
    },
  ))

test('a setup file, and no runner config', () =>
  expectMended(project(without(HAND_WRITTEN, 'vitest.config.js')), {
    ...notRegistered,
    place: 'src/setup.ts:3',
    cause: /the runner does not load this file/,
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
      cause: /the runner does not load this file/,
      apply(broken, { fix, code }) {
        expect(fix).toContain('test.setupFiles of each project')
        apply.edit(broken, 'vitest.config.js', '"name":"unit"', `setupFiles: [${code}]`)
      },
    },
  ))

test('a setup file that nothing loads, before any test calls its matcher', async () => {
  const unused = project(without(HAND_WRITTEN, 'vitest.config.js'), {
    'src/a.test.ts': TEST.replace('toBeMultipleOf(3)', 'toBe(6)'),
  })
  const { code, output } = await unused.matchwright(['doctor'])
  expect(output).toContain('the runner does not load this file, so a call would fail')
  expect(code).toBe(1)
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
      cause: /registered in this test file, and the test at src\/a\.test\.ts:2 runs apart/,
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
      cause: /Nothing waits for this import\(\)/,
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
    cause: /^toBeFalsy is the name of a built-in/,
    apply: (broken) => broken.add(withName('toBeBlank')),
  })
})

test('a name that the pack has too', () => {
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
    cause: /^toBeEmpty is also in Matchwright's pack/,
    apply: (broken) => broken.add(withName('toBeBlank')),
  })
})

test('a set that is registered inside braces', () =>
  expectMended(project(HAND_WRITTEN, { 'src/setup.ts': SETUP.replace('(matchers)', '({ matchers })') }), {
    ...notRegistered,
    place: 'src/setup.ts:3',
    cause: /^matchers is an object, and it is registered as one matcher/,
    apply: (broken, { code }) => apply.edit(broken, 'src/setup.ts', '({ matchers })', `({ ${code.trim()} })`),
  }))
