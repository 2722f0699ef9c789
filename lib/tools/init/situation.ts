import { ts } from '../compiler/index.js'
import { type Config, readConfig } from '../project/config.js'
import { findFiles } from '../project/find-files.js'
import { dependsOn, type Package, packageRootOf } from '../project/package.js'
import { findPackage } from '../project/packages.js'
import { absolute, ancestors, DECLARATION_FILE, isFile, isInside, SOURCE_FILE } from '../project/paths.js'
import { loadProject, type Project } from '../project/project.js'
import { readText } from '../project/read-text.js'
import type { Runner } from '../project/runner.js'
import type { Run } from '../runner/answers.js'
import { isNamedForTests, unreferencedTestConfigs } from '../runner/test-configs.js'
import { findBuilds } from './builds.js'
import { isForeignTest } from './other-hosts.js'

/** What init finds before it changes anything. */
export interface Situation extends Sources {
  pkg: Package
  /** Whether package.json makes .js and .ts files ES modules. */
  isModule: boolean
  runner: Runner
  /** The name of the `matchwright/types` entry for the tests' `expect`. */
  host: 'vitest' | 'jest' | 'jest-globals'
  options: ts.CompilerOptions
  /** The configs that build the package and hold none of its tests. */
  builds: Config[]
  /** Whether `config` is one of them, so that the tests need another. */
  isConfigBuild: boolean
  /** Whether a build already includes the tests, and so must see their matchers. */
  buildsTests: boolean
}

export interface Sources {
  project: Project
  /** The tsconfig.json or jsconfig.json that checks the tests, or comes closest. */
  config: Config | undefined
  language: 'ts' | 'js'
  /** The user's code, without declaration files and the configs of tools. */
  sources: string[]
  tests: string[]
}

const TEST_NAME = /\.(?:test|spec)\.[cm]?[jt]sx?$/

/** `collected` is the tests that the runner has named. */
export function readSources(pkg: Package, collected: string[] = []): Sources {
  const { root } = pkg
  const project = loadProject({ cwd: root })
  const isOwn = (file: string): boolean => packageRootOf(absolute(file, '..')) === root
  const found =
    collected.length > 0
      ? collected
      : findFiles(root, ['**/*.{test,spec}.*'], { ignore: ['dist'] }).filter((file) => TEST_NAME.test(file))
  const tests = [...new Set(found)].filter((file) => isOwn(file) && !isForeignTest(file)).toSorted()

  const configs = [...configsBeside(tests, root), ...project.configs, ...unreferencedTestConfigs(project)]
  const sources = [
    ...new Set([project.fileNames, ...configs.map(({ parsed }) => parsed.fileNames)].flat()),
  ].filter((file) => isInside(root, file) && isCode(file))
  const config = chooseConfig(configs, tests)
  return { project, config, language: languageOf(pkg, config, sources), sources, tests }
}

export function readSituation(pkg: Package, [main, ...others]: [Run, ...Run[]]): Situation {
  const { runner } = main.invocation
  const testsOf = ({ projects }: Run): string[] =>
    projects.flatMap(({ testFiles }) => testFiles).filter((file) => isInside(pkg.root, file))
  const found = readSources(
    pkg,
    [main, ...others].map(testsOf).find((tests) => tests.length > 0),
  )
  const { config, tests, project } = found
  const emitting = findBuilds(pkg, [...(config ? [config] : []), ...project.configs])
  const builds = emitting.filter((build) => !holdsAny(build, tests))
  return {
    ...found,
    pkg,
    isModule: pkg.manifest.type === 'module',
    runner,
    host: runner === 'vitest' ? 'vitest' : jestHost(pkg, main, tests),
    options: config?.parsed.options ?? {},
    builds,
    isConfigBuild: builds.some(({ file }) => file === config?.file),
    buildsTests: builds.length < emitting.length,
  }
}

/**
 * The same situation, for writing JavaScript files. They get their own config unless the package's config allows them.
 */
export function inJavaScript(situation: Situation): Situation {
  const own = situation.options.allowJs ? {} : { config: undefined, options: {}, isConfigBuild: false }
  return { ...situation, language: 'js', ...own }
}

function isCode(file: string): boolean {
  return SOURCE_FILE.test(file) && !DECLARATION_FILE.test(file) && !/\.config\.\w+$/.test(file)
}

function holdsAny({ parsed }: Config, files: string[]): boolean {
  const held = new Set(parsed.fileNames)
  return files.some((file) => held.has(file))
}

/** Such as test/tsconfig.json. */
function configsBeside([first]: string[], root: string): Config[] {
  const folders = first === undefined ? [`${root}/test`, `${root}/tests`] : ancestors(absolute(first, '..'))
  return folders
    .filter((folder) => folder !== root && isInside(root, folder) && isFile(`${folder}/tsconfig.json`))
    .map((folder) => readConfig(`${folder}/tsconfig.json`))
    .filter(({ parsed }) => first !== undefined || !parsed.fileNames.some(isForeignTest))
}

function chooseConfig(configs: Config[], tests: string[]): Config | undefined {
  const count = ({ parsed }: Config): number =>
    parsed.fileNames.filter(isCode).length * 2 + Math.sign(parsed.fileNames.length)
  const named = configs.filter(({ file }) => isNamedForTests(file) || /\/tests?\/tsconfig\.json$/.test(file))
  return (
    [...named, ...configs].find((config) => holdsAny(config, tests)) ??
    named.find(({ parsed }) => !parsed.fileNames.some(isForeignTest)) ??
    configs.toSorted((a, b) => count(b) - count(a))[0]
  )
}

function languageOf(pkg: Package, config: Config | undefined, sources: string[]): Sources['language'] {
  if (config && /\/jsconfig[^/]*$/.test(config.file)) return 'js'
  if (sources.some((file) => /\.[cm]?tsx?$/.test(file))) return 'ts'
  if (sources.length > 0) return 'js'
  if (config) return config.parsed.options.checkJs ? 'js' : 'ts'
  return dependsOn(pkg, 'typescript') ? 'ts' : 'js'
}

/** Jest's `expect` has two sets of types. The tests show which is in use; failing that, what is installed. */
function jestHost({ root }: Package, { projects }: Run, tests: string[]): Situation['host'] {
  const isImported =
    projects.some(({ globals }) => !globals) ||
    tests.some((file) => /\bexpect\b[^;'"]*['"]@jest\/globals['"]/.test(readText(file) ?? ''))
  return !isImported && findPackage(root, '@types/jest') ? 'jest' : 'jest-globals'
}
