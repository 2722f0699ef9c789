import type { Changes } from '../changes/changes.js'
import { testConfigText } from '../changes/test-config.js'
import { ts } from '../compiler/index.js'
import { valueInConfig } from '../project/config-syntax.js'
import { type Config, rawList, readConfig } from '../project/config.js'
import { changesToInclude } from '../project/inclusion.js'
import { findPackage } from '../project/packages.js'
import { absolute, relative } from '../project/paths.js'
import { asJson } from '../project/source-text.js'
import { appendProperties, appendStrings, type Insertion } from '../runner/edit/splice.js'
import { writtenAt } from '../runner/edit/syntax.js'
import { cannotEdit, type Work } from './by-hand.js'
import type { Situation } from './situation.js'

interface ListEdit {
  key: string
  current: string[]
  added: string[]
}

const PURPOSE = 'type-checks the tests'

/** Whether the compiler checks a JavaScript file that does not ask for it. */
export function checksJavaScript({ config, options, sources }: Situation): boolean {
  // Turning it on for code that was never checked would bury the user in errors.
  return config ? options.checkJs === true : sources.length === 0
}

export function createCompilerConfig(situation: Situation, hasGlobals: boolean, changes: Changes): string {
  const { pkg, language, host } = situation
  const types = [
    ...(findPackage(pkg.root, '@types/node') ? ['node'] : []),
    ...(host === 'jest' ? ['jest'] : []),
    ...(host === 'vitest' && hasGlobals ? ['vitest/globals'] : []),
  ]
  const compilerOptions = {
    // By default a jsconfig.json has the compiler check the JavaScript of packages as well.
    ...(language === 'js' && { checkJs: checksJavaScript(situation), maxNodeModuleJsDepth: 0 }),
    target: 'es2022',
    module: 'preserve',
    moduleResolution: 'bundler',
    esModuleInterop: true,
    strict: situation.sources.length === 0,
    noEmit: true,
    skipLibCheck: true,
    types,
  }
  const file = `${pkg.root}/${language}config.json`
  changes.create(file, asJson({ compilerOptions, exclude: ['node_modules', 'coverage', 'dist'] }), PURPOSE)
  return file
}

/**
 * Creates a test config for a package whose only config is its build. Existing tests are left out, as they may not
 * compile.
 */
export function createTestConfig(
  { pkg, tests }: Situation,
  build: Config,
  files: string[],
  changes: Changes,
): string {
  const ambient = build.parsed.fileNames.filter((file) => file.endsWith('.d.ts'))
  const routes = [...files, ...ambient].map((file) => relative(pkg.root, file))
  const future = tests.length === 0 ? routes.filter((route) => /\.(?:test|spec)\./.test(route)) : []
  const include = [
    ...routes.filter((route) => !future.includes(route)),
    ...future.map((route) => route.replace(/^.*(?=\.(?:test|spec)\.)/, '**/*')),
  ]
  const file = `${pkg.root}/tsconfig.test.json`
  changes.create(file, testConfigText(file, build, include), PURPOSE)
  return file
}

/** Adds to the config those of `files` that it does not include yet. */
export function includeFiles(file: string, files: string[], work: Work): void {
  const config = readConfig(file)
  const missing = files.filter((candidate) => !config.parsed.fileNames.includes(candidate))
  if (missing.length > 0)
    editLists(file, changesToInclude(config, missing), `includes ${namesIn(file, missing).join(', ')}`, work)
}

/** Excludes from the config those of `files` that it includes. */
export function excludeFiles(file: string, files: string[], work: Work): void {
  const config = readConfig(file)
  const added = namesIn(
    file,
    files.filter((candidate) => config.parsed.fileNames.includes(candidate)),
  )
  if (added.length === 0) return
  const { outDir, declarationDir } = config.parsed.options
  // An `exclude` list replaces the default one, which leaves the output folder out.
  const current = rawList(config, 'exclude') ?? namesIn(file, [outDir ?? [], declarationDir ?? []].flat())
  editLists(file, [{ key: 'exclude', current, added }], `keeps ${added.join(', ')} out of the build`, work)
}

function namesIn(configFile: string, files: string[]): string[] {
  return files.map((file) => relative(absolute(configFile, '..'), file))
}

function editLists(file: string, edits: ListEdit[], purpose: string, { changes, left }: Work): void {
  const insertions = insertionsFor(file, edits)
  if (insertions && changes.edit(file, insertions, purpose)) return
  left.push({
    text: `${cannotEdit(file)} Set this in it:`,
    code: edits.map(({ key, current, added }) => `"${key}": ${JSON.stringify([...current, ...added])},`),
  })
}

function insertionsFor(file: string, edits: ListEdit[]): Insertion[] | undefined {
  const object = valueInConfig(file)
  if (!object || !ts.isObjectLiteralExpression(object)) return undefined
  const insertions: Insertion[] = []
  const newLists: Record<string, string[]> = {}
  for (const { key, current, added } of edits) {
    const list = writtenAt(object, key)
    // A config's own list replaces an inherited one, so it must repeat the inherited entries.
    if (list === undefined) newLists[key] = [...current, ...added]
    else if (ts.isArrayLiteralExpression(list)) insertions.push(...appendStrings(list, added))
    else return undefined
  }
  return Object.keys(newLists).length > 0
    ? [...insertions, ...appendProperties(object, newLists)]
    : insertions
}
