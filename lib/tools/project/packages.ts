import fs from 'node:fs'
import Module from 'node:module'
import { parse } from 'jsonc-parser'
import { findInPlugAndPlay } from '../compiler/paths.js'
import { absolute, isInside } from './paths.js'
import { readText } from './read-text.js'

/** The package.json in `folder`, as far as it can be read; empty if there is none. */
export function readManifest(folder: string): Record<string, unknown> {
  const manifest: unknown = parse(readText(`${folder}/package.json`) ?? '')
  return typeof manifest === 'object' ? { ...manifest } : {}
}

/** The folder of the package that an import of `name` in `from` would reach. */
export function findPackage(from: string, name: string): string | undefined {
  const issuer = absolute(from, 'package.json')
  const listed = findInPlugAndPlay(issuer, name)
  if (listed !== undefined) return listed === null ? undefined : absolute(listed)
  // Not resolve(), which "exports" can refuse, and whose cache would hide a new install from a watcher.
  const searched = Module.createRequire(issuer).resolve.paths(name) ?? []
  return (
    searched
      // pnpm's commands put its whole store on NODE_PATH, where neither an import nor the compiler looks.
      .filter((folder) => isInside(absolute(folder, '..'), issuer))
      .map((folder) => absolute(folder, name))
      .find((folder) => fs.existsSync(`${folder}/package.json`))
  )
}

/** The script behind a package's command. */
export function findCommand(from: string, name: string, command = name): string | undefined {
  const folder = findPackage(from, name)
  if (folder === undefined) return undefined
  const { bin } = readManifest(folder)
  const script: unknown = typeof bin === 'object' && bin !== null ? Reflect.get(bin, command) : bin
  return typeof script === 'string' ? absolute(folder, script) : undefined
}

export function versionAt(folder: string): string {
  return String(readManifest(folder).version)
}

/** The major version of the package that an import in `from` would reach, if one is installed. */
export function majorVersion(from: string, name: string): number | undefined {
  const folder = findPackage(from, name)
  return folder === undefined ? undefined : parseInt(versionAt(folder))
}
