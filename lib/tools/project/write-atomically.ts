import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { shown } from './paths.js'
import type { Encoding } from './read-text.js'
import { reasonOf, UserError } from './user-error.js'

/** Replaces the file in one step, so a reader or a crash finds the old text or the new, never a part. */
export function writeAtomically(file: string, text: string, encoding?: Encoding): void {
  let draft: string | undefined
  try {
    const previous = fs.statSync(file, { throwIfNoEntry: false })
    // A rename would replace a link with a file, and would get past a read-only flag.
    const target = previous ? fs.realpathSync(file) : file
    if (previous) fs.accessSync(target, fs.constants.W_OK)
    fs.mkdirSync(path.dirname(target), { recursive: true })
    draft = path.join(path.dirname(target), `.${randomUUID()}.tmp`)
    fs.writeFileSync(draft, encode(text, encoding), { flag: 'wx' })
    if (previous) fs.chmodSync(draft, previous.mode)
    fs.renameSync(draft, target)
  } catch (error) {
    if (draft && fs.existsSync(draft)) fs.rmSync(draft)
    throw new UserError(`Cannot write ${shown(file)}: ${reasonOf(error)}. The file was not changed.`)
  }
}

function encode(text: string, encoding?: Encoding): Buffer {
  const marked = encoding?.hasByteOrderMark ? `\uFEFF${text}` : text
  if (!encoding || encoding.charset === 'utf-8') return Buffer.from(marked)
  const bytes = Buffer.from(marked, 'utf16le')
  return encoding.charset === 'utf-16be' ? bytes.swap16() : bytes
}
