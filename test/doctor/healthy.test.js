// Projects that work, however oddly they are set up. Doctor runs in this process, which loads the compiler once.
import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { consumer } from '../support/consumer.js'
import { root } from '../support/run.js'
import * as apply from './apply.js'
import { inProcess } from './mend.js'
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

const diagnosisOf = (...sources) => inProcess.doctor(consumer('local').project(...sources))
const BARE = { 'package.json': HAND_WRITTEN['package.json'], 'tsconfig.json': tsconfig() }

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
      'a matcher that is declared and called only in asymmetric form, under any name',
      BARE,
      {
        'a.test.ts': `import { expect } from 'vitest'
          ${augmentation('AsymmetricMatchersContaining', 'vitest', 'sized(size: number): unknown; unused(): unknown')}
          const pass = () => ({ pass: true, message: () => '' })
          expect.extend({ sized: pass, unused: pass })
          expect('a').toEqual(expect.sized(1))`,
      },
    ],
    [
      "Chai's expect beside the runner's",
      HAND_WRITTEN,
      {
        'src/b.test.ts':
          "import { chai } from 'vitest'\nconst { expect } = chai\nexpect(1).to.be.above(0)\nexpect(1).eql(1)",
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
  ])('%s', async (_, ...sources) => {
    expect(await diagnosisOf(...sources)).toMatchObject({ findings: [], unchecked: [] })
  })

  test('the root of a repository whose packages have configs of their own', async () => {
    const nested = Object.entries({
      ...HAND_WRITTEN,
      'tsconfig.json': tsconfig({ types: ['vitest/globals'] }),
      'src/a.test.ts': CALL,
    })
    const files = Object.fromEntries(nested.map(([file, content]) => [`packages/a/${file}`, content]))
    expect((await diagnosisOf({ 'package.json': BARE['package.json'] }, files)).findings).toEqual([])
  })

  const examples = ['examples', 'jsdoc-examples'].flatMap((folder) =>
    fs
      .readdirSync(path.join(root, folder))
      .map((name) => `${folder}/${name}`)
      .filter((example) => fs.existsSync(path.join(root, example, 'package.json'))),
  )
  test.each(examples)('%s', async (example) => {
    expect((await diagnosisOf(example)).findings).toEqual([])
  })
})

describe('says what it could not check, and does not guess', () => {
  test.each([
    [
      'a test that no config takes in',
      { 'other/b.test.ts': TEST },
      /^Types in other\/b\.test\.ts, outside the configs that were read/,
    ],
    [
      'a config that has no tests',
      { 'tsconfig.json': tsconfig({}, { include: ['src/matchers.ts'] }) },
      /includes no file that uses expect/,
    ],
  ])('%s', async (_, files, sentence) => {
    expect(await diagnosisOf(HAND_WRITTEN, files)).toMatchObject({
      findings: [],
      unchecked: [expect.stringMatching(sentence)],
    })
  })
})

describe('only a note, where nothing fails', () => {
  const notesOf = async (...sources) => {
    const { findings } = await diagnosisOf(...sources)
    expect(findings.filter(({ isNote }) => !isNote)).toEqual([])
    return findings
  }
  const registering = (name) => ({
    'src/more.ts': `import { expect } from 'vitest'\nexpect.extend({ ${name}: () => ({ pass: true, message: () => '' }) })`,
  })

  test.each([
    [
      'type parameters whose mismatch skipLibCheck hides',
      { 'src/types.d.ts': `import 'vitest'\n${augmentation('Assertion<R = any>')}` },
      { code: 'type-parameters-differ', facts: { isHidden: true } },
    ],
    [
      'a matcher that nothing declares or calls',
      registering('toBeSpare'),
      { code: 'undeclared-matcher', facts: { names: ['toBeSpare'] } },
    ],
    [
      'a built-in that is replaced by a matcher like it',
      registering('toBeNaN'),
      { code: 'name-taken', facts: { name: 'toBeNaN', by: 'built-in' } },
    ],
  ])('%s', async (_, files, note) => {
    expect(await notesOf(HAND_WRITTEN, files)).toMatchObject([note])
  })

  test.each([
    [
      'renamed',
      {
        ...registering('toBeSpare'),
        'src/more-types.d.ts': `import 'vitest'\n${augmentation('Matchers', 'vitest', 'toBeSpare(): void')}`,
      },
    ],
    ['deleted', { 'src/more.ts': '' }],
  ])('two definitions under one name, until one is %s', async (_, mended) => {
    const project = consumer('local').project(HAND_WRITTEN, registering('toBeMultipleOf'))
    expect((await inProcess.doctor(project)).findings).toMatchObject([
      {
        isNote: true,
        code: 'defined-twice',
        facts: { name: 'toBeMultipleOf' },
        fix: 'Rename or delete one of them.',
      },
    ])
    expect((await inProcess.doctor(project.add(mended))).findings).toEqual([])
    expect((await inProcess.tsc(project, 'tsconfig.json')).output).toBe('')
  })

  test('a companion file that no config or reference leads to', async () => {
    const project = consumer('local').project(without(PLAIN_JS, 'jsconfig.json'))
    await inProcess.generate(project, [])
    const [note] = (await inProcess.doctor(project)).findings
    expect(note).toMatchObject({ isNote: true, snippet: '/// <reference path="matchwright-env.d.ts" />\n' })
    apply.addAtTop(project, note)
    expect((await inProcess.doctor(project)).findings).toEqual([])
  })

  test('JavaScript that is not type-checked', async () => {
    expect((await diagnosisOf(without(PLAIN_JS, 'jsconfig.json'))).findings).toMatchObject([
      { isNote: true, snippet: 'npx matchwright generate\n' },
    ])
  })
})

test('the config that a script checks the tests with is their judge, unless another script checks the nearest', async () => {
  const problemsWith = async (scripts) => {
    const { findings } = await diagnosisOf(HAND_WRITTEN, {
      'package.json': { ...HAND_WRITTEN['package.json'], scripts },
      'tsconfig.json': tsconfig({}, { include: ['src/*.test.ts'] }),
      'all.json': HAND_WRITTEN['tsconfig.json'],
    })
    return findings.map(({ place }) => place)
  }
  expect(await problemsWith({ check: 'tsc -p all.json' })).toEqual([])
  expect(await problemsWith({ check: 'cd src && dotenv -- tsc -p ../all.json' })).toEqual([])
  expect(await problemsWith({ check: 'tsc -p all.json', build: 'tsc && vite build' })).toEqual([
    'src/types.d.ts',
  ])
})
