import path from 'node:path'
import { absolute, ancestors, isInside } from '../project/paths.js'
import type { Project } from '../project/project.js'
import { detectRunners, type Runner } from '../project/runner.js'
import { configsIn, nearestConfigFolder, scriptsIn } from '../runner/find.js'
import type { ImportGraph, Loaded } from '../runner/imports.js'
import { readRunnerConfig } from '../runner/read.js'
import type { RunnerConfig, SetupFile } from '../runner/runner-config.js'

/** What the runner loads. */
export interface RunTime {
  runners: Runner[]
  configs: RunnerConfig[]
  setupFiles: SetupFile[]
  testFiles: string[]
  /** What every test has loaded before it starts. */
  setUp: Loaded
  /** That, and whatever any test imports. */
  all: Loaded
  /** False when the runner may load files that we cannot name. */
  isComplete: boolean
}

/** A flag that adds to the config, or a tool that writes the config itself. */
const CONFIGURED_ELSEWHERE =
  /--(?:setupFiles|setup-files|root|projects)|\b(?:react-scripts|craco|ng|nx|vue-cli-service) /

export function readRunTime({ root }: Project, testFiles: string[], graph: ImportGraph): RunTime {
  const runners = detectRunners(root)
  const testFolders = [...new Set(testFiles.map((file) => absolute(file, '..')))]
  const inside = testFolders.flatMap(ancestors).filter((folder) => isInside(root, folder))
  const configs = runners.flatMap((runner) =>
    [...new Set([nearestConfigFolder(root, runner) ?? root, ...inside])].flatMap((folder) =>
      configsIn(folder, runner).map((file) => readRunnerConfig(runner, file, folder)),
    ),
  )
  const setupFiles = configs.flatMap((config) => config.setupFiles)
  const setUp = graph.loadedBy(setupFiles.flatMap(({ file }) => file ?? []))
  const all = graph.loadedBy([...setUp.files, ...testFiles])
  for (const { specifier } of setupFiles.filter(({ file }) => !file)) {
    for (const set of [setUp.packages, setUp.effects, all.packages, all.effects]) set.add(specifier)
  }
  const isComplete =
    runners.length > 0 &&
    !setUp.isOpenEnded &&
    configs.every((config) => config.isComplete) &&
    !Object.values(scriptsIn(root)).some((script) => CONFIGURED_ELSEWHERE.test(script))
  return { runners, configs, setupFiles, testFiles, setUp, all, isComplete }
}

/** Whether `file` is loaded, counting an alias that we cannot follow if it ends in the file's name. */
export function mayLoad({ files, packages }: Loaded, file: string): boolean {
  const { name, dir } = path.posix.parse(file)
  const stem = name === 'index' ? path.posix.basename(dir) : name
  const isAlias = (specifier: string): boolean => /^(?:[~#$/]|@\/)|^(?:src|tests?)\//.test(specifier)
  return (
    files.has(file) ||
    [...packages].some(
      (specifier) => isAlias(specifier) && path.posix.parse(specifier).name.replace(/^\W/, '') === stem,
    )
  )
}
