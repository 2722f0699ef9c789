import fs from 'node:fs'
import ts from 'typescript'
import { readManifest } from '../project/packages.js'
import { absolute, ancestors } from '../project/paths.js'
import type { Runner } from '../project/runner.js'

const withExtensions = (name: string, extensions: string): string[] =>
  extensions.split(' ').map((extension) => `${name}.${extension}`)

/** In the order that each runner tries them. */
const DEFAULT_NAMES: Record<Runner, string[]> = {
  vitest: ['vitest.config', 'vite.config'].flatMap((name) => withExtensions(name, 'ts mts cts js mjs cjs')),
  jest: withExtensions('jest.config', 'js ts mjs mts cjs cts json'),
}

/** Such as vitest.unit.config.ts, jest-e2e.json and Vitest 3's vitest.workspace.ts. */
const OTHER_NAMES: Record<Runner, RegExp> = {
  vitest: /\/vitest\.(?:[^/]+\.config|config\.[^/]+|workspace|projects)\.(?:[cm]?[jt]s|json)$/,
  jest: /\/jest(?:[.-][^/]+\.config|\.config\.[^/]+)\.(?:[cm]?[jt]s|json)$|\/jest-[^/]+\.json$/,
}

/** The config that the runner takes in `folder` when it is given none. For Jest it may be package.json. */
export function defaultConfigIn(folder: string, runner: Runner): string | undefined {
  const file = DEFAULT_NAMES[runner]
    .map((name) => absolute(folder, name))
    .find((name) => ts.sys.fileExists(name))
  return (
    file ??
    (runner === 'jest' && 'jest' in readManifest(folder) ? absolute(folder, 'package.json') : undefined)
  )
}

/** Every config in `folder` that some way of starting the runner uses, the default first. */
export function configsIn(folder: string, runner: Runner): string[] {
  const others = ts.sys.readDirectory(folder, undefined, undefined, [`${runner}*`], 1)
  const found = [
    defaultConfigIn(folder, runner),
    ...configsOfScripts(folder, runner),
    ...others.filter((file) => OTHER_NAMES[runner].test(file)),
  ]
  return [...new Set(found.filter((file) => file !== undefined))]
}

/** `folder` or the nearest one above it, within the repository, that has a config for the runner. */
export function nearestConfigFolder(folder: string, runner: Runner): string | undefined {
  for (const candidate of ancestors(folder)) {
    if (configsIn(candidate, runner).length > 0) return candidate
    if (fs.existsSync(`${candidate}/.git`)) break
  }
  return undefined
}

/** The configs that the scripts of package.json pass to the runner. */
export function configsOfScripts(folder: string, runner: Runner, scripts = scriptsIn(folder)): string[] {
  const flag = new RegExp(
    `\\b${runner}\\b[^&|;]*?\\s(?:--config|-c)[= ]\\s*(?:"([^"]+)"|'([^']+)'|([^\\s&|;]+))`,
    'g',
  )
  return Object.values(scripts)
    .flatMap((script) => [...script.matchAll(flag)])
    .map(([, double, single, bare]) => absolute(folder, double ?? single ?? bare ?? ''))
    .filter((file) => ts.sys.fileExists(file))
}

export function scriptsIn(folder: string): Record<string, string> {
  const { scripts } = readManifest(folder)
  const entries = typeof scripts === 'object' && scripts !== null ? Object.entries(scripts) : []
  return Object.fromEntries(entries.map(([name, script]) => [name, String(script)]))
}
