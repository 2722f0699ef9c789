// Connects the definitions to `expect` through the companion file, and makes a compiler config include both.
import { isTestFile } from '../../analysis/index.js'
import type { Changes } from '../../changes/changes.js'
import { testConfigText } from '../../changes/test-config.js'
import { ts } from '../../compiler/index.js'
import { type Companion, isReferenced, planCompanion } from '../../generate/companion.js'
import { analysisOptions } from '../../generate/compilation.js'
import { COMPANION_NAME, defaultLocation } from '../../generate/location.js'
import { findRelevantFiles } from '../../generate/relevant-files.js'
import { includeFiles } from '../../init/wire-compiler.js'
import { valueInConfig } from '../../project/config-syntax.js'
import type { Config } from '../../project/config.js'
import { wouldInclude } from '../../project/inclusion.js'
import { findPackage } from '../../project/packages.js'
import { absolute, isFile, JAVASCRIPT_FILE, relative } from '../../project/paths.js'
import type { Project } from '../../project/project.js'
import { readText } from '../../project/read-text.js'
import { asJson } from '../../project/source-text.js'
import { appendProperties } from '../../runner/edit/splice.js'
import type { Survey } from '../reading/survey.js'
import { projectWith } from '../unsaved.js'

export interface Placement {
  /** Where the companion file is, or will be. */
  file: string
  /** The config of the tests, if the project has any config. */
  config: Config | undefined
  /** The files that register matchers where the generator would not look. */
  unseen: string[]
  /** Whether the config checks any test. One that does not is likely the build, which must not gain files. */
  checksTests: boolean
}

export function placeCompanion(survey: Survey): Placement {
  const { project, registrations, matchers } = survey
  const relevant = findRelevantFiles(project, analysisOptions(project.options))
  const unseen = [...new Set(registrations.map(({ file }) => file))].filter(
    (file) => !relevant.files.includes(file),
  )
  const testsIn = ({ parsed }: Config): number =>
    parsed.fileNames.filter((file) => isTestFile(file, '')).length
  const [config] = project.configs.toSorted((a, b) => testsIn(b) - testsIn(a))
  const checksTests = relevant.expectUsers.some(({ file }) => isTestFile(file, readText(file) ?? ''))

  // A tool that found the old declarations by their folder, such as an editor or ts-jest, will find the new ones there.
  const usual = defaultLocation(project, relevant)
  const old = matchers
    .flatMap(({ members }) => members.map(({ node }) => node.getSourceFile()))
    .find(({ isDeclarationFile, fileName }) => isDeclarationFile && !fileName.endsWith('/index.d.ts'))
  const [outside] = checksTests ? [] : unseen
  const isLoaded =
    old &&
    (!checksTests ||
      relevant.files.includes(old.fileName) ||
      survey.sources.some(({ referencedFiles }) => referencedFiles.length > 0))
  const neighbour = outside ?? (isLoaded ? old.fileName : undefined)
  const file = neighbour && !isFile(usual) ? absolute(neighbour, '..', COMPANION_NAME) : usual
  return { file, config, unseen, checksTests }
}

/**
 * Call this while `readText` sees `changes`. With `isApart` it creates a new config, so that the project's own gains no
 * file.
 */
export function addCompanion(
  survey: Survey,
  { file, config, unseen }: Placement,
  changes: Changes,
  isApart: boolean,
): { companion: Companion; configFile: string | undefined } {
  const created = config
    ? isApart && createTestConfig(survey, config, [...unseen, file], changes)
    : createJsconfig(survey, changes)
  const configFile = created || survey.project.configFile
  if (config && !created && unseen.length > 0) {
    if (unseen.some((each) => JAVASCRIPT_FILE.test(each))) allowJavaScript(config, changes)
    include(config, unseen, changes)
  }

  const project: Project = projectWith(changes, survey, configFile)
  const companion = planCompanion(project, file)
  if (companion.status === 'current' || companion.status === 'not-needed') return { companion, configFile }
  changes.write(file, companion.text, 'has the types of the calls, written from the definitions')
  if (companion.map.text !== undefined)
    changes.write(companion.map.file, companion.map.text, 'leads an editor from a call to its definition')
  const isTakenIn = project.configs.some((each) => wouldInclude(each, file)) || isReferenced(companion)
  if (config && !created && !isTakenIn) include(config, [file], changes)
  return { companion, configFile }
}

function include({ file }: Config, files: string[], changes: Changes): void {
  // Where the edit cannot be made, the matchers go untyped, and that is reported for each of them.
  includeFiles(file, files, { changes, left: [] })
}

function allowJavaScript({ file, parsed }: Config, changes: Changes): void {
  const options = valueInConfig(file, 'compilerOptions')
  const isSet = parsed.options.allowJs !== undefined || parsed.options.checkJs === true
  if (isSet || !options || !ts.isObjectLiteralExpression(options)) return
  changes.edit(file, appendProperties(options, { allowJs: true }), 'reads JavaScript')
}

/** An editor never loads the companion file without a jsconfig.json. This one turns on no new checks. */
function createJsconfig({ pkg, registrations }: Survey, changes: Changes): string | undefined {
  if (!registrations.every(({ file }) => JAVASCRIPT_FILE.test(file))) return undefined
  const usesGlobals = registrations.some(
    ({ call }) => !/\bexpect\b[^\n]*\b(?:from|require)\b/.test(call.getSourceFile().text),
  )
  const isInstalled = (name: string): boolean => findPackage(pkg.root, name) !== undefined
  const globals = isInstalled('vitest') ? ['vitest/globals'] : isInstalled('@types/jest') ? ['jest'] : []
  const types = [...(isInstalled('@types/node') ? ['node'] : []), ...(usesGlobals ? globals : [])]
  const compilerOptions = {
    target: 'es2022',
    module: 'preserve',
    moduleResolution: 'bundler',
    maxNodeModuleJsDepth: 0,
    types,
  }
  const file = `${pkg.root}/jsconfig.json`
  const text = asJson({ compilerOptions, exclude: ['node_modules', 'build', 'coverage', 'dist'] })
  changes.create(file, text, 'has an editor load those types')
  return file
}

function createTestConfig({ pkg, project }: Survey, base: Config, files: string[], changes: Changes): string {
  const file = [`${pkg.root}/tsconfig.test.json`, `${pkg.root}/tsconfig.matchers.json`].find(
    (each) => !isFile(each),
  )
  if (!file) return project.configFile ?? base.file
  const ambient = base.parsed.fileNames.filter(
    (each) => each.endsWith('.d.ts') && changes.read(each) !== undefined,
  )
  const routes = [...files, ...ambient].map((each) => relative(pkg.root, each))
  const include = [...new Set(routes.map((route) => route.replace(/^(tests?|spec|__tests__)\/.*/, '$1')))]
  const allowJs = files.some((each) => JAVASCRIPT_FILE.test(each))
  changes.create(
    file,
    testConfigText(file, base, include, allowJs),
    'takes in the matchers, which the other config leaves out',
  )
  return file
}
