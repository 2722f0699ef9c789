import { findPackage, readManifest } from '../project/packages.js'

/** The major version of the package that an import in `from` would reach, if one is installed. */
export function majorVersion(from: string, name: string): number | undefined {
  const folder = findPackage(from, name)
  return folder === undefined ? undefined : parseInt(String(readManifest(folder).version))
}
