// Leaves a project that passed its formatter still passing.
import { dependsOn, foldersInRepository, loadPackage, type Package } from '../project/package.js'
import { findCommand } from '../project/packages.js'
import { relative } from '../project/paths.js'
import { readEncoded, readText } from '../project/read-text.js'
import { runNode, withScratchFolder } from '../runner/child-process.js'
import type { Changes } from './changes.js'

/** The package, its command, and the arguments with which it rewrites the files that follow. */
const FORMATTERS = [['prettier', 'prettier', '--write', '--ignore-unknown']] as const

/**
 * Has the project's own formatter restyle the created files, and each edited one that it was content with before.
 * If it fails, the files stay as they are. `except` is the files that a generator owns.
 */
export async function format(pkg: Package, changes: Changes, except: string[] = []): Promise<void> {
  const files = changes.made
    .map(({ file }) => file)
    .filter((file) => !except.includes(file) && readEncoded(file)?.encoding.charset === 'utf-8')
  for (const restyle of formattersOf(pkg)) {
    const written = new Map(files.map((file) => [file, readText(file) ?? '']))
    await restyle(files)
    const edited = files.filter(
      (file) => readText(file) !== written.get(file) && changes.readOriginal(file) !== undefined,
    )
    if (edited.length === 0) continue
    const neverPassed = await changes.whileUndone(async () => {
      await restyle(edited)
      return edited.filter((file) => readText(file) !== changes.readOriginal(file))
    })
    // Restyling those would bury our few lines in a large diff.
    for (const file of neverPassed) changes.write(file, written.get(file) ?? '', '')
  }
}

function formattersOf({ root }: Package): ((files: string[]) => Promise<unknown>)[] {
  const packages = foldersInRepository(root).map(loadPackage)
  return FORMATTERS.flatMap(([name, command, ...args]) => {
    const cwd = packages.find((owner) => dependsOn(owner, name))?.root
    const script = cwd && findCommand(cwd, name, command)
    if (!cwd || !script) return []
    return async (files: string[]) =>
      files.length > 0 &&
      withScratchFolder((scratch) =>
        runNode(
          { cwd, nodeArgs: [], env: {}, script: undefined },
          [script, ...args, ...files.map((file) => `./${relative(cwd, file)}`)],
          { scratch },
        ),
      )
  })
}
