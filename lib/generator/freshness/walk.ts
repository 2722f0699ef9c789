import fs from 'node:fs'
import type { Sources } from '../outcome.js'
import { SOURCE_FILE } from '../../project/paths.js'

/** Every folder and source file that the project's `include` could match, found without the compiler. */
export function walk({ folders: roots, excluded }: Pick<Sources, 'folders' | 'excluded'>): {
  folders: string[]
  files: string[]
} {
  const folders = new Set(roots)
  const files: string[] = []
  for (const folder of folders) {
    for (const entry of entriesOf(folder)) {
      const path = `${folder}/${entry.name}`
      if (entry.name.startsWith('.') || entry.name === 'node_modules' || excluded.includes(path)) continue
      if (entry.isDirectory()) folders.add(path)
      else if (SOURCE_FILE.test(entry.name)) files.push(path)
    }
  }
  return { folders: [...folders], files }
}

function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true })
  } catch {
    // The compiler too takes a folder that is gone or unreadable as empty.
    return []
  }
}
