import ts from 'typescript'
import { type Config, rawList } from '../project/config.js'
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
