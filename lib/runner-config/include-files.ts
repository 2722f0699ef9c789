import path from 'node:path'
import ts from 'typescript'
import type { Config } from '../project/config.js'
import { absolute, relative } from '../project/paths.js'

export interface ListChange {
  key: 'include' | 'files'
  /** The entries that the config has now, its own or inherited. */
  current: string[]
  added: string[]
}

/** How a tsconfig.json or jsconfig.json comes to take in `files`, and to keep all that it has. */
export function changesToInclude(config: Config, files: string[]): ListChange[] {
  const root = absolute(config.file, '..')
  const added = files.map((file) => relative(root, file))
  const include = rawList(config, 'include')
  const listed = rawList(config, 'files')
  const allowed = ts.sys.readDirectory(root, undefined, rawList(config, 'exclude'), added)
  if (include && allowed.length === files.length) return [{ key: 'include', current: include, added }]

  // "files" overrules "exclude", but it also turns off the default "include".
  const change: ListChange = { key: 'files', current: listed ?? [], added }
  return include || listed ? [change] : [change, { key: 'include', current: [], added: ['**/*'] }]
}

/** A list at the top level of a config, after `extends`. */
export function rawList({ parsed }: Config, key: string): string[] | undefined {
  const list: unknown = Reflect.get(Object(parsed.raw) as object, key) // The compiler leaves `raw` untyped.
  if (!Array.isArray(list)) return undefined
  // An inherited entry comes as the base's folder joined to what the base says.
  return list.map(String).map((entry) => (entry.includes('/../') ? path.posix.normalize(entry) : entry))
}
