// Builds dist/: an ES module and a CommonJS file for each entry, over one shared set of declarations.
import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { build, transform } from 'esbuild'
import { buildTools } from './build-tools.js'

const root = path.resolve(import.meta.dirname, '..')
const dist = path.join(root, 'dist')

const hosts = await readHostList()
const hostsWith = (entry) => hosts.filter((host) => host[entry]).map(({ name }) => name)

/** Public entry -> its source under lib/, without the extension. */
const ENTRIES = Object.fromEntries([
  ['index', 'index'],
  ...listEntries().map((name) => [name, `entries/${name}`]),
])
/** Every file of code in dist/ that a test run may load. */
const BUNDLES = { ...ENTRIES, pack: 'entries/shared/whole-pack' }
const HOSTS = hostsWith('hasTypesEntry')
const FORMATS = [
  { format: 'esm', code: '.js', types: '.d.ts' },
  { format: 'cjs', code: '.cjs', types: '.d.cts' },
]

/** Node 20 cannot import TypeScript. */
async function readHostList() {
  const { code } = await transform(readFileSync(path.join(root, 'lib/hosts/list.ts')), { loader: 'ts' })
  return (await import(`data:text/javascript,${encodeURIComponent(code)}`)).HOST_LIST
}

function listEntries() {
  return readdirSync(path.join(root, 'lib'), { recursive: true }).flatMap(
    (file) => /^entries[\\/]([\w-]+)\.ts$/.exec(file)?.[1] ?? [],
  )
}

function write(file, text) {
  const target = path.join(dist, file)
  mkdirSync(path.dirname(target), { recursive: true })
  writeFileSync(target, text)
}

/** Leaves an import of another bundle as an import, so that a test run loads each piece of code once. */
function linkBundles(extension) {
  const bySource = new Map(
    Object.entries(BUNDLES).map(([name, source]) => [path.join(root, 'lib', `${source}.js`), name]),
  )
  return {
    name: 'link-bundles',
    setup(bundler) {
      bundler.onResolve({ filter: /^\./ }, ({ path: specifier, resolveDir, kind }) => {
        const name = kind !== 'entry-point' && bySource.get(path.resolve(resolveDir, specifier))
        return name ? { path: `./${name}${extension}`, external: true } : undefined
      })
    },
  }
}

/** The declarations are CommonJS, which both kinds of module can import. */
function emitDeclarations() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
  execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { cwd: root, stdio: 'inherit' })
  write('declarations/package.json', '{ "type": "commonjs" }\n')
}

/**
 * The compiler loses augmentations that reach one interface through two different re-exports. So the ES module
 * gets an `Assertion` of its own, which inherits the CommonJS one and is the one that hosts are given.
 */
function emitEsmIndexTypes() {
  const [comment] = readFileSync(path.join(root, 'lib/types/assertion.ts'), 'utf8').match(/^\/\*\*.*?\*\//s)
  const lines = [
    "import type { Assertion as FromCommonJs } from './declarations/index.js'",
    "export * from './declarations/index.js'",
    comment,
    'export interface Assertion<T> extends FromCommonJs<T> {}',
  ]
  write('index.d.ts', `${lines.join('\n')}\n`)
}

async function emitFormat({ format, code, types }) {
  await build({
    absWorkingDir: root,
    entryPoints: Object.fromEntries(
      Object.entries(BUNDLES).map(([name, source]) => [name, `lib/${source}.ts`]),
    ),
    outdir: dist,
    outExtension: { '.js': code },
    bundle: true,
    packages: 'external',
    format,
    platform: 'node',
    target: 'es2022',
    // Every test file loads these. Matchers are methods, so stack traces keep their names.
    minify: true,
    lineLimit: 160,
    plugins: [linkBundles(code)],
  })
  for (const [name, source] of Object.entries(ENTRIES)) {
    if (name === 'index') continue
    const attach = HOSTS.includes(name) ? `/// <reference path="../d.ts/${name}.d.ts" />\n` : ''
    write(name + types, `${attach}export * from './declarations/${source}.js'\n`)
  }
  for (const host of HOSTS) {
    write(`types/${host}${code}`, format === 'esm' ? 'export {}\n' : "'use strict'\n")
    write(`types/${host}${types}`, `/// <reference path="../../d.ts/${host}.d.ts" />\nexport {}\n`)
  }
}

/** For doctor, which runs no package's code. */
function emitPackNames() {
  const { matchers, jestOnly } = createRequire(import.meta.url)(path.join(dist, 'pack.cjs'))
  const names = { matchers: Object.keys(matchers), jestOnly: Object.keys(jestOnly) }
  write('pack-names.json', `${JSON.stringify(names)}\n`)
}

rmSync(dist, { recursive: true, force: true })
emitDeclarations()
emitEsmIndexTypes()
await Promise.all(FORMATS.map(emitFormat))
emitPackNames()
await buildTools(root)
