import fs from 'node:fs'
import { isInPackage, shown } from './paths.js'
import { codeOf, reasonOf, UserError } from './user-error.js'

const MAX_MEGABYTES = 10

export interface Encoding {
  charset: 'utf-8' | 'utf-16le' | 'utf-16be'
  hasByteOrderMark: boolean
}

/** Gives a file that differs from the disk. Without a `text`, it counts as deleted. */
type Unsaved = (file: string) => { text: string | undefined } | undefined

let unsaved: Unsaved | undefined

/** A file's text without its byte-order mark, or undefined when there is no such file. */
export function readText(file: string): string | undefined {
  return (unsaved?.(file) ?? readEncoded(file))?.text
}

/** During `work`, `readText` sees edits that have not been written, and so do the compiler and the generator. */
export function withUnsaved<Result>(files: Unsaved, work: () => Result): Result {
  const outer = unsaved
  unsaved = files
  try {
    return work()
  } finally {
    unsaved = outer
  }
}

/** Like `readText`, with what `writeAtomically` needs to save an edit the way the file was saved. */
export function readEncoded(file: string): { text: string; encoding: Encoding } | undefined {
  const bytes = readBytes(file)
  if (!bytes) return undefined
  const charset = charsetOf(bytes)
  const text = decode(bytes, charset)
  const hasByteOrderMark = text.startsWith('\uFEFF')
  return { text: hasByteOrderMark ? text.slice(1) : text, encoding: { charset, hasByteOrderMark } }
}

function readBytes(file: string): Buffer | undefined {
  try {
    const stats = fs.statSync(file, { throwIfNoEntry: false })
    // Reading a pipe or a device might never end.
    if (!stats?.isFile()) return undefined
    if (stats.size <= MAX_MEGABYTES * 2 ** 20 || isInPackage(file)) return fs.readFileSync(file)
  } catch (error) {
    if (codeOf(error) === 'ENOTDIR') return undefined
    throw new UserError(`Cannot read ${shown(file)}: ${reasonOf(error)}.`)
  }
  throw new UserError(
    `${shown(file)} is over the limit of ${MAX_MEGABYTES} MB for a source file. ` +
      'If it is build output or data, list it under "exclude" in your tsconfig.json or jsconfig.json.',
  )
}

/** Code and JSON start with an ASCII character, so a zero byte gives away UTF-16 that has no mark. */
function charsetOf([first, second]: Buffer): Encoding['charset'] {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be'
  return 'utf-8'
}

function decode(bytes: Buffer, charset: Encoding['charset']): string {
  if (charset === 'utf-8') return bytes.toString('utf8')
  const units = bytes.subarray(0, bytes.length - (bytes.length % 2))
  return (charset === 'utf-16be' ? units.swap16() : units).toString('utf16le')
}

/** Decoding leaves this character for each byte that is not UTF-8. */
export function hasLostCharacters(text: string): boolean {
  return text.includes('\uFFFD')
}

/** A message with the place of the first such byte. Which code page was meant cannot be told from the bytes. */
export function describeLostCharacters(file: string, text: string): string {
  const line = text.split('\n').findIndex(hasLostCharacters) + 1
  return `${shown(file)}:${line}: Some characters are not valid UTF-8. Save the file as UTF-8.`
}
