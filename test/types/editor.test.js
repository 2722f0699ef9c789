import { ESLint } from 'eslint'
import tseslint from 'typescript-eslint'
import { expect, test } from 'vitest'
import { consumer } from '../support/consumer.js'
import { openEditor } from '../support/editor.js'
import { typeErrorsOf } from '../support/type-check.js'
import { strictConfig } from '../support/typescript.js'

test.each([
  [
    'examples/typescript',
    'tsconfig.json',
    'blog.test.ts',
    'toEqualDraft',
    'matchers.ts',
    /^`toEqual`, whenever/,
  ],
  [
    'jsdoc-examples/by-hand',
    'jsconfig.json',
    'box.test.js',
    'toEqualFunctor',
    'matchers.js',
    /^Passes when two/,
  ],
  [
    'jsdoc-examples/no-declarations',
    'jsconfig.json',
    'numbers.test.js',
    'toFinishWith',
    'expect.js',
    /^Passes when/,
  ],
])('%s: hover and go-to-definition reach the definition', (folder, config, file, name, source, docs) => {
  const editor = openEditor(consumer('local').project(folder), config)
  expect(editor.hover(file, name).docs).toMatch(docs)
  expect(editor.definitions(file, name)).toEqual([
    { file: source, line: expect.stringContaining(`${name}(`) },
  ])
})

test("a generic definition's parameters keep their names, and its options their completion", () => {
  const project = consumer('local').project('test/consumers/typed', {
    'package.json': { type: 'module' },
    'tsconfig.json': { ...strictConfig(), files: ['use.ts', 'generic-options.ts'] },
    'host.ts': "import 'matchwright/types/vitest'\nexport { expect } from 'vitest'",
    'use.ts': `import { expect } from './host.js'
      expect([1]).toOpenWith(1, { /* keys */ })
      expect([1]).not.toOpenWith(1, { retry: { /* inner keys */ }, mode: '' })
      expect(1).toFallBack({ /* beside a tied key */ })
      expect.toOpenWith(1, { /* asymmetric */ })`,
  })
  const editor = openEditor(project)
  const offered = (text) => editor.completions('use.ts', text).sort()
  expect(offered('/* keys')).toEqual(['mode', 'retry', 'skip'])
  expect(offered('/* asymmetric')).toEqual(['mode', 'retry', 'skip'])
  expect(offered('/* beside')).toEqual(['fallback', 'loose'])
  expect(offered('/* inner')).toEqual(['times', 'until'])
  expect(offered("' })")).toEqual(['exact', 'loose'])
  expect(editor.hover('use.ts', 'toOpenWith').type).toMatch(/first: .*options\?: Options/)
})

test('compiler errors can be read', async () => {
  const project = consumer('local').project('examples/typescript', {
    'wrong.ts': `import { defineMatchers } from 'matchwright'
import { expect } from 'vitest'
expect('a').toBeDivisibleBy(3)
expect(6).toBeDivisibleBy('3')
expect(6).toBeDivisableBy(3)
expect(Promise.resolve(6)).toBeDivisibleBy(3)
expect({ title: 'a' }).toBeLike({ title: 5 })
expect.toHaveStored({})
expect.extend(defineMatchers({ toForget(_: number) {} }))`,
  })
  const errors = typeErrorsOf(project).replace(/^\S*\/(?=wrong\.ts)/gm, '')
  await expect(errors).toMatchFileSnapshot('__snapshots__/errors.txt')
})

test('typescript-eslint sees a missing await, and a result that is taken for a boolean', async () => {
  const project = consumer('local').project('examples/typescript', {
    'floating.ts': `import { expect } from 'vitest'
      import { Author } from './blog.js'
      expect(new Author(1)).toHaveStored({})
      expect(new Author(1)).toHaveData({})
      await expect(new Author(1)).toHaveStored({})
      declare const { matchers }: import('matchwright').MatcherContext
      export const both = matchers.toBe(1, 2) && matchers.toBe(1, 1)
      export const all = [1].every((n) => matchers.toBe(n, 2))`,
  })
  const eslint = new ESLint({
    cwd: project.dir,
    overrideConfigFile: true,
    overrideConfig: {
      ...tseslint.configs.base,
      files: ['*.ts'],
      languageOptions: {
        parser: tseslint.parser,
        parserOptions: { project: true, tsconfigRootDir: project.dir },
      },
      rules: {
        '@typescript-eslint/no-floating-promises': 'error',
        '@typescript-eslint/no-unnecessary-condition': 'error',
      },
    },
  })
  const [{ messages }] = await eslint.lintFiles('floating.ts')
  expect(messages).toMatchObject([
    { ruleId: '@typescript-eslint/no-floating-promises', line: 3 },
    { ruleId: '@typescript-eslint/no-unnecessary-condition', line: 7 },
    { ruleId: '@typescript-eslint/no-unnecessary-condition', line: 8 },
  ])
})
