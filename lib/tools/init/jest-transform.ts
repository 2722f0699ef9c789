// Jest runs TypeScript only through a transform, which is the user's to choose.
import { addCommand } from '../project/commands.js'
import { findFiles } from '../project/find-files.js'
import type { Package } from '../project/package.js'
import { findPackage, majorVersion } from '../project/packages.js'
import { readText } from '../project/read-text.js'
import type { Run, RunnerProject } from '../runner/answers.js'
import type { Written } from '../runner/edit/splice.js'
import type { Situation } from './situation.js'

export const NO_TRANSFORM = 'Jest needs a transform to run TypeScript, and none is set up.'

/** The options that Jest's config still needs, or undefined when no transform is installed. */
export function transformOptions(
  situation: Situation,
  { projects }: Run,
): Record<string, Written> | undefined {
  const { pkg, isModule } = situation
  if (projects.some((project) => canLoad(situation, project))) return {}
  if (findPackage(pkg.root, 'ts-jest') && suitsTsJest(pkg))
    return { preset: isModule ? 'ts-jest/presets/default-esm' : 'ts-jest' }
  return findPackage(pkg.root, '@swc/jest') ? { transform: { '\\.[jt]sx?$': '@swc/jest' } } : undefined
}

/** Whether the project can load a file in the package's language. */
export function canLoad({ pkg, runner, language }: Situation, project: RunnerProject): boolean {
  if (runner !== 'jest' || language !== 'ts') return true
  const isChosen = /\b(?:preset|transform)\b|next\/jest|Preset\(/.test(optionsTextOf(pkg, project))
  if (project.transforms.length === 0 && isChosen) return true
  const transform = project.transforms.find(({ pattern }) => new RegExp(pattern).test('setup.ts'))
  if (transform && (isChosen || !transform.module.includes('/babel-jest/'))) return true
  return /typescript|next\/babel|expo|react-native|react-app/.test(babelConfigOf(pkg))
}

/** Whether Jest is handed ES modules that no transform has turned into CommonJS. */
export function needsModuleFlag(situation: Situation, { invocation, projects }: Run, added: object): boolean {
  const { pkg, runner, language, isModule } = situation
  const given = [...invocation.nodeArgs, invocation.env.NODE_OPTIONS].join()
  if (runner !== 'jest' || given.includes(MODULE_FLAG)) return false
  const options = projects.map((project) => optionsTextOf(pkg, project)).join() + JSON.stringify(added)
  if (language === 'js') return isModule && babelConfigOf(pkg) === '' && !options.includes('@swc/jest')
  return (
    projects.some(({ moduleExtensions }) => moduleExtensions.includes('.ts')) ||
    /extensionsToTreatAsEsm|-esm\b|EsmPreset/.test(options)
  )
}

export const MODULE_FLAG = '--experimental-vm-modules'

/** The command that installs a transform which works beside the project's compiler. */
export function transformInstall(pkg: Package): string {
  return addCommand(pkg, suitsTsJest(pkg) ? ['ts-jest'] : ['@swc/jest', '@swc/core'])
}

/** ts-jest lists jest-util as optional but cannot load without it. Only Plug'n'Play stops it from using Jest's copy. */
export function peersOfTransform({ root }: Package): string[] {
  const folder = process.versions.pnp && findPackage(root, 'ts-jest')
  return folder && !findPackage(folder, 'jest-util') ? ['jest-util'] : []
}

/** Why the starter has to be JavaScript: naming a transform that cannot load would stop every test. */
export function obstacleToTypeScript(situation: Situation, { projects }: Run): string | undefined {
  const { pkg } = situation
  const peers = peersOfTransform(pkg)
  if (peers.length === 0 || projects.some((project) => canLoad(situation, project))) return undefined
  return `The new files are JavaScript, because ts-jest cannot load here. For tests in TypeScript, run \`${addCommand(pkg, peers)}\` and set Jest's preset to ts-jest.`
}

/** ts-jest needs the compiler API that TypeScript 7 dropped. */
function suitsTsJest({ root }: Package): boolean {
  return (majorVersion(root, 'typescript') ?? 0) < 7
}

function optionsTextOf({ manifest }: Package, { configFile = '' }: RunnerProject): string {
  return (
    (configFile.endsWith('/package.json')
      ? JSON.stringify(manifest.jest)
      : configFile && readText(configFile)) ?? ''
  )
}

/** The text of Babel's configs, which Jest applies by default. */
function babelConfigOf({ root, manifest }: Package): string {
  const files = findFiles(root, ['babel.config.*', '.babelrc', '.babelrc.*'])
  return files.map(readText).join('') + (JSON.stringify(manifest.babel) ?? '')
}
