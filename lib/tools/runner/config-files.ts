// Finds a runner's config by its name, for when the runner does not say or may not be asked.
import { readManifest } from '../project/packages.js'
import { absolute, isFile } from '../project/paths.js'
import type { Runner } from '../project/runner.js'
import { valuesOfFlag } from './flags.js'

const withExtensions = (name: string, extensions: string): string[] =>
  extensions.split(' ').map((extension) => `${name}.${extension}`)

/** In the order that each runner tries them. */
const DEFAULT_NAMES: Record<Runner, string[]> = {
  vitest: ['vitest.config', 'vite.config'].flatMap((name) => withExtensions(name, 'ts mts cts js mjs cjs')),
  jest: withExtensions('jest.config', 'js ts mjs mts cjs cts json'),
}

/** The config that the runner takes in `folder` when it is given none. For Jest it may be package.json. */
export function defaultConfigIn(folder: string, runner: Runner): string | undefined {
  const file = DEFAULT_NAMES[runner].map((name) => absolute(folder, name)).find(isFile)
  return file ?? (runner === 'jest' ? configInManifest(folder) : undefined)
}

/** The file behind `jest ...args` in `cwd`. There is none when `--config` is given as JSON. */
export function jestConfigFor(cwd: string, args: string[]): string | undefined {
  const [named = '.'] = valuesOfFlag(args, '--config', '-c')
  if (named.trimStart().startsWith('{')) return undefined
  const target = absolute(cwd, named)
  if (!isFile(target)) return defaultConfigIn(target, 'jest')
  return target.endsWith('/package.json') ? (configInManifest(absolute(target, '..')) ?? target) : target
}

/** The `jest` field of package.json holds the options, or the path of a file that does. */
function configInManifest(folder: string): string | undefined {
  const { jest } = readManifest(folder)
  if (typeof jest === 'string') return [absolute(folder, jest)].find(isFile)
  return jest === undefined ? undefined : absolute(folder, 'package.json')
}
