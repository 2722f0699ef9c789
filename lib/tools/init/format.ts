import { dependsOn, foldersInRepository, loadPackage, type Package } from '../project/package.js'
import { findCommand } from '../project/packages.js'
import { runNode, withScratchFolder } from '../runner/child-process.js'

/** Has the project's own Prettier, if it has one, restyle the new files. If that fails, they stay as they are. */
export async function format({ root }: Package, files: string[]): Promise<void> {
  const owner = foldersInRepository(root).find((folder) => dependsOn(loadPackage(folder), 'prettier'))
  const prettier = owner && findCommand(owner, 'prettier')
  if (!prettier || files.length === 0) return
  const command = { cwd: root, nodeArgs: [], env: {}, script: undefined }
  await withScratchFolder((scratch) => runNode(command, [prettier, '--write', ...files], { scratch }))
}
