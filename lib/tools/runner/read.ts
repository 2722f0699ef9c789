import type { Runner } from '../project/runner.js'
import { readJestConfig } from './jest.js'
import type { RunnerConfig } from './runner-config.js'
import { readVitestConfig } from './vitest.js'

/** `cwd` is where the runner starts: Vitest takes paths from there, and Jest from the config's own folder. */
export function readRunnerConfig(runner: Runner, file: string, cwd: string): RunnerConfig {
  return runner === 'vitest' ? readVitestConfig(file, cwd) : readJestConfig(file)
}
