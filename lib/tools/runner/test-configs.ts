import { readConfig, type Config } from '../project/config.js'
import { findFiles } from '../project/find-files.js'
import type { Project } from '../project/project.js'

/** The configs beside the project's own that are named for tests, as tsconfig.spec.json is. */
export function unreferencedTestConfigs({ root, configs }: Project): Config[] {
  return findFiles(root, ['{ts,js}config*.json'])
    .filter((file) => isNamedForTests(file) && !configs.some((config) => config.file === file))
    .map(readConfig)
}

export function isNamedForTests(configFile: string): boolean {
  return /config[.-](?:tests?|specs?|vitest|jest)\.json$/.test(configFile)
}
