// The names of the runners' configs, for what a runner does not tell and for when it may not be asked.
import fs from 'node:fs'
import { readManifest } from '../project/packages.js'
import { absolute } from '../project/paths.js'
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
  return (
    file ??
    (runner === 'jest' && 'jest' in readManifest(folder) ? absolute(folder, 'package.json') : undefined)
  )
}

/** The file behind `jest ...args` in `cwd`. There is none when `--config` is given as JSON. */
export function jestConfigFor(cwd: string, args: string[]): string | undefined {
  const [named] = valuesOfFlag(args, '--config', '-c')
  return named === undefined ? defaultConfigIn(cwd, 'jest') : [absolute(cwd, named)].find(isFile)
}

function isFile(file: string): boolean {
  return fs.existsSync(file) && fs.statSync(file).isFile()
}
