import { relative } from '../project/paths.js'
import type { Runner } from '../project/runner.js'

/** Where each runner's config lists the setup files. */
export const SETUP_KEYS: Record<Runner, string[]> = {
  vitest: ['test', 'setupFiles'],
  jest: ['setupFilesAfterEnv'],
}

/** How a config whose paths start from `root` names `file` in that list. */
export function setupEntry(runner: Runner, root: string, file: string): string {
  return `${runner === 'jest' ? '<rootDir>' : '.'}/${relative(root, file)}`
}
