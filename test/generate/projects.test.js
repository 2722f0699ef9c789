// Projects and files as people save them.
import fs from 'node:fs'
import path from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { summarise } from '../../lib/tools/generate/outcome.ts'
import { loadProject } from '../../lib/tools/project/project.ts'
import { strictConfig } from '../support/typescript.js'
import {
  COMPANION,
  createProject,
  generate,
  LEAN,
  MANIFEST,
  namesIn,
  setupFile,
  typeErrors,
} from './support.js'

const utf16 = (text) => Buffer.from(text, 'utf16le')
const SAVED_AS = {
  'a byte-order mark': (text) => `\uFEFF${text}`,
  'UTF-16': (text) => utf16(`\uFEFF${text}`),
  'big-endian UTF-16': (text) => utf16(`\uFEFF${text}`).swap16(),
  'UTF-16 with no mark': utf16,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
}

describe('the same result from files saved with', () => {
  // The matcher is found only if both configs are read right, and the decoy only if they are not.
  const files = {
    'jsconfig.json': '{\n  // A comment\n  "extends": "./größe base.json", /* and a trailing comma */\n}\n',
    'größe base.json': `{\n  "compilerOptions": ${JSON.stringify(strictConfig(LEAN).compilerOptions)},\n  "include": ["meine Prüfungen", "*.d.ts",],\n}\n`,
    'meine Prüfungen/größe.js': setupFile(),
    'decoy.js': setupFile('toBeDecoy'),
  }
  let reference
  beforeAll(() => {
    const project = createProject(files)
    generate(project)
    reference = project.read(COMPANION)
  })

  test('comments, trailing commas, spaces and non-ASCII names', () => {
    expect(namesIn(reference)).toEqual(['toBeAbove'])
    expect(reference).toContain('/** Größer als `limit`. */')
  })

  test.each(Object.entries(SAVED_AS))('%s', (form, save) => {
    const project = createProject(
      Object.fromEntries(Object.entries(files).map(([name, text]) => [name, save(text)])),
    )
    expect(generate(project).warnings).toEqual([])
    expect(project.read(COMPANION)).toBe(form === 'CRLF' ? save(reference) : reference)
    // Git and editors may do the same to the companion.
    expect(generate(project.add({ [COMPANION]: save(reference) }), { check: true }).status).toBe('current')
  })
})

test('a legacy code page is named as the cause, with its line', () => {
  const project = createProject({ 'setup.js': Buffer.from(setupFile(), 'latin1') })
  expect(generate(project).warnings).toEqual([
    'setup.js:4: Some characters are not valid UTF-8. Save the file as UTF-8.',
  ])
  project.add({ 'jsconfig.json': Buffer.from('{\n"include": ["Prüfung"] }', 'latin1') })
  expect(() => generate(project)).toThrow('jsconfig.json:2: Some characters are not valid UTF-8.')
})

test("a type is imported by a relative path from wherever the file goes, whatever the path's letters", () => {
  const project = createProject({
    "größe 'n/types.js": '/** @typedef {1 | 2} Size */\nexport {}',
    'setup.js': `${setupFile('toBeAbove', `import("./größe 'n/types.js").Size`)}
      expect(3).toBeAbove(2)
      // @ts-expect-error -- not a size
      expect(4).toBeAbove(3)`,
  })
  generate(project, { out: 'types/deep/matchers.d.ts' })
  expect(project.read('types/deep/matchers.d.ts')).toContain("import('../../größe \\'n/types.js').Size")
  expect(typeErrors(project)).toEqual([])
})

test('a solution config covers its references, each with its own paths', () => {
  const project = createProject({
    'jsconfig.json': undefined,
    'tsconfig.json': { files: [], references: [{ path: './tsconfig.app.json' }, { path: './tests' }] },
    'tsconfig.app.json': { ...strictConfig(LEAN), include: ['src', '*.d.ts'] },
    'src/a.js': setupFile('toBeInApp'),
    'src/b.js': '',
    'src/c.js': '',
    'tests/tsconfig.json': strictConfig({ ...LEAN, paths: { '~/*': ['./*'] } }),
    'tests/size.js': '/** @typedef {1 | 2} Size */\nexport {}',
    'tests/setup.js': setupFile('toBeInTests', "import('~/size.js').Size"),
  })
  expect(generate(project).warnings).toEqual([])
  expect(namesIn(project.read(COMPANION))).toEqual(['toBeInApp', 'toBeInTests'])
  expect(project.read(COMPANION)).toContain("import('./tests/size.js').Size")
})

test('a referenced library is read from its source, and its own registrations stay its own', () => {
  const project = createProject({
    'app/tsconfig.json': { ...strictConfig(LEAN), references: [{ path: '../lib' }] },
    'app/setup.ts':
      "import { expect } from 'vitest'\nimport { set } from '../lib/set.js'\nexpect.extend(set)",
    'lib/tsconfig.json': strictConfig({ ...LEAN, composite: true, noEmit: false, outDir: 'built' }),
    'lib/set.ts': "export const set = { toBeShared: (_: number) => ({ pass: true, message: () => '' }) }",
    'lib/setup.js': setupFile('toBePrivate'),
  })
  expect(generate(project, { project: 'app' }).warnings).toEqual([])
  expect(namesIn(project.read(`app/${COMPANION}`))).toEqual(['toBeShared'])
})

test('options that only another compiler knows, or no longer knows, do no harm', () => {
  const compilerOptions = {
    ...LEAN,
    target: 'es2099',
    lib: ['es2099'],
    checkers: 4,
    importsNotUsedAsValues: 'error',
  }
  const project = createProject({
    'jsconfig.json': { compilerOptions },
    'setup.js': setupFile('toBeAbove', 'Set<number>'),
  })
  expect(generate(project).warnings).toEqual([])
  expect(project.read(COMPANION)).toContain('(limit: Set<number>)')
})

test('with no config, it skips build output and says how to load the file', async () => {
  const project = createProject({
    'jsconfig.json': undefined,
    'test/a.test.js': `// @ts-check\n${setupFile()}expect(1).toBeAbove(0)\n// @ts-expect-error -- wrong type\nexpect(1).toBeAbove('0')`,
    'dist/bundle.js': setupFile('toBeBuilt'),
  })
  const line = summarise(generate(project, { cwd: project.path('test') }))
    .split('\n')
    .at(-1)
  expect(namesIn(project.read(COMPANION))).toEqual(['toBeAbove'])
  project.add({ 'test/a.test.js': `${line}\n${project.read('test/a.test.js')}` })
  const flags = ['--allowJs', '--noEmit', '--skipLibCheck', '--module', 'nodenext']
  expect(await project.tsc([...flags, 'test/a.test.js'])).toMatchObject({ code: 0, output: '' })
})

test('a config above the package counts only if it covers the package', () => {
  const project = createProject({
    'jsconfig.json': { include: ['covered'] },
    'covered/package.json': MANIFEST,
    'covered/a.js': '',
    'apart/package.json': MANIFEST,
  })
  expect(loadProject({ cwd: project.path('covered') }).configFile).toBe(project.path('jsconfig.json'))
  expect(loadProject({ cwd: project.path('apart') })).toMatchObject({
    configFile: undefined,
    root: project.path('apart'),
  })
})

describe('by default the file goes', () => {
  const USE = `${setupFile()}expect(2).toBeAbove(1)`
  const config = (lists) => ({ ...strictConfig(LEAN), ...lists })
  const placeOf = (project) => path.relative(project.dir, generate(project).file)

  test.each([
    ['beside a config that takes in everything', '', {}, 'test/unit/a.js'],
    ['to the top of the folder that is included', 'test/', { include: ['src', 'test'] }, 'test/unit/a.js'],
    ['below a wildcard', 'src/a/__tests__/', { include: ['src/**/__tests__/*'] }, 'src/a/__tests__/a.js'],
    [
      'where declaration files are included',
      'types/',
      { include: ['test/*.js', 'types/**/*.d.ts'] },
      'test/a.js',
    ],
    ['past what is excluded', 'test/', { exclude: ['*.d.ts'] }, 'test/a.js'],
    ['where ${configDir} points', 'test/', { include: ['${configDir}/test'] }, 'test/a.js'],
  ])('%s', (_, folder, lists, user) => {
    const project = createProject({ 'jsconfig.json': config(lists), 'src/b.js': '', [user]: USE })
    expect(generate(project)).toMatchObject({ file: project.path(folder + COMPANION), warnings: [] })
    expect(typeErrors(project)).toEqual([])
    expect(generate(project, { check: true }).status).toBe('current')
  })

  test('to the referenced config that has the tests', () => {
    const project = createProject({
      'jsconfig.json': { files: [], references: [{ path: 'app.json' }, { path: 'tests.json' }] },
      'app.json': config({ include: ['*.d.ts', 'src'] }),
      'tests.json': config({ include: ['test'] }),
      'src/b.js': '',
      'test/a.js': USE,
    })
    expect(placeOf(project)).toBe(`test/${COMPANION}`)
  })

  test.each(['', 'test/types/'])('nowhere new once there is one in ./%s', (folder) => {
    const project = createProject({ 'jsconfig.json': config({ include: ['test'] }), 'test/a.js': USE })
    generate(project, { out: folder + COMPANION })
    expect(placeOf(project)).toBe(folder + COMPANION)
  })

  test("over neither a package's own file nor the user's", () => {
    const project = createProject({ 'inner/package.json': MANIFEST, 'inner/a.js': USE })
    generate(project, { out: `inner/${COMPANION}` })
    expect(placeOf(project)).toBe(COMPANION)

    const taken = { [`test/${COMPANION}`]: 'declare const mine: 1', 'test/unit/a.js': USE }
    expect(placeOf(createProject({ 'jsconfig.json': config({ include: ['test'] }), ...taken }))).toBe(
      `test/unit/${COMPANION}`,
    )
  })
})

test('it warns when the config can take the companion in nowhere, and the advice mends that', () => {
  const config = { ...strictConfig(LEAN), include: ['test/*.js'] }
  const project = createProject({ 'jsconfig.json': config, 'test/setup.js': setupFile() })
  expect(generate(project).warnings).toEqual([expect.stringContaining(`Add "${COMPANION}" to the "include"`)])
  expect(
    generate(project.add({ 'jsconfig.json': { ...config, include: ['test', COMPANION] } })).warnings,
  ).toEqual([])
})

test('it writes through a link, and keeps the mode of the file', () => {
  const project = createProject({ 'setup.js': setupFile(), '.store/real.d.ts': '' })
  fs.chmodSync(project.path('.store/real.d.ts'), 0o640)
  fs.symlinkSync('.store/real.d.ts', project.path(COMPANION))
  generate(project)
  expect(namesIn(project.read('.store/real.d.ts'))).toEqual(['toBeAbove'])
  expect(fs.statSync(project.path(COMPANION)).mode & 0o777).toBe(0o640)
})

test.each(['test/', ''])(
  "where the nearest config is the build's, the one that has %smatchwright-env.d.ts is used",
  (folder) => {
    const project = createProject({
      'jsconfig.json': undefined,
      'tsconfig.json': { ...strictConfig(LEAN), include: ['src'] },
      'tsconfig.broken.json': '{',
      'tsconfig.test.json': { extends: './tsconfig.json', include: ['test', '*.d.ts'] },
      'src/index.js': '',
      'test/setup.js': setupFile(),
    })
    expect(generate(project, { check: true }).status).toBe('not-needed')
    generate(project, { project: 'tsconfig.test.json', out: folder + COMPANION })
    expect(generate(project, { check: true }).status).toBe('current')

    project.add({ 'test/setup.js': setupFile('toBeOver') })
    expect(generate(project, { check: true }).status).toBe('stale')
    expect(generate(project).sources.inputs).toContain(project.path('test/setup.js'))
    expect(namesIn(project.read(folder + COMPANION))).toEqual(['toBeOver'])
  },
)
