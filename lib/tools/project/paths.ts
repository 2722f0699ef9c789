import fs from 'node:fs'
import path from 'node:path'

/** An absolute path as the compiler spells it, with forward slashes on every system. */
export function absolute(...segments: string[]): string {
  return path.resolve(...segments).replaceAll(path.sep, '/')
}

export function relative(from: string, file: string): string {
  return path.relative(from, file).replaceAll(path.sep, '/')
}

/** A path for a message: relative to the working directory, so that a terminal can link it. */
export function shown(file: string): string {
  return relative(process.cwd(), file) || '.'
}

export function isInside(folder: string, file: string): boolean {
  const route = relative(folder, file)
  return route !== '..' && !route.startsWith('../') && !path.isAbsolute(route)
}

export function isInPackage(file: string): boolean {
  return file.includes('/node_modules/')
}

export function isFile(file: string): boolean {
  return statOf(file)?.isFile() === true
}

export function isFolder(folder: string): boolean {
  return statOf(folder)?.isDirectory() === true
}

function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false })
  } catch {
    // Part of the path is a file, or is closed to us.
    return undefined
  }
}

/** `folder` and each folder above it. */
export function ancestors(folder: string): string[] {
  const parent = absolute(folder, '..')
  return parent === absolute(folder) ? [parent] : [absolute(folder), ...ancestors(parent)]
}

export const SOURCE_FILE = /\.(?:[cm]?[jt]s|[jt]sx)$/
export const DECLARATION_FILE = /\.d\.[cm]?ts$/
