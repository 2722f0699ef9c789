import fs from 'node:fs'
import path from 'node:path'
import { parseFile } from '../project/parse.js'
import { ancestors, DECLARATION_FILE, shown } from '../project/paths.js'
import { type Encoding, hasLostCharacters, readEncoded, readText } from '../project/read-text.js'
import { UserError } from '../project/user-error.js'
import { writeAtomically } from '../project/write-atomically.js'
import { applyInsertions, type Insertion } from '../runner/edit/splice.js'
import type { Change, Step } from './outcome.js'

interface Original {
  text: string
  encoding: Encoding
}

/** The start of a step that init leaves to the user. */
export function cannotEdit(file: string): string {
  const cause = hasLostCharacters(readText(file) ?? '') ? ', as it is not valid UTF-8' : ''
  return `Init cannot edit ${shown(file)} safely${cause}.`
}

/** Every write that init makes, so that all can be taken back. */
export class Changes {
  readonly made: Change[] = []
  /** What init could not write, and leaves to the user. */
  readonly left: Step[] = []
  private readonly originals = new Map<string, Original | undefined>()
  private readonly folders: string[] = []

  create(file: string, text: string, purpose: string): void {
    if (fs.lstatSync(file, { throwIfNoEntry: false })) {
      throw new UserError(
        `Cannot create ${shown(file)}: something of that name is in the way. Move it, and run init again.`,
      )
    }
    this.write(file, text, purpose)
  }

  /** Saves the file in the encoding that it has. Gives false, and leaves it alone, where that would damage it. */
  edit(file: string, insertions: readonly Insertion[], purpose: string): boolean {
    const saved = readText(file)
    // Bytes of a legacy code page decode to U+FFFD, and could not be written back as they were.
    if (saved === undefined || hasLostCharacters(saved)) return false
    const edited = applyInsertions(saved, insertions)
    try {
      parseFile(file, edited)
    } catch {
      return false
    }
    this.write(file, edited, purpose)
    return true
  }

  write(file: string, text: string, purpose: string): void {
    const saved = readEncoded(file)
    this.folders.unshift(...ancestors(path.dirname(file)).filter((folder) => !fs.existsSync(folder)))
    writeAtomically(file, text, saved?.encoding)
    const earlier = this.made.find((change) => change.file === file)
    if (!earlier) {
      this.originals.set(file, saved)
      this.made.push({ kind: saved ? 'updated' : 'created', file, purpose })
    } else if (earlier.kind === 'updated' && !earlier.purpose.includes(purpose)) {
      earlier.purpose += `, and ${purpose}`
    }
  }

  created(): string[] {
    return this.made.filter(({ kind }) => kind === 'created').map(({ file }) => file)
  }

  /** A file's text before init began. */
  readOriginal(file: string): string | undefined {
    return this.originals.has(file) ? this.originals.get(file)?.text : readText(file)
  }

  /** How to make the same changes by hand. `generate` is the command that writes the companion file. */
  steps(generate: string): Step[] {
    const linesOf = (text = ''): string[] => text.trimEnd().split(/\r\n?|\n/)
    const made = this.made.map(({ kind, file, purpose }): Step => {
      if (DECLARATION_FILE.test(file)) return { text: `Write ${shown(file)}:`, code: [generate] }
      const lines = linesOf(readText(file))
      if (kind === 'created') return { text: `Create ${shown(file)}:`, code: lines }
      const before = new Set(linesOf(this.readOriginal(file)))
      const first = lines.findIndex((line) => !before.has(line))
      const code = lines.slice(first, lines.findLastIndex((line) => !before.has(line)) + 1)
      return { text: `Change ${shown(file)} from line ${first + 1}, so that it ${purpose}:`, code }
    })
    return [...made, ...this.left]
  }

  restore(): void {
    for (const [file, original] of this.originals) {
      if (original) writeAtomically(file, original.text, original.encoding)
      else fs.rmSync(file, { force: true })
    }
    this.originals.clear()
    for (const folder of this.folders.splice(0)) {
      if (fs.existsSync(folder) && fs.readdirSync(folder).length === 0) fs.rmdirSync(folder)
    }
  }
}
