import { listFolder } from '../../project/list-folder.js'
import { SOURCE_FILE } from '../../project/paths.js'
import type { Sources } from '../outcome.js'

/** Every folder and source file that the project's `include` could match, found without the compiler. */
export function includableFiles({ folders: roots, excluded }: Pick<Sources, 'folders' | 'excluded'>): {
  folders: string[]
  files: string[]
} {
  const folders = new Set(roots)
  const files: string[] = []
  for (const folder of folders) {
    for (const entry of listFolder(folder)) {
      const path = `${folder}/${entry.name}`
      if (entry.name.startsWith('.') || entry.name === 'node_modules' || excluded.includes(path)) continue
      if (entry.isDirectory()) folders.add(path)
      else if (SOURCE_FILE.test(entry.name)) files.push(path)
    }
  }
  return { folders: [...folders], files }
}
