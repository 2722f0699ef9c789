import path from 'node:path'
import ts from 'typescript'
import { rawList } from '../project/config.js'
import { ancestors, SOURCE_FILE } from '../project/paths.js'
import { readText } from '../project/read-text.js'
import { ImportGraph } from '../runner/imports.js'
import { dialectOf } from './dialect.js'
import { createFile } from './files.js'
import { chooseLayout, setupNames } from './layout.js'
import type { Situation } from './situation.js'
import type { Report } from './step.js'
import { starterFiles } from './templates.js'
import { checksJavaScript } from './wire-compiler.js'

export interface Starter {
  setup: string
  /** What the compiler has to see. */
  files: string[]
}

/** A setup file that already registers matchers made with Matchwright. */
export function existingSetup(situation: Situation): Starter | undefined {
  const { root, runnerConfig, options } = situation
  const named = ts.sys.readDirectory(
    root,
    undefined,
    ['**/node_modules', 'dist', ...(options.outDir ? [options.outDir] : [])],
    setupNames(situation).map((name) => `**/${name}.*`),
    4,
  )
  const loaded = runnerConfig?.setupFiles.flatMap(({ file }) => file ?? []) ?? []
  const graph = new ImportGraph(options)
  const setup = [
    ...loaded,
    ...named.filter((file) => SOURCE_FILE.test(file) && isInPackageAt(root, file)),
  ].find((file) => {
    const { files, packages } = graph.loadedBy([file])
    return (
      packages.has('matchwright') && [...files].some((source) => /\bextend\(/.test(readText(source) ?? ''))
    )
  })
  return setup === undefined ? undefined : { setup, files: [setup] }
}

function isInPackageAt(root: string, file: string): boolean {
  return ancestors(path.dirname(file)).find((folder) => ts.sys.fileExists(`${folder}/package.json`)) === root
}

export function createStarter(situation: Situation, report: Report): Starter {
  const dialect = dialectOf(situation)
  const layout = chooseLayout(situation, dialect)
  for (const { file, text, purpose } of starterFiles(
    situation,
    dialect,
    layout,
    checksJavaScript(situation),
  )) {
    createFile(file, text)
    report({ kind: 'created', file, text: purpose })
  }
  const { matchers, setup, test } = layout
  // A config that leaves tests out on purpose goes on doing so.
  const skipsTests =
    situation.config && rawList(situation.config, 'exclude')?.some((pattern) => /test|spec/.test(pattern))
  return { setup, files: [...(matchers ? [matchers] : []), setup, ...(skipsTests ? [] : [test])] }
}
