// Chooses the compiler that reads a project.
import { spawnSync } from 'node:child_process'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { closeCompiler, openCompiler, ts } from '../compiler/index.js'
import { findCommand, findPackage, versionAt } from './packages.js'
import { absolute, isFolder, shown } from './paths.js'
import type { ProjectLocation } from './project.js'
import { readText } from './read-text.js'
import { reasonOf, UserError } from './user-error.js'

/** 7.0 has only part of an API, and versions before 5.4 cannot read Matchwright's own types. */
const READABLE = /^(?:5\.[4-9]|6\.\d+|7\.[1-9]\d*)\./

/** The project's own `tsc`, while the open compiler is another. */
let otherTsc: string | undefined

/** Runs `work` with the project's own compiler open or, if that is of no use to us, with the one that we depend on. */
export async function withCompiler<Result>(
  { cwd = process.cwd(), project = '.' }: ProjectLocation,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  const named = absolute(cwd, project)
  await openCompilerFor(isFolder(named) ? named : absolute(named, '..'))
  try {
    return await work()
  } finally {
    closeCompiler()
  }
}

export async function openCompilerFor(folder: string): Promise<void> {
  const own = findPackage(folder, 'typescript')
  const ours = findPackage(path.dirname(fileURLToPath(import.meta.url)), 'typescript')
  const chosen = [own, ours].find((found) => found && READABLE.test(versionAt(found)))
  if (!chosen) {
    throw new UserError(
      'Found no TypeScript 5.4 to 6, or 7.1 and later. Install your packages again, or add typescript.',
    )
  }
  otherTsc = chosen === own ? undefined : findCommand(folder, 'typescript', 'tsc')
  const version = versionAt(chosen)
  const cannotStart = (cause: unknown): UserError =>
    new UserError(
      `Cannot start TypeScript ${version} in ${shown(chosen)}: ${reasonOf(cause).replace(/\.$/, '')}.\n` +
        'Install your packages again on this machine, with their optional dependencies.',
    )
  await openCompiler(chosen, version, { read: readText, cannotStart }).catch((cause: unknown) => {
    throw cannotStart(cause)
  })
}

/**
 * Those of `errors` that the user's own compiler reports too. Where we read the project with another compiler, an
 * error may be only a difference between the two. So their `tsc` is run, and must find fault with the same line.
 */
export function confirmed<Item>(
  errors: Item[],
  configFile: string | undefined,
  diagnosticOf: (item: Item) => ts.Diagnostic,
): Item[] {
  if (!otherTsc || !configFile || errors.length === 0) return errors
  const args = [otherTsc, '--project', configFile, '--noEmit', '--pretty', 'false', ...NO_BUILD_INFO]
  const { stdout, status } = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: Infinity })
  const reported = Array.from(stdout.matchAll(/^(?:(.+)\((\d+),\d+\): )?error TS(\d+)/gm))
  // A compiler that fails without naming any file has not looked at one, and so clears nothing.
  if (status !== 0 && !reported.some(([, file]) => file))
    return errors.filter((item) => diagnosticOf(item).place)
  return errors.filter((item) => {
    const { place, code } = diagnosticOf(item)
    return reported.some(([, file = '', line, number]) =>
      place ? absolute(file) === place.file && Number(line) === place.line : Number(number) === code,
    )
  })
}

/** An incremental build would leave a file behind. */
const NO_BUILD_INFO = ['--incremental', 'false', '--composite', 'false', '--tsBuildInfoFile', 'null']
