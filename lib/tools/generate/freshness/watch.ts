import fs from 'node:fs'
import path from 'node:path'
import { isInPackage, shown } from '../../project/paths.js'
import { codeOf, reasonOf } from '../../project/user-error.js'
import type { Sources } from '../outcome.js'
import { includableFiles } from './includable-files.js'

/** Editors and git change several files, or one file several times, for what the user sees as one change. */
const SETTLE_MS = 50

export interface WatchSettings {
  getSources: () => Sources
  /** Never called while an earlier call is under way. It must not reject. */
  onChange: () => Promise<void>
  onWarning: (message: string) => void
  /** Whether watching keeps the process alive. */
  persistent: boolean
}

/**
 * Watches until the returned function is called. It watches folders one by one: a watch on a file ends when an
 * editor replaces the file, and a recursive one would take in node_modules.
 */
export function watch({ getSources, onChange, onWarning, persistent }: WatchSettings): () => void {
  let watchers: fs.FSWatcher[] = []
  let watched = new Set<string>()
  let timer: NodeJS.Timeout | undefined
  let queue = Promise.resolve()
  let isStopped = false

  const schedule = (): void => {
    clearTimeout(timer)
    timer = setTimeout(() => void (queue = queue.then(onChange).then(renew)), SETTLE_MS)
    if (!persistent) timer.unref()
  }

  const open = (folder: string): fs.FSWatcher[] => {
    try {
      // Hidden files include the draft of our own write.
      const watcher = fs.watch(folder, { persistent }, (_, name) => name?.startsWith('.') || schedule())
      return [watcher.on('error', schedule)]
    } catch (error) {
      const reason = codeOf(error) === 'ENOSPC' ? "the system's limit on watches is reached" : reasonOf(error)
      if (!watched.has(folder)) onWarning(`Cannot watch ${shown(folder)}: ${reason}.`)
      return []
    }
  }

  // Opening each afresh also picks up a folder that was deleted and made again.
  const renew = (): void => {
    if (isStopped) return
    const folders = foldersOf(getSources())
    const previous = watchers
    watchers = folders.flatMap(open)
    for (const watcher of previous) watcher.close()
    // Something may have changed in a folder before it was watched.
    if (folders.some((folder) => !watched.has(folder))) schedule()
    watched = new Set(folders)
  }

  renew()
  return () => {
    isStopped = true
    clearTimeout(timer)
    for (const watcher of watchers) watcher.close()
  }
}

function foldersOf(sources: Sources): string[] {
  const files = [...sources.inputs, ...sources.files].filter((file) => !isInPackage(file))
  const folders = new Set([
    ...includableFiles(sources).folders,
    ...files.map((file) => path.posix.dirname(file)),
  ])
  return [...folders].filter((folder) => fs.existsSync(folder))
}
