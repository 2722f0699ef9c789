// Jest runs TypeScript only through a transform, which is the user's to choose.
import ts from 'typescript'
import { findPackage, majorVersion, readManifest } from '../project/packages.js'
import { readText } from '../project/read-text.js'
import { jestOptionsOf } from '../runner/jest.js'
import type { Written } from '../runner/splice.js'
import { valueAt } from '../runner/values.js'
import type { Situation } from './situation.js'

/** The options that Jest's config still needs, or undefined when no transform is installed. */
export function transformOptions({
  root,
  runner,
  language,
  isModule,
  runnerConfig,
}: Situation): Record<string, Written> | undefined {
  if (runner !== 'jest' || language !== 'ts') return {}
  const options = runnerConfig && jestOptionsOf(runnerConfig.file)
  const isChosen = ['preset', 'transform', 'projects'].some((key) => valueAt(options, key) !== undefined)
  if (isChosen || /typescript|next\/babel|expo|react-native|react-app/.test(babelConfigOf(root))) return {}
  if (findPackage(root, 'ts-jest') && suitsTsJest(root))
    return { preset: isModule ? 'ts-jest/presets/default-esm' : 'ts-jest' }
  return findPackage(root, '@swc/jest') ? { transform: { '\\.[jt]sx?$': '@swc/jest' } } : undefined
}

/** The command that installs a transform which works beside the project's compiler. */
export function transformInstall(root: string): string {
  return `npm install --save-dev ${suitsTsJest(root) ? 'ts-jest' : '@swc/jest @swc/core'}`
}

/** ts-jest needs the compiler API that TypeScript 7 dropped. */
function suitsTsJest(root: string): boolean {
  return (majorVersion(root, 'typescript') ?? 0) < 7
}

/** The text of Babel's configs, which Jest applies by default. */
export function babelConfigOf(root: string): string {
  const files = ts.sys.readDirectory(
    root,
    undefined,
    undefined,
    ['babel.config.*', '.babelrc', '.babelrc.*'],
    1,
  )
  return files.map(readText).join('') + (JSON.stringify(readManifest(root).babel) ?? '')
}
