// What a tsconfig.json or jsconfig.json takes in, as the compiler judges it.
import path from 'node:path'
import { parse } from 'jsonc-parser'
import { ts } from '../compiler/index.js'
import { type Config, rawList, readConfigText } from './config.js'
import { absolute, relative } from './paths.js'

export interface ListChange {
  key: 'include' | 'files'
  /** The entries that the config has now, its own or inherited. */
  current: string[]
  added: string[]
}

/** Whether the config takes in `file`, which need not exist yet. */
export function wouldInclude(config: Config, file: string): boolean {
  return includedOf(config, [file]).length > 0
}

/** Those of `files` that the config would take in, with `overrides` in place of its own options. */
export function includedOf(config: Config, files: string[], overrides: object = {}): string[] {
  const text = JSON.stringify({ ...parse(readConfigText(config.file)), ...overrides })
  // One extension at a time, since the compiler passes over a.tsx where there is an a.ts.
  const included = [...new Set(files.map((file) => path.extname(file)))].flatMap((extension) => {
    const disk = files.filter((file) => file.endsWith(extension))
    return ts.parseConfig(config.file, text, disk).fileNames
  })
  return files.filter((file) => included.includes(file))
}

/** How the config comes to take in `files`, and to keep all that it has. */
export function changesToInclude(config: Config, files: string[]): ListChange[] {
  const added = files.map((file) => relative(absolute(config.file, '..'), file))
  const include = rawList(config, 'include')
  const listed = rawList(config, 'files')
  if (include && includedOf(config, files, { include: added }).length === files.length) {
    return [{ key: 'include', current: include, added }]
  }
  // "files" overrules "exclude", but it also turns off the default "include".
  const change: ListChange = { key: 'files', current: listed ?? [], added }
  return include || listed ? [change] : [change, { key: 'include', current: [], added: ['**/*'] }]
}
