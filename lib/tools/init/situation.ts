import fs from 'node:fs'
import type ts from 'typescript'
import type { Host } from '../analysis/index.js'
import type { Config } from '../project/config.js'
import { findPackage, readManifest } from '../project/packages.js'
import { ancestors, DECLARATION_FILE, isInside, shown, SOURCE_FILE } from '../project/paths.js'
import { loadProject, type Project } from '../project/project.js'
import { readText } from '../project/read-text.js'
import { detectRunners, type Runner } from '../project/runner.js'
import { UserError } from '../project/user-error.js'
import { configsOfScripts, defaultConfigIn, scriptsIn } from '../runner/find.js'
import { parseFile } from '../runner/parse.js'
import { readRunnerConfig } from '../runner/read.js'
import type { RunnerConfig } from '../runner/runner-config.js'
import { isNamedForTests, unreferencedTestConfigs } from '../runner/test-configs.js'
import { isTestFile } from '../runner/test-files.js'

/** What init finds before it changes anything. */
export interface Situation {
  /** The folder of package.json. */
  root: string
  language: 'ts' | 'js'
  /** Whether package.json makes .js and .ts files ES modules. */
  isModule: boolean
  runner: Runner
  host: Host
  runnerConfig: RunnerConfig | undefined
  project: Project
  /** The tsconfig.json or jsconfig.json that checks the tests. */
  config: Config | undefined
  options: ts.CompilerOptions
  /** The user's code, without declaration files and the configs of tools. */
  sources: string[]
  tests: string[]
}

export function readSituation(cwd: string): Situation {
  const root = ancestors(cwd).find((folder) => fs.existsSync(`${folder}/package.json`))
  if (!root) throw new UserError('There is no package.json in this folder or above it. Run `npm init` first.')
  // For its check of the syntax.
  parseFile(`${root}/package.json`)

  const runner = chooseRunner(root)
  const script = scriptsIn(root).test ?? ''
  const runnerFile = configsOfScripts(root, runner, { script })[0] ?? defaultConfigIn(root, runner)
  const project = loadProject({ cwd: root })
  const configs = [...project.configs, ...unreferencedTestConfigs(project)]
  const sources = [
    ...new Set([project.fileNames, ...configs.map(({ parsed }) => parsed.fileNames)].flat()),
  ].filter(
    (file) =>
      isInside(root, file) &&
      SOURCE_FILE.test(file) &&
      !DECLARATION_FILE.test(file) &&
      !/\.config\.\w+$/.test(file),
  )
  const tests = sources.filter((file) => isTestFile(file, readText(file) ?? ''))
  const config = chooseConfig(configs, tests)
  return {
    root,
    language: languageOf(root, config, sources),
    isModule: readManifest(root).type === 'module',
    runner,
    host: runner === 'vitest' ? 'vitest' : jestHost(root, tests),
    runnerConfig: runnerFile === undefined ? undefined : readRunnerConfig(runner, runnerFile, root),
    project,
    config,
    options: config?.parsed.options ?? {},
    sources,
    tests,
  }
}

function chooseRunner(root: string): Runner {
  const runners = detectRunners(root)
  const script = scriptsIn(root).test ?? ''
  const runner =
    runners.find((name) => script.includes(name)) ??
    runners.find((name) => defaultConfigIn(root, name)) ??
    runners[0]
  if (runner) return runner
  throw new UserError(
    `${shown(`${root}/package.json`)} names neither Vitest nor Jest. Run \`npm install --save-dev vitest\`, or jest, and then init again.`,
  )
}

function chooseConfig(configs: Config[], tests: string[]): Config | undefined {
  const count = ({ parsed }: Config): number => parsed.fileNames.length
  return (
    configs.find(({ file }) => isNamedForTests(file)) ??
    configs.find(({ parsed }) => parsed.fileNames.some((file) => tests.includes(file))) ??
    configs.toSorted((a, b) => count(b) - count(a))[0]
  )
}

function languageOf(root: string, config: Config | undefined, sources: string[]): Situation['language'] {
  if (config && /\/jsconfig[^/]*$/.test(config.file)) return 'js'
  if (sources.some((file) => /\.[cm]?tsx?$/.test(file))) return 'ts'
  if (sources.length > 0) return 'js'
  if (config) return config.parsed.options.checkJs ? 'js' : 'ts'
  const { dependencies, devDependencies } = readManifest(root)
  return [dependencies, devDependencies].some((list) => 'typescript' in Object(list)) ? 'ts' : 'js'
}

/** Jest's `expect` has two sets of types. The tests show which is in use; failing that, what is installed. */
function jestHost(root: string, tests: string[]): Host {
  const isImported = tests.some((file) =>
    /\bexpect\b[^;'"]*['"]@jest\/globals['"]/.test(readText(file) ?? ''),
  )
  return !isImported && findPackage(root, '@types/jest') ? 'jest' : 'jest-globals'
}
