// Records every write that a command makes, so that all of them can be undone.
import fs from 'node:fs'
import path from 'node:path'
import { parseFile } from '../project/parse.js'
import { ancestors, shown } from '../project/paths.js'
import { hasLostCharacters, readEncoded, readText } from '../project/read-text.js'
import { UserError } from '../project/user-error.js'
import { removeFile, writeAtomically, writeBytes } from '../project/write-atomically.js'
import { applyEdits, type Edit, lineEndOf } from '../runner/edit/splice.js'

export interface Change {
  kind: 'created' | 'updated' | 'deleted'
  file: string
  purpose: string
}

/** A file as it was on disk. It is kept as bytes, since decoding and encoding can change some files. */
interface Saved {
  bytes: Buffer
  text: string
  mode: number
  /** Where the file pointed, if it was a symbolic link. */
  link: string | undefined
}

export class Changes {
  made: Change[] = []
  private readonly originals = new Map<string, Saved | undefined>()
  private readonly folders: string[] = []
  /** In a dry run, what each changed file would hold. */
  private readonly pending: Map<string, string | undefined> | undefined

  constructor({ dryRun = false } = {}) {
    this.pending = dryRun ? new Map() : undefined
  }

  /** A file's text with the changes so far. */
  read(file: string): string | undefined {
    return this.pending?.has(file) ? this.pending.get(file) : readText(file)
  }

  /** A file's text before the command began. */
  readOriginal(file: string): string | undefined {
    return this.originals.has(file) ? this.originals.get(file)?.text : readText(file)
  }

  created(): string[] {
    return this.made.filter(({ kind }) => kind === 'created').map(({ file }) => file)
  }

  create(file: string, text: string, purpose: string): void {
    if (fs.lstatSync(file, { throwIfNoEntry: false })) {
      throw new UserError(
        `Cannot create ${shown(file)}: something of that name is in the way. Move it, and run the command again.`,
      )
    }
    this.write(file, text, purpose)
  }

  /**
   * Applies edits whose positions refer to `read(file)`. New lines get the file's own line ends. It returns false and
   * leaves the file alone if the result would not parse, or if saving would damage the file.
   */
  edit(file: string, edits: readonly Edit[], purpose: string): boolean {
    const saved = this.read(file)
    // Bytes of a legacy code page decode to U+FFFD, and could not be written back as they were.
    if (saved === undefined || hasLostCharacters(saved)) return false
    const lineEnd = lineEndOf(saved)
    const edited = applyEdits(
      saved,
      edits.map((edit) => ({ ...edit, text: edit.text.replace(/\r\n?|\n/g, lineEnd) })),
    )
    try {
      parseFile(file, edited)
    } catch {
      return false
    }
    this.write(file, edited, purpose)
    return true
  }

  /** Replaces the whole text, in the encoding that the file has. */
  write(file: string, text: string, purpose: string): void {
    this.change(file, text, purpose)
  }

  remove(file: string, purpose: string): void {
    this.change(file, undefined, purpose)
  }

  /** Runs `work` with every file as it was, and then brings the changes back. No child process may be reading them. */
  async whileUndone<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const changed = new Map([...this.originals.keys()].map((file) => [file, save(file)]))
    putBack(this.originals)
    try {
      return await work()
    } finally {
      putBack(changed)
    }
  }

  /** Undoes every change. The object can then be used for another attempt. */
  restore(): void {
    if (this.pending) this.pending.clear()
    else putBack(this.originals)
    this.originals.clear()
    this.made = []
    for (const folder of this.folders.splice(0)) {
      if (fs.existsSync(folder) && fs.readdirSync(folder).length === 0) fs.rmdirSync(folder)
    }
  }

  private change(file: string, text: string | undefined, purpose: string): void {
    const original = this.originals.has(file) ? this.originals.get(file) : save(file)
    if (this.pending) this.pending.set(file, text)
    else if (text === undefined) removeFile(file)
    else {
      this.folders.unshift(...ancestors(path.dirname(file)).filter((folder) => !fs.existsSync(folder)))
      writeAtomically(file, text, readEncoded(file)?.encoding)
    }
    this.originals.set(file, original)

    const kind = text === undefined ? 'deleted' : original ? 'updated' : 'created'
    const earlier = this.made.find((change) => change.file === file)
    if (text === original?.text) this.made = this.made.filter((change) => change !== earlier)
    else if (!earlier) this.made.push({ kind, file, purpose })
    else if (earlier.kind !== kind) Object.assign(earlier, { kind, purpose })
    else if (kind === 'updated' && !earlier.purpose.includes(purpose)) earlier.purpose += `, and ${purpose}`
  }
}

function save(file: string): Saved | undefined {
  const text = readText(file)
  if (text === undefined) return undefined
  const link = fs.lstatSync(file).isSymbolicLink() ? fs.readlinkSync(file) : undefined
  return { bytes: fs.readFileSync(file), text, mode: fs.statSync(file).mode, link }
}

/** Restores the files. If one cannot be written, the others are still restored. */
function putBack(files: ReadonlyMap<string, Saved | undefined>): void {
  const failures: string[] = []
  for (const [file, saved] of files) {
    try {
      if (saved) putBackFile(file, saved)
      else removeFile(file)
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      failures.push(error.message)
    }
  }
  if (failures.length > 0) throw new UserError(['Not every file could be restored.', ...failures].join('\n'))
}

function putBackFile(file: string, { bytes, mode, link }: Saved): void {
  if (link !== undefined && !fs.lstatSync(file, { throwIfNoEntry: false })) fs.symlinkSync(link, file)
  if (!fs.existsSync(file) || !fs.readFileSync(file).equals(bytes)) writeBytes(file, bytes, mode)
}
