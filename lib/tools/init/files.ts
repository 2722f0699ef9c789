import fs from 'node:fs'
import { shown } from '../project/paths.js'
import { hasLostCharacters, readEncoded } from '../project/read-text.js'
import { UserError } from '../project/user-error.js'
import { writeAtomically } from '../project/write-atomically.js'
import { parseFile } from '../runner/parse.js'
import { applyInsertions, type Insertion } from '../runner/splice.js'

export function createFile(file: string, text: string): void {
  if (fs.lstatSync(file, { throwIfNoEntry: false })) {
    throw new UserError(
      `Cannot create ${shown(file)}: something of that name is in the way. Move it, and run init again.`,
    )
  }
  writeAtomically(file, text)
}

/** Saves the file in the encoding that it has. Gives false, and leaves it alone, where that would damage it. */
export function editFile(file: string, insertions: readonly Insertion[]): boolean {
  const saved = readEncoded(file)
  // Bytes of a legacy code page decode to U+FFFD, and could not be written back as they were.
  if (!saved || hasLostCharacters(saved.text)) return false
  const edited = applyInsertions(saved.text, insertions)
  try {
    parseFile(file, edited)
  } catch {
    return false
  }
  writeAtomically(file, edited, saved.encoding)
  return true
}
