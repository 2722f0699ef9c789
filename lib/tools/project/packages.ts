import fs from 'node:fs'
import { parse } from 'jsonc-parser'
import { ancestors } from './paths.js'
import { readText } from './read-text.js'

/** The package.json in `folder`, as far as it can be read; empty if there is none. */
export function readManifest(folder: string): Record<string, unknown> {
  const manifest: unknown = parse(readText(`${folder}/package.json`) ?? '')
  return typeof manifest === 'object' ? { ...manifest } : {}
}

/** The folder of the package that an import of `name` in `from` would reach. */
export function findPackage(from: string, name: string): string | undefined {
  return ancestors(from)
    .map((folder) => `${folder}/node_modules/${name}`)
    .find((folder) => fs.existsSync(`${folder}/package.json`))
}

export function versionAt(folder: string): string {
  return String(readManifest(folder).version)
}

/** The major version of the package that an import in `from` would reach, if one is installed. */
export function majorVersion(from: string, name: string): number | undefined {
  const folder = findPackage(from, name)
  return folder === undefined ? undefined : parseInt(versionAt(folder))
}
