import path from 'node:path'
import ts from 'typescript'
import { shown } from '../project/paths.js'
import { readText } from '../project/read-text.js'
import { addToList } from '../runner/add-to-list.js'
import { configsIn, nearestConfigFolder } from '../runner/find.js'
import { jestOptionsOf } from '../runner/jest.js'
import { layersOfFile } from '../runner/layers.js'
import { readRunnerConfig } from '../runner/read.js'
import { SETUP_KEYS, setupEntry, type RunnerConfig } from '../runner/runner-config.js'
import {
  appendProperties,
  lineEndOf,
  printProperties,
  type Insertion,
  type Written,
} from '../runner/splice.js'
import { isKnown, valueAt } from '../runner/values.js'
import { createFile, editFile } from './files.js'
import type { Situation } from './situation.js'
import type { Report } from './step.js'

type Options = Record<string, Written>

/** Has the runner load `setup`, and gives its config the `extra` options. */
export function wireRunner(situation: Situation, setup: string, extra: Options, report: Report): void {
  const config = situation.runnerConfig ?? sharedConfigAbove(situation)
  if (!config) return createConfig(situation, setup, extra, report)

  const { runner, file } = config
  const isMentioned = !config.isComplete && (readText(file) ?? '').includes(path.posix.parse(setup).name)
  const isLoaded = isMentioned || config.setupFiles.some((entry) => entry.file === setup)
  const entries = isLoaded ? [] : [setupEntry(runner, config.root, setup)]
  if (isLoaded && Object.keys(extra).length === 0) return

  // Which of several projects need the matchers, and what other packages may load, is not ours to decide.
  const insertions =
    config.hasProjects || !situation.runnerConfig ? undefined : editsOf(config, entries, extra)
  if (insertions && editFile(file, insertions)) {
    const changes = [
      ...(isLoaded ? [] : ['loads the setup file']),
      ...(Object.keys(extra).length > 0 ? ['runs TypeScript'] : []),
    ]
    return report({ kind: 'updated', file, text: changes.join(', and ') })
  }
  const options = { ...extra, ...(!isLoaded && optionsFor(runner, entries)) }
  report({
    kind: 'to-do',
    text: config.hasProjects
      ? `Add this to each project of ${shown(file)} that needs the matchers, with the path from the project's root:`
      : `Init cannot edit ${shown(file)} safely. Add this to it, keeping any entries that it has:`,
    code: printProperties(options, ts.createSourceFile(file, '', ts.ScriptTarget.Latest)).map(
      (line) => `${line},`,
    ),
  })
}

/** A config that runs the tests of the whole repository, and that a new one in this package would not affect. */
function sharedConfigAbove({ root, runner }: Situation): RunnerConfig | undefined {
  const folder = nearestConfigFolder(root, runner)
  const [file] = folder ? configsIn(folder, runner) : []
  const config = folder && file ? readRunnerConfig(runner, file, folder) : undefined
  return config?.hasProjects && folder !== root ? undefined : config
}

function optionsFor(runner: Situation['runner'], entries: string[]): Options {
  return runner === 'jest' ? { setupFilesAfterEnv: entries } : { test: { setupFiles: entries } }
}

function editsOf({ runner, file }: RunnerConfig, entries: string[], extra: Options): Insertion[] | undefined {
  // Merging joins lists, so an entry in the last layer adds to those of the layers before it.
  const object = runner === 'jest' ? jestOptionsOf(file) : layersOfFile(file).at(-1)
  if (!isKnown(object) || !ts.isObjectLiteralExpression(object) || object.getSourceFile().fileName !== file)
    return undefined
  if (runner === 'jest' && valueAt(object, ...SETUP_KEYS.jest) === undefined) {
    return appendProperties(object, { ...extra, ...optionsFor(runner, entries) })
  }
  const listed = entries.length > 0 ? addToList(object, SETUP_KEYS[runner], entries) : []
  const added = Object.keys(extra).length > 0 ? appendProperties(object, extra) : []
  return listed && [...typesOfTestOption(object.getSourceFile()), ...listed, ...added]
}

/** Vite's own config type has no `test` until Vitest's types are loaded. */
function typesOfTestOption({ fileName, text }: ts.SourceFile): Insertion[] {
  if (!/\/vite\.config\.\w+$/.test(fileName) || /['"]vitest(?:\/config)?['"]/.test(text)) return []
  const at = /^#!.*\n/.exec(text)?.[0].length ?? 0
  return [{ at, text: `/// <reference types="vitest/config" />${lineEndOf(text)}` }]
}

/** In JavaScript whatever the language, so that it needs no loader and stays out of a TypeScript build. */
function createConfig(
  { root, runner, isModule }: Situation,
  setup: string,
  extra: Options,
  report: Report,
): void {
  const file = `${root}/${runner}.config.${isModule || runner === 'jest' ? 'js' : 'mjs'}`
  const options = { ...extra, ...optionsFor(runner, [setupEntry(runner, root, setup)]) }
  const lines = printProperties(options, ts.createSourceFile(file, '', ts.ScriptTarget.Latest), '  ')
  const object = `{\n${lines.map((line) => `  ${line},\n`).join('')}}`
  createFile(
    file,
    runner === 'vitest'
      ? `import { defineConfig } from 'vitest/config'\n\nexport default defineConfig(${object})\n`
      : `/** @type {import('jest').Config} */\n${isModule ? 'export default' : 'module.exports ='} ${object}\n`,
  )
  report({ kind: 'created', file, text: 'loads the setup file' })
}
