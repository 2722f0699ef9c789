// Compares what the compiler reports with and without the changes.
import { ts } from '../compiler/index.js'
import { confirmed } from '../project/compiler.js'
import type { Config } from '../project/config.js'
import { includedOf } from '../project/inclusion.js'
import type { Package } from '../project/package.js'
import { isFile } from '../project/paths.js'
import { UserError } from '../project/user-error.js'
import type { Changes } from './changes.js'
import { type NewErrors, sortErrors } from './new-errors.js'
import { configUnder, scriptedChecks, type TypeCheck } from './type-checks.js'

export interface TypeTrial {
  pkg: Package
  changes: Changes
  /** The configs to check. Any other config that a script checks is added, if it includes a changed file. */
  configFiles: string[]
  /** Files to check under the first config, even if it leaves them out. */
  moreFiles?: string[] | undefined
}

export interface Compiled {
  check: TypeCheck
  errors: ts.Diagnostic[]
}

/** The errors with the changes in place. This only reads files, so the runner can work at the same time. */
export function compile({ pkg, changes, configFiles, moreFiles = [] }: TypeTrial): Compiled[] {
  const scripted = scriptedChecks(pkg)
  const touched = scripted.filter((check) => isTouched(check, changes)).map(({ configFile }) => configFile)
  return [...new Set([...configFiles, ...touched])].map((configFile, index) => {
    // If no script checks the config, we check it as the command that we recommend would.
    const check = scripted.find((each) => each.configFile === configFile) ?? {
      configFile,
      flags: { noEmit: true },
    }
    const program = programOf(configUnder(check), index === 0 ? moreFiles : [])
    if (!changes.created().includes(configFile)) return { check, errors: program.getErrors() }
    // A new config has no earlier errors to compare with, so only errors in new files count.
    const created = changes.created()
    const errors = program.getErrors(created.flatMap((file) => program.getSourceFile(file) ?? []))
    return { check, errors: errors.filter(({ place }) => place && created.includes(place.file)) }
  })
}

/** If there are errors, this undoes the changes for a moment, to see which of them were there before. */
export async function findNewErrors(compiled: Compiled[], changes: Changes): Promise<NewErrors> {
  const failing = compiled.filter(({ errors }) => errors.length > 0)
  const earlier =
    failing.length === 0
      ? []
      : await changes.whileUndone(() =>
          failing.map(({ check }) =>
            isFile(check.configFile) ? programOf(configUnder(check)).getErrors() : [],
          ),
        )
  const found: NewErrors = { added: [], uncovered: [], unusedDirectives: [] }
  const seen = new Set<string>()
  for (const [index, { check, errors }] of failing.entries()) {
    const sorted = sortErrors(earlier[index] ?? [], errors, changes)
    const all = [...sorted.added, ...sorted.uncovered, ...sorted.unusedDirectives]
    const real = new Set(confirmed(all, check.configFile, (error) => error))
    for (const kind of ['added', 'uncovered', 'unusedDirectives'] as const) {
      for (const error of sorted[kind]) {
        const key = JSON.stringify([kind, error.place, error.code])
        if (real.has(error) && !seen.has(key)) found[kind].push(error)
        seen.add(key)
      }
    }
  }
  return found
}

function isTouched(check: TypeCheck, changes: Changes): boolean {
  const files = changes.made.map(({ file }) => file)
  try {
    const config = configUnder(check)
    const { fileNames, extended } = config.parsed
    const inputs = new Set([config.file, ...extended, ...fileNames])
    return files.some((file) => inputs.has(file)) || includedOf(config, files).length > 0
  } catch (error) {
    // A script whose config does not load was broken before.
    if (error instanceof UserError) return false
    throw error
  }
}

function programOf({ parsed: { fileNames, options, references } }: Config, more: string[] = []): ts.Program {
  return ts.createProgram({ rootNames: [...new Set([...fileNames, ...more])], options, references })
}
