import ts from 'typescript'
import { absolute, isInPackage } from '../project/paths.js'
import { findModuleFile } from './module-file.js'
import { pathOf } from './path-value.js'
import type { RunnerConfig } from './runner-config.js'
import { isKnown, itemsOf, UNKNOWN, type Known } from './values.js'

export type SetupList = Pick<RunnerConfig, 'setupFiles' | 'isComplete'>

export const UNREADABLE: SetupList = { setupFiles: [], isComplete: false }

export function joinLists(lists: SetupList[]): SetupList {
  return {
    setupFiles: lists.flatMap((list) => list.setupFiles),
    isComplete: lists.every((list) => list.isComplete),
  }
}

export function readSetupList(value: Known<ts.Expression>, root: string): SetupList {
  return joinLists(
    itemsOf(value).map((node) => {
      const specifier = pathOf(node)
      if (node === UNKNOWN || !isKnown(specifier)) return UNREADABLE
      const file = findModuleFile(resolvePath(specifier, root))
      return {
        setupFiles: [{ specifier, file: file && !isInPackage(file) ? file : undefined, node }],
        isComplete: true,
      }
    }),
  )
}

function resolvePath(written: string, root: string): string {
  return absolute(root, written.replace(/^<rootDir>/, './'))
}

/** The config files that an entry of `projects` names, or undefined for a pattern that cannot be expanded. */
export function configsNamedBy(
  pattern: string,
  root: string,
  inFolder: (folder: string) => string | undefined,
): string[] | undefined {
  if (pattern.startsWith('!')) return []
  if (/[{}()[\]]/.test(pattern)) return undefined
  const target = resolvePath(pattern, root)
  const isFile = /\.(?:[cm]?[jt]s|json)$/.test(target)
  const matches = ts.sys.readDirectory(root, undefined, undefined, [isFile ? target : `${target}/*.*`])
  if (isFile) return matches
  const folders = new Set(matches.map((file) => absolute(file, '..')))
  return [...folders].flatMap((folder) => inFolder(folder) ?? [])
}
