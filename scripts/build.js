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
/** Shared file in dist/ -> a source that it holds. */
const SHARED = { core: 'lib/authoring/define-matchers.ts', pack: 'lib/matchers/pack.ts' }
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

/** Every test file loads this code. Matchers are methods, so stack traces keep their names. */
const SMALL = { platform: 'node', target: 'es2022', minify: true, lineLimit: 160 }

/**
 * Each file of code that a test run may load, as an ES module, by its name in dist/. What several entries share is
 * loaded once: `core` has the core and the part of lib/values that it uses, and `pack` has the rest.
 */
async function bundle() {
  const { outputFiles, metafile } = await build({
    ...SMALL,
    absWorkingDir: root,
    entryPoints: Object.fromEntries(
      Object.entries(ENTRIES).map(([name, source]) => [name, `lib/${source}.ts`]),
    ),
    outdir: dist,
    bundle: true,
    splitting: true,
    packages: 'external',
    format: 'esm',
    metafile: true,
    write: false,
  })
  const names = new Map(
    Object.entries(metafile.outputs).map(([file, { entryPoint, inputs }]) => {
      const shared = Object.keys(SHARED).find((name) => SHARED[name] in inputs)
      if (!entryPoint && !shared)
        throw new Error(`A test run would load one more file, for ${Object.keys(inputs)}.`)
      return [path.basename(file), shared ?? path.basename(file, '.js')]
    }),
  )
  return outputFiles.map((file) => ({
    name: names.get(path.basename(file.path)),
    text: (extension) =>
      file.text.replace(/"\.\/(chunk-\w+\.js)"/g, (_, chunk) => `"./${names.get(chunk)}${extension}"`),
  }))
}

/**
 * esbuild would put a getter behind every call from the pack into the core. Those two files import and export only
 * constants by name, so they can do without.
 */
async function asCommonJs(name, text) {
  if (!(name in SHARED)) return (await transform(text, { ...SMALL, format: 'cjs' })).code
  const renamed = (names, form) => names.replace(/([\w$]+)\s+as\s+([\w$]+)/g, form)
  return `"use strict";${text}`
    .replace(
      /import\s*\{([^}]*)\}\s*from\s*("[^"]+")/,
      (_, names, file) => `const{${renamed(names, '$1:$2')}}=require(${file})`,
    )
    .replace(/export\s*\{([^}]*)\};\s*$/, (_, names) => `module.exports={${renamed(names, '$2:$1')}};\n`)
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
  for (const { name, text } of bundles) {
    write(name + code, format === 'esm' ? text(code) : await asCommonJs(name, text(code)))
  }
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
async function emitPackNames() {
  const entryPoints = [path.join(root, 'lib/entries/shared/whole-pack.ts')]
  const { outputFiles } = await build({ entryPoints, bundle: true, format: 'esm', write: false })
  const { matchers, jestOnly } = await import(
    `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`
  )
  const names = { matchers: Object.keys(matchers), jestOnly: Object.keys(jestOnly) }
  write('pack-names.json', `${JSON.stringify(names)}\n`)
}

rmSync(dist, { recursive: true, force: true })
emitDeclarations()
emitEsmIndexTypes()
const bundles = await bundle()
await Promise.all(FORMATS.map(emitFormat))
await emitPackNames()
await buildTools(root)
