// Formats our changes, so that a project that passed its formatter's check still passes.
import type { Package } from '../project/package.js'
import { absolute, relative } from '../project/paths.js'
import { readEncoded, readText } from '../project/read-text.js'
import { runNode, withScratchFolder } from '../runner/child-process.js'
import type { Changes } from './changes.js'
import { type Formatter, formattersOf, runsProjectCode } from './formatters.js'

/**
 * Runs the project's own formatter on the created files, and on each edited file that passed it before. If it fails,
 * the files stay as they are. `except` lists the generated files. Without `mayRun`, a formatter whose config is code is
 * skipped, and the result names it.
 */
export async function format(
  pkg: Package,
  changes: Changes,
  except: string[] = [],
  mayRun = true,
): Promise<string[]> {
  const files = changes.made
    .map(({ file }) => file)
    .filter((file) => !except.includes(file) && readEncoded(file)?.encoding.charset === 'utf-8')
  if (files.length === 0) return []
  const folders = files.map((file) => absolute(file, '..'))
  const skipped: string[] = []
  for (const formatter of formattersOf(pkg)) {
    if (mayRun || !runsProjectCode(formatter, folders)) await formatWith(formatter, files, changes)
    else skipped.push(formatter.command)
  }
  return skipped
}

async function formatWith(formatter: Formatter, files: string[], changes: Changes): Promise<void> {
  const written = new Map(files.map((file) => [file, readText(file) ?? '']))
  await restyle(formatter, files)
  const edited = files.filter(
    (file) => readText(file) !== written.get(file) && changes.readOriginal(file) !== undefined,
  )
  if (edited.length === 0) return
  const neverPassed = await changes.whileUndone(async () => {
    await restyle(formatter, edited)
    return edited.filter((file) => readText(file) !== changes.readOriginal(file))
  })
  // Reformatting a file that never passed would bury our few lines in a large diff.
  for (const file of neverPassed) changes.write(file, written.get(file) ?? '', '')
}

async function restyle({ cwd, args }: Formatter, files: string[]): Promise<void> {
  const routes = files.map((file) => relative(cwd, file).replace(/^-/, './-'))
  const command = { cwd, nodeArgs: [], env: {}, script: undefined }
  await withScratchFolder((scratch) => runNode(command, [...args, ...routes], { scratch }))
}
