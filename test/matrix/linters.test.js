// The companion file passes each linter and formatter as it is written. Prettier is in test/generate/formats.test.js.
import fs from 'node:fs'
import js from '@eslint/js'
import { ESLint } from 'eslint'
import tseslint from 'typescript-eslint'
import { expect, test } from 'vitest'
import { consumer } from '../support/consumer.js'

const FILES = {
  'large.d.ts': fs.readFileSync('test/generate/__snapshots__/signatures.txt', 'utf8'),
  'small.d.ts': fs.readFileSync('jsdoc-examples/generated/matchwright-env.d.ts', 'utf8'),
}
const MAP = { 'small.d.ts.map': fs.readFileSync('jsdoc-examples/generated/matchwright-env.d.ts.map') }
const FAULTY = 'export declare namespace   A { const  a: any; debugger }'

test.each([
  ['Biome', ['@biomejs/biome', 'biome'], ['ci', '--error-on-warnings', '.']],
  ['oxlint', ['oxlint'], ['--deny-warnings', '-W', 'suspicious', '-W', 'pedantic', '.']],
])('%s', async (_, bin, args) => {
  const tools = consumer('linters')
  const check = (files) => tools.project(files).node([tools.bin(...bin), ...args])
  const { code, output } = await check({ ...FILES, ...MAP })
  expect(code, output).toBe(0)
  expect((await check({ 'faulty.d.ts': FAULTY })).code).toBe(1)
})

test.each([
  ['every rule', [js.configs.all, ...tseslint.configs.strict, ...tseslint.configs.stylistic]],
  ['no rule', [{ ...tseslint.configs.base, files: ['**/*.ts'] }]],
])('ESLint with %s', async (_, overrideConfig) => {
  const eslint = new ESLint({ overrideConfigFile: true, overrideConfig })
  for (const [filePath, text] of Object.entries(FILES)) {
    const [{ messages, suppressedMessages }] = await eslint.lintText(text, { filePath })
    // The two lines above the comment that disables the rules are comments themselves.
    expect(messages.filter(({ ruleId }) => ruleId !== 'capitalized-comments')).toEqual([])
    expect(suppressedMessages).not.toEqual([])
  }
})
