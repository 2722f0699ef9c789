// Projects that work, however oddly they are set up. Doctor runs in this process, which loads the compiler once.
import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { diagnose } from '../../lib/tools/doctor/diagnose.ts'
import { consumer } from '../support/consumer.js'
import { root } from '../support/run.js'
import {
  augmentation,
  CALL,
  DEFINITIONS,
  HAND_WRITTEN,
  PLAIN_JS,
  SETUP,
  TEST,
  tsconfig,
  vitestConfig,
  WITH_MATCHWRIGHT,
  without,
} from './support.js'

const diagnosisOf = (...sources) => diagnose({ cwd: consumer('local').project(...sources).dir })
const BARE = { 'package.json': HAND_WRITTEN['package.json'], 'tsconfig.json': tsconfig() }
const PACK_TEST = "import { expect, test } from 'vitest'\ntest('pack', () => expect('ab').toStartWith('a'))\n"

describe('no finding', () => {
  test.each([
    ['a hand-written augmentation', HAND_WRITTEN],
    [
      'an augmentation of @vitest/expect, which Vitest 4 reads',
      HAND_WRITTEN,
      { 'src/types.d.ts': `export {}\n${augmentation('Matchers', '@vitest/expect')}` },
    ],
    [
      'extend(expect, …) and no declaration',
      BARE,
      {
        'matchers.ts': DEFINITIONS,
        'expect.ts':
          "import { extend } from 'matchwright'\nimport { expect as base } from 'vitest'\nimport { matchers } from './matchers.js'\nexport const expect = extend(base, matchers)",
        'a.test.ts':
          "import { test } from 'vitest'\nimport { expect } from './expect.js'\ntest('a', () => expect(6).toBeMultipleOf(3))",
        'b.test.ts': "import { expect, test } from 'vitest'\ntest('b', () => expect(6).toBe(6))",
      },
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
      'projects with their own matchers and compiler configs',
      {
        'package.json': BARE['package.json'],
        'vitest.config.js': vitestConfig({ projects: ['packages/*'] }),
        'tsconfig.json': { files: [], references: [{ path: 'packages/a' }, { path: 'packages/b' }] },
        'packages/a/tsconfig.json': tsconfig(),
        'packages/a/vitest.config.js': vitestConfig({ setupFiles: 'setup.ts' }),
        'packages/a/matchers.ts': WITH_MATCHWRIGHT,
        'packages/a/setup.ts': `import 'matchwright/types/vitest'\n${SETUP}`,
        'packages/a/a.test.ts': TEST,
        'packages/b/tsconfig.json': tsconfig(),
        'packages/b/b.test.ts': TEST.replace('toBeMultipleOf(3)', 'toBe(6)'),
      },
    ],
    [
      'tests with a config of their own that nothing refers to',
      HAND_WRITTEN,
      {
        'tsconfig.json': tsconfig({}, { include: ['src/matchers.ts'] }),
        'tsconfig.test.json': tsconfig({}, { include: ['src'] }),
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
      'an awaited import(), and a misspelling made on purpose',
      HAND_WRITTEN,
      {
        'src/setup.ts':
          "import { expect } from 'vitest'\nawait import('./matchers.js').then(({ matchers }) => expect.extend(matchers))",
        'src/b.test.ts':
          "import { expect } from 'vitest'\n// @ts-expect-error\nexport const wrong = () => expect(1).toBeMultipelOf(1)",
      },
    ],
    [
      'a stale copy in build output, and a neighbouring package',
      HAND_WRITTEN,
      {
        'dist/types.d.ts': augmentation('Matchers', 'vitest', 'toBeGone(): void'),
        'other/package.json': { name: 'other' },
        'other/types.d.ts': augmentation('Matchers', 'vitest', 'toBeTheirs(): void'),
      },
    ],
  ])('%s', (_, ...sources) => {
    expect(diagnosisOf(...sources)).toMatchObject({ findings: [], skipped: [] })
  })

  test('the root of a repository whose packages have configs of their own', () => {
    const nested = Object.entries({
      ...HAND_WRITTEN,
      'tsconfig.json': tsconfig({ types: ['vitest/globals'] }),
      'src/a.test.ts': CALL,
    })
    const files = Object.fromEntries(nested.map(([file, content]) => [`packages/a/${file}`, content]))
    expect(diagnosisOf({ 'package.json': BARE['package.json'] }, files).findings).toEqual([])
  })

  const examples = ['examples', 'jsdoc-examples'].flatMap((folder) =>
    fs
      .readdirSync(path.join(root, folder))
      .map((name) => `${folder}/${name}`)
      .filter((example) => fs.existsSync(path.join(root, example, 'package.json'))),
  )
  test.each(examples)('%s', (example) => {
    expect(diagnosisOf(example).findings).toEqual([])
  })
})

describe('says what it could not check, and does not guess', () => {
  test.each([
    [
      'a config made by a function',
      { 'vitest.config.js': "import make from 'shared'\nexport default make()" },
      /cannot be read without running it/,
    ],
    [
      'a set built at run time',
      { 'src/setup.ts': "import { expect } from 'vitest'\nexpect.extend(JSON.parse('{}'))" },
      /src\/setup\.ts:2: it has no type/,
    ],
    [
      'a config that has no tests',
      { 'tsconfig.json': tsconfig({}, { include: ['src/matchers.ts'] }) },
      /includes no file that uses expect/,
    ],
  ])('%s', (_, files, sentence) => {
    expect(diagnosisOf(HAND_WRITTEN, files)).toMatchObject({
      findings: [],
      skipped: [expect.stringMatching(sentence)],
    })
  })
})

test('type parameters that do not match are a problem even while skipLibCheck hides it', () => {
  const { findings } = diagnosisOf(HAND_WRITTEN, {
    'src/types.d.ts': `import 'vitest'\n${augmentation('Assertion<R = any>')}`,
  })
  expect(findings).toMatchObject([{ cause: expect.stringContaining('"skipLibCheck" hides the error') }])
  expect(findings[0].isNote).toBeUndefined()
})

describe('only a note, where nothing fails', () => {
  test('a companion file that no config or reference leads to', async () => {
    const project = consumer('local').project(without(PLAIN_JS, 'jsconfig.json'), {
      'a.test.js': `// @ts-check\n${TEST}`,
    })
    await project.matchwright(['generate'])
    const [note] = diagnose({ cwd: project.dir }).findings
    expect(note).toMatchObject({ isNote: true, code: ['/// <reference path="matchwright-env.d.ts" />'] })
    project.add({ 'a.test.js': `${note.code}\n${project.read('a.test.js')}` })
    expect(diagnose({ cwd: project.dir }).findings).toEqual([])
  })

  test('JavaScript that is not type-checked', () => {
    expect(diagnosisOf(without(PLAIN_JS, 'jsconfig.json')).findings).toMatchObject([
      { isNote: true, code: ['npx matchwright generate'] },
    ])
  })
})
