// Which package a file or an import belongs to, and what a message calls it.
import type { Import } from '../../analysis/index.js'
import { readManifest, versionAt } from '../../project/packages.js'
import { shown } from '../../project/paths.js'

export function packageFolderOf(file: string): string | undefined {
  return /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file)?.[0]
}

/** The name of the package in a specifier, or of the one that holds or declares a file. */
export function packageNameOf(specifier: string): string {
  const name = /^(?:@[^/]+\/)?[^/]+/.exec(specifier.split('/node_modules/').at(-1) ?? '')?.[0] ?? specifier
  return name.replace(/^@types\/(.*)__/, '@$1/').replace(/^@types\//, '')
}

/** The name and version of the package that holds `file`. */
export function describePackage(file: string): string {
  const folder = packageFolderOf(file)
  return folder ? `${String(readManifest(folder).name)} ${versionAt(folder)}` : shown(file)
}

export function describeImport({ specifier, node }: Import): string {
  return node ? specifier : packageNameOf(specifier)
}
