import fs from 'node:fs'
import path from 'node:path'
import { statOf } from '../compiler/paths.js'

export { isInPackage, statOf } from '../compiler/paths.js'

/** An absolute path as the compiler spells it, with forward slashes on every system. */
export function absolute(...segments: string[]): string {
  const resolved = path.resolve(...segments)
  return process.platform === 'win32' ? respelled(resolved).replaceAll('\\', '/') : resolved
}

let workingFolder: { given: string; real: string } | undefined

/**
 * Windows keeps the working directory as it was typed, and an editor's terminal types the drive in lower case. The
 * runner and the compiler give real paths, so the same file would have two names.
 */
function respelled(file: string): string {
  const given = process.cwd()
  if (workingFolder?.given !== given) workingFolder = { given, real: spellingOnDisk(given) }
  const isBelow = `${file}\\`.toLowerCase().startsWith(`${given}\\`.toLowerCase())
  const spelled = isBelow ? workingFolder.real + file.slice(given.length) : file
  return spelled.replace(/^[a-z]:/, (drive) => drive.toUpperCase())
}

/** It mends the case and short names such as PROGRA~1. A mapped drive or a link keeps its own path. */
function spellingOnDisk(folder: string): string {
  try {
    const real = fs.realpathSync.native(folder)
    return real.toLowerCase() === folder.toLowerCase() || /~\d/.test(folder) ? real : folder
  } catch {
    // Some virtual drives cannot answer.
    return folder
  }
}

export function relative(from: string, file: string): string {
  return path.relative(from, file).replaceAll(path.sep, '/')
}

/** A path for a message: relative to the working directory, so that a terminal can link it. */
export function shown(file: string): string {
  return relative(absolute('.'), absolute(file)) || '.'
}

export function isInside(folder: string, file: string): boolean {
  const route = relative(folder, file)
  return route !== '..' && !route.startsWith('../') && !path.isAbsolute(route)
}

export function isFile(file: string): boolean {
  return statOf(file)?.isFile() === true
}

export function isFolder(folder: string): boolean {
  return statOf(folder)?.isDirectory() === true
}

/** `folder` and each folder above it. */
export function ancestors(folder: string): string[] {
  const parent = absolute(folder, '..')
  return parent === absolute(folder) ? [parent] : [absolute(folder), ...ancestors(parent)]
}

export const SOURCE_FILE = /\.(?:[cm]?[jt]s|[jt]sx)$/
export const JAVASCRIPT_FILE = /\.[cm]?jsx?$/
export const DECLARATION_FILE = /\.d\.[cm]?ts$/
