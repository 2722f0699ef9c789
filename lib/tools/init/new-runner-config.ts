import { ts } from '../compiler/index.js'
import { loadPackage } from '../project/package.js'
import { relative } from '../project/paths.js'
import type { Runner } from '../project/runner.js'
import { quoted } from '../project/source-text.js'
import { printProperties, type Written } from '../runner/edit/splice.js'

export type Options = Record<string, Written>

const PLUGIN_IMPORT = "import { matchwright } from 'matchwright/plugin'"
const PLUGIN_OPTION = 'plugins: [matchwright()]'

export function setupOption(runner: Runner, entry: string): Options {
  return runner === 'jest' ? { setupFilesAfterEnv: [entry] } : { test: { setupFiles: [entry] } }
}

/** The options as lines for `file`. With an `indent`, an object takes several. */
export function linesOf(options: Options, file: string, indent?: string): string[] {
  const source = ts.parse(file, '')
  return printProperties(options, source, indent).map((line) => `${indent ?? ''}${line},`)
}

/**
 * The config is always JavaScript, so that it needs no loader and stays out of a TypeScript build. `base` is a config
 * in a folder above, which Vitest uses until this folder has its own.
 */
export function newRunnerConfig(
  runner: Runner,
  folder: string,
  options: Options,
  { base, hasPlugin }: { base?: string | undefined; hasPlugin: boolean },
): { file: string; text: string } {
  const isModule = loadPackage(folder).manifest.type === 'module'
  const file = `${folder}/${runner}.config.${isModule || runner === 'jest' ? 'js' : 'mjs'}`
  const objectAt = (indent: string): string =>
    [
      '{',
      ...(hasPlugin ? [`${indent}  ${PLUGIN_OPTION},`] : []),
      ...linesOf(options, file, `${indent}  `),
      `${indent}}`,
    ].join('\n')
  const pluginImport = hasPlugin ? `${PLUGIN_IMPORT}\n` : ''
  if (runner === 'jest') {
    return {
      file,
      text: `/** @type {import('jest').Config} */\n${isModule ? 'export default' : 'module.exports ='} ${objectAt('')}\n`,
    }
  }
  if (base === undefined) {
    return {
      file,
      text: `${pluginImport}import { defineConfig } from 'vitest/config'\n\nexport default defineConfig(${objectAt('')})\n`,
    }
  }
  const text = `${pluginImport}import { defineConfig, mergeConfig } from 'vitest/config'
import shared from ${quoted(relative(folder, base))}

export default defineConfig(async (env) =>
  mergeConfig(await (typeof shared === 'function' ? shared(env) : shared), ${objectAt('  ')}),
)
`
  return { file, text }
}
