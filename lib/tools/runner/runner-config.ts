import type ts from 'typescript'
import type { Runner } from '../project/runner.js'
import type { Known } from './values.js'

/** What a Vitest or Jest config says, as far as can be told without running it. */
export interface RunnerConfig {
  runner: Runner
  file: string
  /** The folder that the config's paths start from. */
  root: string
  /** What runs before each test file with `expect` at hand, in any of the config's projects. */
  setupFiles: SetupFile[]
  /** False when the config may load more than `setupFiles` lists. */
  isComplete: boolean
  hasProjects: boolean
  /** Whether tests get `expect` without an import. */
  globals: Known<boolean>
  /** The patterns of test files, relative to `root`. Empty where the runner's default applies. */
  testGlobs: string[]
}

export interface SetupFile {
  /** As the config gives it: a path, or a package's entry. */
  specifier: string
  /** The user's file that it names, if there is one. */
  file: string | undefined
  node: ts.Node
}

export { SETUP_KEYS, setupEntry } from './setup-option.js'
