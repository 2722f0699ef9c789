// Plain `generate` in a package that publishes its matchers.
import { expect, test } from 'vitest'
import { strictConfig } from '../support/typescript.js'
import { COMPANION, createProject, generate, LEAN, MANIFEST, setupFile } from './support.js'

const BUILT = { files: ['dist'], exports: { './vitest': './dist/vitest.js' } }
const SOURCE = { files: ['src'], exports: { './vitest': './src/vitest.js' } }
const TYPED_BY_COMPANION = { './vitest': { types: `./${COMPANION}`, default: './src/vitest.js' } }
const reference = (attribute) => ({
  'src/vitest.js': `/// <reference path="../${COMPANION}" ${attribute} />\n${setupFile()}`,
})

function warningsOf(fields, files) {
  const manifest = { ...MANIFEST, name: 'coins', ...fields }
  return generate(createProject({ 'package.json': manifest, 'src/vitest.js': setupFile(), ...files }))
    .warnings
}

test.each([
  ['is built by a bundler', BUILT],
  [
    'is built by tsc',
    { main: 'output/vitest.js' },
    { 'jsconfig.json': strictConfig({ ...LEAN, noEmit: false, outDir: 'output' }) },
  ],
  ['flattens its folders', { main: 'dist/all.js' }, { 'src/entries/all.js': "import '../vitest.js'" }],
  ['ships its source', SOURCE],
  ['exports a pattern', { exports: { './*': './dist/*.js' } }],
  ['registers them through an import', { main: 'dist/index.js' }, { 'src/index.js': "import './vitest.js'" }],
  ['names the companion, and does not pack it', { ...SOURCE, exports: TYPED_BY_COMPANION }],
  ['has a reference that tsc drops', { ...BUILT, files: ['dist', COMPANION] }, reference('')],
])('it warns when the package %s', (_, fields, files) => {
  expect(warningsOf(fields, files)).toEqual([
    expect.stringMatching(/src\/vitest\.js registers, but its build leaves out .*--standalone/),
  ])
})

test.each([
  ['is private', { ...BUILT, private: true }],
  ['has matchers only for its own tests', { main: 'dist/index.js' }, { 'src/index.js': 'export {}' }],
  [
    'exports a pattern, and registers in a setup file',
    { exports: { './*': './dist/*.js' } },
    { 'src/vitest.js': '', 'src/setupTests.js': setupFile() },
  ],
  [
    'writes standalone declarations',
    { ...BUILT, scripts: { build: 'matchwright generate --standalone types' } },
  ],
  [
    'ships declarations that were written by hand',
    BUILT,
    { 'dist/vitest.d.ts': "import 'vitest'\ndeclare module 'vitest' {}" },
  ],
  ['packs the companion as its types', { files: ['src', '*.d.ts'], exports: TYPED_BY_COMPANION }],
  ['packs it, and keeps a reference', { ...BUILT, files: ['dist', COMPANION] }, reference('preserve="true"')],
])('it says nothing when the package %s', (_, fields, files) => {
  expect(warningsOf(fields, files)).toEqual([])
})
