// With no package installed, init neither runs nor compiles anything, so these show its edits alone.
import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import { readConfig } from '../../lib/tools/project/config.ts'
import { bareProject } from '../support/consumer.js'
import { initHere, snapshot } from './support.js'

const VITEST = { 'package.json': { type: 'module', devDependencies: { vitest: '*' } }, 'tsconfig.json': '{}' }
const JEST = {
  'package.json': { devDependencies: { jest: '*' } },
  'tsconfig.json': '{}',
  '.babelrc': { presets: ['@babel/preset-typescript'] },
}

/** Runs init twice, and gives the project with what the first run made and left to do. */
async function init(...sources) {
  const project = bareProject(...sources)
  const { changes, toDo, failure } = await initHere(project)
  expect(failure).toBeUndefined()
  const first = snapshot(project)
  await initHere(project)
  expect(snapshot(project)).toEqual(first)
  return Object.assign(project, {
    toDo: toDo.filter(({ text }) => !text.startsWith('Install')),
    created: changes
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
    ['a computed list', "export default { test: { setupFiles: «[»find()«, './vitest.setup.ts'].flat()» } }"],
    [
      'a computed path',
      "export default { test: { setupFiles: «[»path.resolve('a')«, './vitest.setup.ts']» } }",
    ],
    [
      'an imported list',
      "import { setupFiles } from 'x'\nexport default { test: { setupFiles«: [setupFiles, './vitest.setup.ts'].flat()» } }",
    ],
    [
      'each of two returns',
      "export default async () => { if (ci) return { test: { setupFiles: [«'./vitest.setup.ts'»] } }; return {« test: { setupFiles: ['./vitest.setup.ts'] } »} }",
    ],
    [
      'a list that two branches share',
      "const setupFiles = [«'./vitest.setup.ts'»]\nexport default ci ? { test: { setupFiles } } : { test: { bail: 1, setupFiles } }",
    ],
    [
      'a local function',
      "function make(ci) { return { test: { setupFiles: [«'./vitest.setup.ts'»] } } }\nexport default make(true)",
    ],
    [
      'a constant of which another part is changed',
      "const config = { test: { bail: 1«, setupFiles: ['./vitest.setup.ts']» } }\nconfig.test.bail = 2\nexport default config",
    ],
  ])('Vitest: %s', async (_, text) => {
    expect((await init(VITEST, { 'vitest.config.ts': before(text) })).read('vitest.config.ts')).toBe(
      after(text),
    )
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
    [
      'jest.config.cjs',
      "const own = { setupFilesAfterEnv: «[...»list()«, '<rootDir>/jest.setup.ts']» }\nmodule.exports = createJestConfig(own)",
    ],
  ])('Jest: %s', async (file, text) => {
    expect((await init(JEST, { [file]: before(text) })).read(file)).toBe(after(text))
  })

  const ADDED = '"matchers.ts", "vitest.setup.ts", "matchers.test.ts"'
  test.each([
    ['comments and trailing commas', `{\n  // why\n  "include": ["main.ts"«, ${ADDED}», /* more */],\n}`],
    ['an inherited include', `{ "extends": "./config/base.json"«, "include": ["main.ts", ${ADDED}]» }`],
    [
      'an exclude that covers the setup file',
      '{ "exclude": ["**/*.setup.ts"]«, "files": ["vitest.setup.ts"], "include": ["**/*"]» }',
    ],
    [
      'an exclude from ${configDir}',
      '{ "exclude": ["${configDir}/**/*.setup.ts"], "include": ["*"]«, "files": ["vitest.setup.ts"]» }',
    ],
  ])('tsconfig.json: %s', async (_, text) => {
    const files = {
      'tsconfig.json': before(text),
      'config/base.json': { include: ['../main.ts'] },
      'main.ts': '',
    }
    expect((await init(VITEST, files)).read('tsconfig.json')).toBe(after(text))
  })

  test.each([
    ['a byte-order mark', (text) => Buffer.from(`\uFEFF${text}`)],
    ['UTF-16LE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16BE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ])('keeps %s', async (_, encode) => {
    const texts = {
      'tsconfig.json': `{\r\n  // größe\r\n  "files": ["é x.ts"«, ${ADDED}»]\r\n}\r\n`,
      'vitest.config.ts':
        "// größe\r\nexport default { test: { setupFiles: ['./é x.ts'«, './vitest.setup.ts'»] } }\r\n",
    }
    const saved = Object.fromEntries(
      Object.entries(texts).map(([file, text]) => [file, encode(before(text))]),
    )
    const project = await init(VITEST, saved, { 'é x.ts': '' })
    for (const [file, text] of Object.entries(texts))
      expect(fs.readFileSync(project.path(file))).toEqual(encode(after(text)))
  })
})

describe('prints the lines to add, and leaves the config alone', () => {
  test.each([
    ['a spread that may hold the option', 'export default { test: { ...shared } }'],
    ['a return that is not written out', 'export default () => { if (ci) return shared; return {} }'],
    ['a computed root', 'export default { root: find() }'],
    ['an object changed later', 'const config = {}\nconfig.test = mine\nexport default config'],
    [
      'projects that the runner was not asked about',
      "export default { test: { projects: [{ test: { name: 'a' } }] } }",
    ],
    ['a legacy code page', Buffer.from('// größe\nexport default {}', 'latin1')],
  ])('%s', async (_, text) => {
    const project = await init(VITEST, { 'vitest.config.ts': text })
    expect(fs.readFileSync(project.path('vitest.config.ts'))).toEqual(Buffer.from(text))
    expect(project.toDo).toMatchObject([
      {
        text: expect.stringContaining('vitest.config.ts'),
        code: ["test: { setupFiles: ['./vitest.setup.ts'] },"],
      },
    ])
  })

  test('until the user has added them', async () => {
    const config = "export default wrap({ test: { setupFiles: ['./vitest.setup.ts'] } })"
    expect((await init(VITEST, { 'vitest.config.ts': config })).toDo).toEqual([])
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
      "out of Playwright's folder",
      { 'playwright.config.ts': "export default { testDir: './tests' }", 'tests/.keep': '' },
      ['matchers.ts', 'matchers.test.ts', 'vitest.setup.ts'],
    ],
    [
      "away from another runner's tests",
      { 'test/a.spec.ts': "import { test } from 'node:test'" },
      ['matchers.ts', 'matchers.test.ts', 'vitest.setup.ts'],
    ],
    [
      "elsewhere when the names are the user's",
      { 'vitest.setup.js': '', 'matchwright.setup.js': '' },
      inFolder('test'),
    ],
  ])('%s', async (_, files, expected) => {
    expect((await init(VITEST, files)).created.slice(0, 3)).toEqual(expected)
  })

  test("under Jest's rootDir, named as its tests are", async () => {
    const project = await init(JEST, {
      'package.json': { jest: { rootDir: 'src', testRegex: '.*\\.spec\\.ts$' } },
      'src/a.spec.ts': '',
    })
    expect(project.created).toEqual(['src/matchers.ts', 'src/matchers.spec.ts', 'src/jest.setup.ts'])
    expect(project.read('package.json')).toContain('["<rootDir>/jest.setup.ts"]')
  })
})

describe('keeps its files out of the build', () => {
  const BUILT = { 'package.json': { ...VITEST['package.json'], scripts: { build: 'tsc' } }, 'src/a.ts': '' }
  const builtBy = (project, config) =>
    readConfig(project.path(config)).parsed.fileNames.map((file) => file.slice(project.dir.length + 1))

  test('by their place, with a config of their own', async () => {
    const tsconfig = JSON.stringify({ compilerOptions: { rootDir: 'src', outDir: 'dist' }, include: ['src'] })
    const project = await init(BUILT, { 'tsconfig.json': tsconfig })
    expect(project.read('tsconfig.json')).toBe(tsconfig)
    expect(builtBy(project, 'tsconfig.test.json').toSorted()).toEqual([
      'matchers.test.ts',
      'matchers.ts',
      'vitest.setup.ts',
    ])
    expect(project.read('matchers.test.ts')).toContain("import './vitest.setup.js'")
  })

  test('by an exclude that still leaves the output out', async () => {
    const project = await init(BUILT, {
      'tsconfig.json': { compilerOptions: { outDir: 'out' } },
      'out/old.d.ts': '',
    })
    expect(builtBy(project, 'tsconfig.json')).toEqual(['src/a.ts'])
    expect(builtBy(project, 'tsconfig.test.json')).toHaveLength(3)
  })

  test('where the runner looks only inside it', async () => {
    const project = await init(BUILT, {
      'tsconfig.json': { compilerOptions: { outDir: 'dist' }, include: ['src'] },
      'vitest.config.js': "export default { root: 'src' }",
    })
    expect(project.created).toContain('src/matchers.test.ts')
    expect(builtBy(project, 'tsconfig.json')).toEqual(['src/a.ts'])
  })

  test('of a second config', async () => {
    const project = await init(VITEST, {
      'tsconfig.json': { compilerOptions: { rootDir: 'src' }, include: ['src'] },
      'tsconfig.build.json': { extends: './tsconfig.json', exclude: ['**/*.test.ts'] },
      'src/a.ts': '',
    })
    expect(builtBy(project, 'tsconfig.build.json')).toEqual(['src/a.ts'])
    expect(builtBy(project, 'tsconfig.json')).toHaveLength(4)
  })
})

test('edits the config that the test script names', async () => {
  const manifest = { ...VITEST['package.json'], scripts: { test: 'vitest run --config "my config/unit.ts"' } }
  const project = await init(VITEST, { 'package.json': manifest, 'my config/unit.ts': 'export default {}' })
  expect(project.read('my config/unit.ts')).toContain("setupFiles: ['./vitest.setup.ts']")
  expect(project.created).not.toContain('vitest.config.js')
})

test('does not bring back a starter file that the user deleted', async () => {
  const project = await init(VITEST)
  fs.rmSync(project.path('matchers.test.ts'))
  const files = snapshot(project)
  await initHere(project)
  expect(snapshot(project)).toEqual(files)
})

test('says what is missing when Jest has no transform for TypeScript', async () => {
  expect((await init(JEST, { '.babelrc': {} })).toDo).toMatchObject([
    { code: ['npm install --save-dev ts-jest', 'npx matchwright init'] },
  ])
})
