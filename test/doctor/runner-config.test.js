import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { readRunnerConfig } from '../../lib/tools/runner/read.ts'
import { consumer } from '../support/consumer.js'

function read(runner, file, text, others = {}) {
  const project = consumer('local').project({ [file]: text, 'a.ts': '', 'sub/b.ts': '' }, others)
  const { setupFiles, isComplete } = readRunnerConfig(runner, project.path(file), project.dir)
  const names = setupFiles.map(({ file, specifier }) => (file ? path.relative(project.dir, file) : specifier))
  return isComplete ? names : 'unreadable'
}

describe('Vitest', () => {
  const withFiles = (list) => `export default defineConfig({ test: { setupFiles: ${list} } })`
  const OTHERS = {
    'vite.config.ts': withFiles("['./a.ts']"),
    'sub/vitest.config.ts': withFiles("['./b.ts']"),
  }

  test.each([
    [withFiles("['./a.js', 'sub/b', 'matchwright/vitest']"), ['a.ts', 'sub/b.ts', 'matchwright/vitest']],
    [
      withFiles("[path.resolve(__dirname, 'sub', 'b.ts'), join(import.meta.dirname, 'a.ts')]"),
      ['sub/b.ts', 'a.ts'],
    ],
    [withFiles("fileURLToPath(new URL('./a.ts', import.meta.url))"), ['a.ts']],
    [`const shared = ['a.ts']\n${withFiles("[...shared, 'sub/b.ts']")}`, ['a.ts', 'sub/b.ts']],
    ["export default { root: 'sub', test: { setupFiles: 'b.ts' } }", ['sub/b.ts']],
    [
      "import base from './vite.config'\nexport default mergeConfig(base, { test: { setupFiles: 'sub/b.ts' } })",
      ['a.ts', 'sub/b.ts'],
    ],
    ["export default { test: { setupFiles: 'a.ts', projects: [{ extends: true }] } }", ['a.ts']],
    ["export default { test: { setupFiles: 'a.ts', projects: [{ extends: false }] } }", []],
    ["export default { test: { projects: [{ extends: './vite.config.ts' }, 's*'] } }", ['a.ts', 'sub/b.ts']],
    ["export default { test: { projects: ['sub/vitest.config.ts'] } }", ['sub/b.ts']],
    ["export default { test: { setupFiles: 'a.ts', projects: ['.'] } }", ['a.ts']],
    [withFiles("ci ? ['a.ts'] : []"), 'unreadable'],
    [withFiles('[`./${name}.ts`]'), 'unreadable'],
    [`const list = []\nlist.push('a.ts')\n${withFiles('list')}`, 'unreadable'],
    ["export default { test: { setupFiles: 'a.ts', ...shared } }", 'unreadable'],
    ["export default { test: { projects: ['{a,b}/*'] } }", 'unreadable'],
    ["import self from './vitest.config'\nexport default self", 'unreadable'],
    ['const a = { ...a }\nexport default a', 'unreadable'],
  ])('%s', (text, expected) => {
    expect(read('vitest', 'vitest.config.ts', text, OTHERS)).toEqual(expected)
  })
})

describe('Jest', () => {
  test.each([
    [
      "module.exports = { setupFilesAfterEnv: ['<rootDir>/a', require.resolve('./sub/b')] }",
      ['a.ts', 'sub/b.ts'],
    ],
    ["module.exports = async () => ({ rootDir: 'sub', setupFilesAfterEnv: ['./b.ts'] })", ['sub/b.ts']],
    ["module.exports = { preset: 'ts-jest', setupFiles: ['./a.ts'] }", []],
    [
      "module.exports = { projects: [{ setupFilesAfterEnv: ['./a.ts'] }, '<rootDir>/sub'] }",
      ['a.ts', 'sub/b.ts'],
    ],
    ["module.exports = { preset: './shared' }", 'unreadable'],
    ['module.exports = createJestConfig({})', 'unreadable'],
    ["module.exports = {}\nmodule.exports.setupFilesAfterEnv = ['./a.ts']", 'unreadable'],
  ])('%s', (text, expected) => {
    const others = { 'sub/package.json': { jest: { setupFilesAfterEnv: ['./b.ts'] } } }
    expect(read('jest', 'jest.config.js', text, others)).toEqual(expected)
  })
})
