// These run init in this process, which loads the compiler once for them all.
import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import { setUp } from '../../lib/tools/init/set-up.ts'
import { consumer } from '../support/consumer.js'
import { snapshot } from './support.js'

const VITEST = { 'package.json': { type: 'module', devDependencies: { vitest: '*' } }, 'tsconfig.json': '{}' }
const JEST = {
  'package.json': { devDependencies: { jest: '*' } },
  'tsconfig.json': '{}',
  '.babelrc': { presets: ['@babel/preset-typescript'] },
}

/** Runs init twice, and gives the project with what the first run left to do. */
function init(...sources) {
  const project = consumer('local').project(...sources)
  const steps = []
  setUp(project.dir, (step) => steps.push(step))
  const first = snapshot(project)
  setUp(project.dir, () => {})
  expect(snapshot(project)).toEqual(first)
  const toDo = steps.filter(({ kind, text }) => kind === 'to-do' && !text.startsWith('Install'))
  return Object.assign(project, {
    toDo,
    created: steps
      .filter(({ kind }) => kind === 'created')
      .map(({ file }) => file.slice(project.dir.length + 1)),
  })
}

/** `text` marks what init should insert as «…». */
const before = (text) => text.replace(/«[^»]*»/g, '')
const after = (text) => text.replace(/[«»]/g, '')

describe('only inserts, in the style of the file', () => {
  test.each([
    ['an empty object', "export default {« test: { setupFiles: ['./vitest.setup.ts'] } »}"],
    ['a lone string', "export default { test: { setupFiles: «[»'./a.ts'«, './vitest.setup.ts']» } }"],
    ['double quotes', 'export default { test: { setupFiles: ["./a.ts"«, "./vitest.setup.ts"»] } };'],
    [
      'a comment at the end of the last line',
      "export default {\n  test: {\n    globals: true«,» // why«\n    setupFiles: ['./vitest.setup.ts']»\n  }\n}",
    ],
    [
      'tabs, CRLF and trailing commas',
      "export default {\r\n\tbase: '/',«\r\n\ttest: {\r\n\t\tsetupFiles: ['./vitest.setup.ts'],\r\n\t},»\r\n}\r\n",
    ],
    ['CR alone', "export default { test: { setupFiles: [\r  // none«\r  './vitest.setup.ts'»\r] } }"],
    [
      'a list of only a comment',
      "export default { test: { setupFiles: [\n  // none«\n  './vitest.setup.ts'»\n] } }",
    ],
    [
      'a function and a constant',
      "const test = { globals: true«, setupFiles: ['./vitest.setup.ts']» }\nexport default defineConfig(() => { return { test } satisfies X })",
    ],
    [
      'mergeConfig over an unreadable base',
      "export default mergeConfig(base(), defineConfig({ test: {« setupFiles: ['./vitest.setup.ts'] »} }))",
    ],
  ])('Vitest: %s', (_, text) => {
    expect(init(VITEST, { 'vitest.config.ts': before(text) }).read('vitest.config.ts')).toBe(after(text))
  })

  test.each([
    [
      'jest.config.js',
      "module.exports = {\n  bail: 1,«\n  setupFilesAfterEnv: ['<rootDir>/jest.setup.ts'],»\n}",
    ],
    [
      'jest.config.ts',
      "const config: Config = { setupFilesAfterEnv: ['x'«, '<rootDir>/jest.setup.ts'»] }\nexport default config",
    ],
    [
      'jest.config.json',
      '{\n    // why\n    "bail": 1«,\n    "setupFilesAfterEnv": ["<rootDir>/jest.setup.ts"]»\n}',
    ],
    ['package.json', '{ "jest": { "bail": 1«, "setupFilesAfterEnv": ["<rootDir>/jest.setup.ts"]» } }'],
  ])('Jest: %s', (file, text) => {
    expect(init(JEST, { [file]: before(text) }).read(file)).toBe(after(text))
  })

  const ADDED = '"matchers.ts", "vitest.setup.ts", "matchers.test.ts"'
  test.each([
    ['comments and trailing commas', `{\n  // why\n  "include": ["main.ts"«, ${ADDED}», /* more */],\n}`],
    ['an inherited include', `{ "extends": "./config/base.json"«, "include": ["main.ts", ${ADDED}]» }`],
    [
      'an exclude that covers the setup file',
      '{ "exclude": ["*.setup.ts"]«, "files": ["vitest.setup.ts"], "include": ["**/*"]» }',
    ],
  ])('tsconfig.json: %s', (_, text) => {
    const files = {
      'tsconfig.json': before(text),
      'config/base.json': { include: ['../main.ts'] },
      'main.ts': '',
    }
    expect(init(VITEST, files).read('tsconfig.json')).toBe(after(text))
  })

  test.each([
    ['a byte-order mark', (text) => Buffer.from(`\uFEFF${text}`)],
    ['UTF-16LE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16BE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ])('keeps %s', (_, encode) => {
    const texts = {
      'tsconfig.json': `{\r\n  // größe\r\n  "files": ["é x.ts"«, ${ADDED}»]\r\n}\r\n`,
      'vitest.config.ts':
        "// größe\r\nexport default { test: { setupFiles: ['./é x.ts'«, './vitest.setup.ts'»] } }\r\n",
    }
    const saved = Object.fromEntries(
      Object.entries(texts).map(([file, text]) => [file, encode(before(text))]),
    )
    const project = init(VITEST, saved, { 'é x.ts': '' })
    for (const [file, text] of Object.entries(texts))
      expect(fs.readFileSync(project.path(file))).toEqual(encode(after(text)))
  })
})

describe('prints the lines to add, and leaves the config alone', () => {
  test.each([
    ['a spread that may hold the option', 'export default { test: { ...shared } }'],
    ['a computed list', 'export default { test: { setupFiles: find() } }'],
    ['two returns', 'export default () => { if (ci) return {}; return {} }'],
    ['an object changed later', 'const config = {}\nconfig.test = mine\nexport default config'],
    ['projects', "export default { test: { projects: [{ test: { name: 'a' } }] } }"],
    ['a legacy code page', Buffer.from('// größe\nexport default {}', 'latin1')],
  ])('%s', (_, text) => {
    const project = init(VITEST, { 'vitest.config.ts': text })
    expect(fs.readFileSync(project.path('vitest.config.ts'))).toEqual(Buffer.from(text))
    expect(project.toDo).toMatchObject([
      {
        text: expect.stringContaining('vitest.config.ts'),
        code: ["test: { setupFiles: ['./vitest.setup.ts'] },"],
      },
    ])
  })

  test('until the user has added them', () => {
    const config = "export default wrap({ test: { setupFiles: ['./vitest.setup.ts'] } })"
    expect(init(VITEST, { 'vitest.config.ts': config }).toDo).toEqual([])
  })
})

describe('puts the files', () => {
  const inFolder = (folder, setup = 'vitest') =>
    ['matchers.ts', 'matchers.test.ts', `${setup}.setup.ts`].map((name) => `${folder}/${name}`)

  test.each([
    ['with the tests', { 'test/a.test.ts': '' }, inFolder('test')],
    [
      'under rootDir',
      { 'tsconfig.json': { compilerOptions: { rootDir: 'src' } }, 'src/a.ts': '', 'test/a.md': '' },
      inFolder('src'),
    ],
    [
      'where the compiler already looks',
      { 'tsconfig.json': { include: ['lib'] }, 'lib/a.ts': '' },
      inFolder('lib'),
    ],
    [
      'out of a folder whose every file is a test',
      { 'vitest.config.ts': "export default { test: { include: ['test/**/*.ts'] } }", 'test/a.ts': '' },
      ['matchers.ts', 'test/matchers.test.ts', 'vitest.setup.ts'],
    ],
  ])('%s', (_, files, expected) => {
    expect(init(VITEST, files).created.slice(0, 3)).toEqual(expected)
  })

  test("under Jest's rootDir, named as its testRegex wants", () => {
    const project = init(JEST, {
      'package.json': { jest: { rootDir: 'src', testRegex: '.*\\.spec\\.ts$' } },
      'src/a.ts': '',
    })
    expect(project.created).toEqual(['src/matchers.ts', 'src/matchers.spec.ts', 'src/jest.setup.ts'])
    expect(project.read('package.json')).toContain('["<rootDir>/jest.setup.ts"]')
  })
})

test('edits the config that the test script names', () => {
  const manifest = { ...VITEST['package.json'], scripts: { test: 'vitest run --config "my config/unit.ts"' } }
  const project = init(VITEST, { 'package.json': manifest, 'my config/unit.ts': 'export default {}' })
  expect(project.read('my config/unit.ts')).toContain("setupFiles: ['./vitest.setup.ts']")
  expect(project.created).not.toContain('vitest.config.js')
})

test('does not bring back a starter file that the user deleted', () => {
  const project = init(VITEST)
  fs.rmSync(project.path('matchers.test.ts'))
  const files = snapshot(project)
  setUp(project.dir, () => {})
  expect(snapshot(project)).toEqual(files)
})

test('says what is missing when Jest has no transform for TypeScript', () => {
  expect(init(JEST, { '.babelrc': {} }).toDo).toMatchObject([
    { code: ['npm install --save-dev ts-jest', 'npx matchwright init'] },
  ])
})
