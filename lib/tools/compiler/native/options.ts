import path from 'node:path'
import type TS from 'typescript'

/** The numbers of `amd`, `umd` and `system`; of `classic` and `node10`; and of `es5`. TypeScript 7 no longer names all. */
const REMOVED = { module: [2, 3, 4], moduleResolution: [1, 2], target: [1] }

/**
 * Puts the options that TypeScript 7 has removed into the nearest form that it has. A project with an old compiler, or
 * with none, may still use them, and would otherwise lose its imports.
 */
export function modernised(written: TS.CompilerOptions): TS.CompilerOptions {
  const { baseUrl, ...options } = written
  for (const [name, values] of Object.entries(REMOVED)) {
    if (values.some((value) => value === options[name])) delete options[name]
  }
  for (const name of [
    'esModuleInterop',
    'allowSyntheticDefaultImports',
    'alwaysStrict',
    'downlevelIteration',
    'outFile',
  ]) {
    delete options[name]
  }
  if (baseUrl === undefined) return options
  const paths = Object.entries({ '*': ['*'], ...options.paths }).map(
    ([pattern, targets]) => [pattern, targets.map((target) => path.resolve(baseUrl, target))] as const,
  )
  return { ...options, paths: Object.fromEntries(paths) }
}
