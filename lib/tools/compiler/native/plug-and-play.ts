// Under Yarn's Plug'n'Play, packages stay in archives that only Node can read, and there is no node_modules.
// The native process knows nothing of that. So we show it a node_modules in which each package is a link.
import fs from 'node:fs'
import type { Reader } from '../back-end.js'
import { findInPlugAndPlay, statOf } from '../paths.js'

interface Callbacks {
  readFile: Reader
  fileExists(file: string): boolean
  directoryExists(folder: string): boolean
  realpath(file: string): string
  getAccessibleEntries(folder: string): { files: string[]; directories: string[] } | undefined
}

const IN_PACKAGE = /^(.*)\/node_modules\/((?:@[^/]+\/)?[^@/][^/]*)(.*)$/

export function plugAndPlayDisk(read: Reader): Callbacks | undefined {
  if (!process.versions.pnp) return undefined
  return {
    readFile: (file) => read(follow(file)),
    fileExists: (file) => statOf(follow(file))?.isFile() === true,
    directoryExists: (folder) =>
      /\/node_modules(?:\/@[^/]+)?\/?$/.test(folder) || statOf(follow(folder))?.isDirectory() === true,
    // Not resolved further: a package with peers has a virtual path, from which alone they can be found.
    realpath: follow,
    getAccessibleEntries(folder) {
      if (!folder.includes('.zip/') || !statOf(folder)?.isDirectory()) return undefined
      const entries = fs.readdirSync(folder, { withFileTypes: true })
      const names = (areFolders: boolean): string[] =>
        entries.filter((entry) => entry.isDirectory() === areFolders).map(({ name }) => name)
      return { files: names(false), directories: names(true) }
    },
  }
}

/** Where a path through the pretended node_modules leads. */
function follow(file: string): string {
  const [, issuer, name, rest = ''] = IN_PACKAGE.exec(file) ?? []
  if (issuer === undefined || name === undefined || statOf(`${issuer}/node_modules/${name}/package.json`))
    return file
  const folder = findInPlugAndPlay(`${issuer}/`, name)
  return folder ? folder.replaceAll('\\', '/').replace(/\/$/, '') + rest : file
}
