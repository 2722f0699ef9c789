// Which entry of Matchwright's own pack registers which matchers.
import { parse } from 'jsonc-parser'
import { familyOf, type Host, HOSTS } from '../../analysis/index.js'
import { findPackage } from '../../project/packages.js'
import { absolute } from '../../project/paths.js'
import { readText } from '../../project/read-text.js'

/** The host whose pack entry a specifier or a resolved path names. */
export function hostOfPackEntry(specifier: string): Host | undefined {
  const entry = /matchwright\/(?:dist\/)?([\w-]+)(?:\.c?js)?$/.exec(specifier)?.[1]
  return HOSTS.find(({ name, hasPackEntry }) => hasPackEntry && name === entry)?.name
}

type Lists = Record<'matchers' | 'jestOnly', string[]>

const listsByFolder = new Map<string, Lists | undefined>()

/** What the copy in `folder` registers on `host`, unless it is too old to have the list that the build writes. */
export function packNames(folder: string, host: Host): string[] | undefined {
  if (!listsByFolder.has(folder)) {
    const text = readText(`${folder}/dist/pack-names.json`)
    // Our own build wrote it.
    listsByFolder.set(folder, text === undefined ? undefined : (parse(text) as Lists))
  }
  const lists = listsByFolder.get(folder)
  return lists && familyOf(host) === 'jest' ? [...lists.matchers, ...lists.jestOnly] : lists?.matchers
}

/** Whether the copy that `file` would import has the matcher for `host`. */
export function isInPackOf(file: string, host: Host, name: string): boolean {
  const folder = findPackage(absolute(file, '..'), 'matchwright')
  return folder !== undefined && packNames(folder, host)?.includes(name) === true
}

/** Jest's entry takes any global `expect`, and Bun answers an import of Vitest or Jest with its own. */
export function registersOn(entry: Host, family: string): boolean {
  const own = familyOf(entry)
  return own === family || entry === 'jest' || (family === 'bun' && ['vitest', 'jest'].includes(own))
}
