// Starts and ends one native process. The API keeps the child to itself, so we learn of it from Node.
import type { ChildProcess } from 'node:child_process'
import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import fs from 'node:fs'
import type { Environment } from '../back-end.js'
import type { Api } from './api.js'

export interface Process {
  api: Api
  end(): void
}

export function startProcess(create: () => Api, cannotStart: Environment['cannotStart']): Process {
  let child: ChildProcess | undefined
  const onSpawn = (message: unknown): void => {
    // That is what Node publishes on this channel.
    child = (message as { process: ChildProcess }).process
    // A failure to start comes as an event too, which would end the command with a stack trace.
    child.on('error', () => {})
    if (process.platform !== 'win32') detach(child)
  }
  subscribe('child_process', onSpawn)
  try {
    const api = create()
    // The first request shows whether the process runs.
    api.parseConfigFileTextToJson('/tsconfig.json', '{}')
    return {
      api,
      end() {
        api.close()
        // A thread that ended before its child would leave a zombie behind at each run of the plugin.
        child?.ref()
      },
    }
  } catch (error) {
    throw cannotStart(child ? whyNotRunning(child) : error)
  } finally {
    unsubscribe('child_process', onSpawn)
  }
}

/**
 * A terminal sends Ctrl+C to the compiler too, which then prints a stack trace. In a process group of its own it
 * gets none, and ends when its input closes. Node does not document `spawn`; without it, the trace is all that returns.
 */
function detach(child: ChildProcess & { spawn?: (options: object) => unknown }): void {
  const spawn = child.spawn?.bind(child)
  if (spawn) child.spawn = (options) => spawn({ ...options, detached: true })
}

/** The API can only report a broken pipe. */
function whyNotRunning({ pid, spawnfile }: ChildProcess): string {
  if (pid !== undefined) return 'its program ended at once'
  try {
    fs.accessSync(spawnfile, fs.constants.X_OK)
    return 'its program cannot run on this machine'
  } catch {
    return `there is no permission to run ${spawnfile}`
  }
}
