// Keeps a command that fails or is interrupted from leaving half of its changes behind.
import os from 'node:os'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { type Progress, startProgress } from '../project/progress.js'
import { reasonOf } from '../project/user-error.js'
import { endChildren } from '../runner/process-tree.js'
import { Changes } from './changes.js'

export interface Session {
  changes: Changes
  progress: Progress
}

/** SIGBREAK is Ctrl+Break on Windows. */
const SIGNALS = [
  'SIGINT',
  'SIGTERM',
  'SIGHUP',
  process.platform === 'win32' ? 'SIGBREAK' : 'SIGQUIT',
] as const

/** Restores every file if `work` throws or a signal arrives. A signal then ends the process. */
export async function withChanges<Result>(
  work: (session: Session) => Promise<Result>,
  { dryRun = false } = {},
): Promise<Result> {
  const changes = new Changes({ dryRun })
  const progress = startProgress('Reading the project')
  const stop = (signal: NodeJS.Signals): void => {
    // A formatter may still be writing.
    endChildren()
    try {
      changes.restore()
      progress.stop()
      console.error('Stopped. Every file is as it was.')
    } catch (error) {
      console.error(reasonOf(error))
    }
    process.exit(128 + os.constants.signals[signal])
  }
  // Not `once`: with no listener left, a second signal would end the process in the middle of restoring.
  for (const signal of SIGNALS) process.on(signal, stop)
  try {
    return await work({ changes, progress })
  } catch (error) {
    endChildren()
    changes.restore()
    throw error
  } finally {
    // A signal that arrived while the compiler blocked this thread is handled only in the event loop's next full turn.
    await nextTurn()
    await nextTurn()
    progress.stop()
    for (const signal of SIGNALS) process.off(signal, stop)
  }
}
