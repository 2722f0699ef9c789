import fs from 'node:fs'
import Module from 'node:module'

export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false })
  } catch {
    // Part of the path is a file, or is closed to us.
    return undefined
  }
}

/** What Yarn adds to Node's resolver under Plug'n'Play, where there is no node_modules to search. */
interface PlugAndPlay {
  findPnpApi?(issuer: string): { resolveToUnqualified(name: string, issuer: string): string | null } | null
}

/** The folder of the package that `issuer` gets for `name`. It is null if none, and undefined without Plug'n'Play. */
export function findInPlugAndPlay(issuer: string, name: string): string | null | undefined {
  try {
    return (Module as PlugAndPlay).findPnpApi?.(issuer)?.resolveToUnqualified(name, issuer)
  } catch {
    // The issuer does not depend on such a package.
    return null
  }
}

export function isInPackage(file: string): boolean {
  return file.includes('/node_modules/')
}

/** An entry of `references` may name a config's folder. */
export function referencedConfig({ path }: { path: string }): string {
  return path.endsWith('.json') ? path : `${path}/tsconfig.json`
}

/** What a folder would hold, if the disk had only `files`. */
export function entriesAmong(
  files: readonly string[],
  folder: string,
): { files: string[]; directories: string[] } {
  const start = folder.replace(/\/?$/, '/')
  const routes = files
    .filter((file) => file.startsWith(start))
    .map((file) => file.slice(start.length).split('/'))
  const firstOf = (isFile: boolean): string[] => [
    ...new Set(routes.filter(({ length }) => (length === 1) === isFile).map(([name = '']) => name)),
  ]
  return { files: firstOf(true), directories: firstOf(false) }
}
