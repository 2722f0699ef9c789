// What init and migrate share: writing, restoring, formatting, and telling which errors are new.
import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import { Changes } from '../../lib/tools/changes/changes.ts'
import { format } from '../../lib/tools/changes/format.ts'
import { compile, findNewErrors } from '../../lib/tools/changes/prove-types.ts'
import { scriptedChecks } from '../../lib/tools/changes/type-checks.ts'
import { loadPackage } from '../../lib/tools/project/package.ts'
import { consumer } from '../support/consumer.js'
import { snapshot, tsconfig } from './support.js'

const project = (...sources) => consumer('local').project({ 'package.json': {} }, ...sources)

describe('files', () => {
  const FILES = {
    'wide.ts': Buffer.from('\uFEFFlet a = 1\r\nlet b = 2\r\n', 'utf16le'),
    'legacy.ts': Buffer.from('// caf\xe9\n', 'latin1'),
  }
  function changeAll(app, changes) {
    expect(changes.edit(app.path('wide.ts'), [{ at: 4, end: 5, text: 'c\nlet d' }], 'renames')).toBe(true)
    expect(changes.edit(app.path('wide.ts'), [{ at: 0, text: '(' }], 'breaks')).toBe(false)
    changes.remove(app.path('legacy.ts'), 'is empty')
    changes.create(app.path('deep/er/new.ts'), '', 'is new')
    expect(changes.made.map(({ kind }) => kind)).toEqual(['updated', 'deleted', 'created'])
    expect(changes.read(app.path('wide.ts'))).toBe('let c\r\nlet d = 1\r\nlet b = 2\r\n')
  }

  test('an edit keeps the encoding and line ends, and restoring gives back every byte and mode', () => {
    const app = project(FILES)
    fs.chmodSync(app.path('legacy.ts'), 0o755)
    const before = snapshot(app)
    const changes = new Changes()
    changeAll(app, changes)
    expect(fs.readFileSync(app.path('wide.ts'), 'utf16le')).toMatch(/^\uFEFFlet c\r\n/)
    changes.restore()
    expect(snapshot(app)).toEqual(before)
    expect(fs.statSync(app.path('legacy.ts')).mode & 0o777).toBe(0o755)
  })

  test('a dry run writes nothing', () => {
    const app = project(FILES)
    const before = snapshot(app)
    changeAll(app, new Changes({ dryRun: true }))
    expect(snapshot(app)).toEqual(before)
  })
})

describe('the formatter', () => {
  async function formatted(files, mayRun) {
    const app = project({ 'tidy.js': "f('a')\n", 'messy.js': "f( 'a' )\n" }, files)
    const changes = new Changes()
    for (const file of ['tidy.js', 'messy.js'])
      changes.edit(app.path(file), [{ at: 0, text: 'g("b");\n' }], '')
    changes.create(app.path('new.js'), 'g("b");\n', '')
    const skipped = await format(loadPackage(app.dir), changes, [], mayRun)
    return [skipped, ...['tidy.js', 'messy.js', 'new.js'].map((file) => app.read(file))]
  }

  test("it gets its script's flags, and leaves alone a file that never passed", async () => {
    const scripts = { lint: 'prettier -c --single-quote --no-semi .' }
    expect(await formatted({ 'package.json': { scripts } }, false)).toEqual([
      [],
      "g('b')\nf('a')\n",
      `g("b");\nf( 'a' )\n`,
      "g('b')\n",
    ])
  })

  test('ESLint stands in for one, unless no code may run', async () => {
    const files = {
      'package.json': { devDependencies: { eslint: '*' } },
      'eslint.config.mjs': "export default [{ rules: { semi: ['error', 'never'] } }]",
    }
    expect((await formatted(files, true))[3]).toBe('g("b")\n')
    expect(await formatted(files, false)).toMatchObject([
      ['eslint'],
      expect.anything(),
      expect.anything(),
      'g("b");\n',
    ])
  })
})

describe('compiler errors', () => {
  /** `after` has the new text of each file, or null to delete it. */
  async function newErrors(before, after) {
    const app = project({ 'tsconfig.json': tsconfig() }, before)
    const changes = new Changes()
    for (const [file, text] of Object.entries(after)) {
      if (text === null) changes.remove(app.path(file), '')
      else changes.write(app.path(file), text, '')
    }
    const changed = snapshot(app)
    const trial = { pkg: loadPackage(app.dir), changes, configFiles: [app.path('tsconfig.json')] }
    const found = await findNewErrors(compile(trial), changes)
    expect(snapshot(app)).toEqual(changed)
    return Object.entries(found).flatMap(([kind, errors]) =>
      errors.map(({ place }) => `${kind} ${place.file.slice(app.dir.length + 1)}:${place.line}`),
    )
  }

  test('the new one is named, though an old one has the same code and has moved', async () => {
    const old = "const old: number = 'a'\n"
    expect(await newErrors({ 'a.ts': old }, { 'a.ts': `${old}const young: number = 'b'\n` })).toEqual([
      'added a.ts:2',
    ])
    expect(await newErrors({ 'a.ts': old }, { 'a.ts': `const young: number = 'b'\n${old}` })).toEqual([
      'added a.ts:1',
    ])
  })

  test('deleting a file that untouched code needs is the fault of the changes', async () => {
    const files = { 'a.ts': "import type { A } from './b.js'\nlet a: A\n", 'b.d.ts': 'export type A = 1\n' }
    expect(await newErrors(files, { 'b.d.ts': null })).toEqual(['added a.ts:1'])
  })

  test('so is a type that breaks code which compiled', async () => {
    const files = { 'a.ts': 'f(1)\n', 'f.d.ts': 'declare function f(a: any): void\n' }
    expect(await newErrors(files, { 'f.d.ts': 'declare function f(a: string): void\n' })).toEqual([
      'added a.ts:1',
    ])
  })

  test('a mistake that a missing type hid, and a directive that stood in for it, are only listed', async () => {
    const files = { 'a.ts': 'const mock = f()\nmock.label\n// @ts-expect-error\nf()\n' }
    expect(await newErrors(files, { 'f.d.ts': 'declare function f(): number\n' })).toEqual([
      'uncovered a.ts:2',
      'unusedDirectives a.ts:3',
    ])
  })

  test("the script's flags count, and so does another config that a script checks", async () => {
    const files = {
      'package.json': { scripts: { a: 'tsc --noUnusedLocals', b: 'npx tsc -p e2e' } },
      'tsconfig.json': tsconfig({}, { include: ['*.ts'] }),
      'e2e/tsconfig.json': tsconfig(),
    }
    const after = { 'a.ts': 'const unused = 1\nexport {}\n', 'e2e/b.ts': 'missing\n' }
    expect(await newErrors(files, after)).toEqual(['added a.ts:1', 'added e2e/b.ts:1'])
  })

  test.each([
    ['tsc --noEmit --pretty false', 'tsconfig.json', { noEmit: true }],
    [
      'tsc -p jsconfig.json --lib es2022,dom -t es2020',
      'jsconfig.json',
      { lib: ['es2022', 'dom'], target: 'es2020' },
    ],
    ['cd e2e && vue-tsc --build --strict false', 'e2e/tsconfig.json', { strict: false }],
  ])('the script %s', (check, file, flags) => {
    const app = project({
      'package.json': { scripts: { check, files: 'tsc index.ts', other: 'echo tsc' } },
      'tsconfig.json': {},
      [file]: {},
    })
    expect(scriptedChecks(loadPackage(app.dir))).toEqual([{ configFile: app.path(file), flags }])
  })
})
