import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { shown } from './paths.js'
import type { Encoding } from './read-text.js'
import { codeOf, reasonOf, UserError } from './user-error.js'

/** Replaces the file in one step, so a reader or a crash finds the old text or the new, never a part. */
export function writeAtomically(file: string, text: string, encoding?: Encoding): void {
  writeBytes(file, encode(text, encoding))
}

/** `mode` is for a file that does not exist. One that does keeps its own. */
export function writeBytes(file: string, bytes: Buffer, mode?: number): void {
  let draft: string | undefined
  try {
    const previous = fs.statSync(file, { throwIfNoEntry: false })
    // A rename would replace a link with a file, and would get past a read-only flag.
    const target = previous ? fs.realpathSync(file) : file
    if (previous) fs.accessSync(target, fs.constants.W_OK)
    fs.mkdirSync(path.dirname(target), { recursive: true })
    draft = path.join(path.dirname(target), `.${randomUUID()}.tmp`)
    fs.writeFileSync(draft, bytes, { flag: 'wx' })
    const wanted = previous?.mode ?? mode
    if (wanted !== undefined) fs.chmodSync(draft, wanted)
    replace(target, draft, bytes)
  } catch (error) {
    throw new UserError(`Cannot write ${shown(file)}: ${whyNot(error)}. The file was not changed.`)
  } finally {
    if (draft && fs.existsSync(draft)) fs.rmSync(draft)
  }
}

export function removeFile(file: string): void {
  try {
    whenFree(() => fs.rmSync(file, { force: true }))
  } catch (error) {
    throw new UserError(`Cannot delete ${shown(file)}: ${whyNot(error)}.`)
  }
}

/** Windows renames nothing over a file that another process has open, but most readers let it be written in place. */
function replace(target: string, draft: string, bytes: Buffer): void {
  whenFree(() => {
    try {
      fs.renameSync(draft, target)
    } catch (error) {
      if (!isHeld(error) || !fs.existsSync(target)) throw error
      fs.writeFileSync(target, bytes, { flag: 'r+' })
      fs.truncateSync(target, bytes.length)
    }
  })
}

const PAUSES_MS = [20, 50, 100, 200, 400, 800]

/** A virus scanner or an indexer keeps a file to itself for a moment. */
function whenFree(act: () => void): void {
  for (const pause of PAUSES_MS) {
    try {
      return act()
    } catch (error) {
      if (!isHeld(error)) throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause)
    }
  }
  act()
}

function isHeld(error: unknown): boolean {
  return (process.platform === 'win32' ? ['EBUSY', 'EPERM', 'EACCES'] : ['EBUSY']).includes(codeOf(error))
}

function whyNot(error: unknown): string {
  return codeOf(error) === 'EBUSY' ? 'another program has locked it' : reasonOf(error)
}

function encode(text: string, encoding?: Encoding): Buffer {
  const marked = encoding?.hasByteOrderMark ? `\uFEFF${text}` : text
  if (!encoding || encoding.charset === 'utf-8') return Buffer.from(marked)
  const bytes = Buffer.from(marked, 'utf16le')
  return encoding.charset === 'utf-16be' ? bytes.swap16() : bytes
}
