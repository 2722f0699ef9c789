// Tells whether an outcome still holds, without loading the compiler.
import { createHash } from 'node:crypto'
import path from 'node:path'
import { isInPackage, statOf } from '../../project/paths.js'
import { readText } from '../../project/read-text.js'
import type { Outcome } from '../outcome.js'
import { skim } from '../skim.js'
import { includableFiles } from './includable-files.js'

export interface Snapshot {
  /** A digest of every file's size and times. If it is the same, no file needs reading. */
  stamps: string
  /** A digest of only what bears on the outcome. Editing a test's body leaves it the same. */
  gist: string
}

/** Undefined if a file has changed since the run began at `startedAt`, since the run may have missed that. */
export function takeSnapshot(outcome: Outcome, startedAt: number): Snapshot | undefined {
  const files = filesOf(outcome)
  const snapshot = { stamps: stampsOf(files), gist: gistOf(outcome, files) }
  const isNewer = (file: string): boolean =>
    file !== outcome.file && (statOf(file)?.ctimeMs ?? 0) >= startedAt
  return files.some(isNewer) ? undefined : snapshot
}

/** The snapshot brought up to date, or undefined if the generator has to run again. */
export function renewSnapshot(outcome: Outcome, { stamps, gist }: Snapshot): Snapshot | undefined {
  const files = filesOf(outcome)
  const now = stampsOf(files)
  return now === stamps || gistOf(outcome, files) === gist ? { stamps: now, gist } : undefined
}

function filesOf({ sources }: Outcome): string[] {
  return [...new Set([...sources.inputs, ...sources.files, ...includableFiles(sources).files])].sort()
}

function stampsOf(files: string[]): string {
  return digest(files.map(stampOf))
}

function stampOf(file: string): string {
  const stats = statOf(file)
  return `${file} ${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}`
}

function gistOf({ sources, warnings }: Outcome, files: string[]): string {
  const inputs = new Set(sources.inputs)
  const inputStems = new Set(sources.inputs.map(stemOf))
  const facts = new Set<string>()
  for (const file of files) {
    const text = isInPackage(file) ? undefined : textOf(file)
    if (text === undefined) {
      if (inputs.has(file) || statOf(file)) facts.add(stampOf(file))
      continue
    }
    const { matters, imports, effects, expect } = skim(file, text)
    if (matters || inputs.has(file)) facts.add(digest([file, text]))
    // A new file can take over an import from an input beside it, or supply the module that a warning is about.
    if (warnings.length > 0 || inputStems.has(stemOf(file))) facts.add(`file ${file}`)
    if (expect === 'global') facts.add('global expect')
    for (const name of effects) facts.add(`effect ${name}`)
    for (const name of imports) {
      facts.add(`import ${name.startsWith('.') ? path.posix.join(file, '..', name) : name}`)
    }
  }
  return digest([...facts].sort())
}

function stemOf(file: string): string {
  return file.replace(/(?:\/index)?(?:\.d)?\.\w+$/, '')
}

/** A file that cannot be read may lie outside the project. If it is inside, the generator will say so. */
function textOf(file: string): string | undefined {
  try {
    return readText(file)
  } catch {
    return undefined
  }
}

export function digest(lines: string[]): string {
  return createHash('sha256').update(lines.join('\0')).digest('hex')
}
