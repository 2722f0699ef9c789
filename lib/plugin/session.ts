import { Keeper, type Reporter } from '../generator/freshness/keeper.js'
import type { Request } from '../generator/outcome.js'
import { cacheFor } from './cache.js'
import { updateInWorker } from './in-worker.js'

export interface Session {
  /** Brings the file up to date or, when only checking, fails the run if it is not. */
  start(): Promise<void>
  /** Returns the function that gives up the watch. */
  watch(): () => void
}

const reporter: Reporter = {
  // Standard output may be a reporter's JSON.
  info: (message) => console.error(`[matchwright] ${message}`),
  warn: (message) => console.error(`[matchwright] warning: ${message}`),
  error: (message) => console.error(`[matchwright] error: ${message}`),
}

/** Projects that extend one config each get a copy of the plugin, and browser mode starts a second server. */
const sessions = new Map<string, Session>()

export function sessionFor(request: Request & { cwd: string }): Session {
  const key = JSON.stringify(request)
  const session = sessions.get(key) ?? createSession(request)
  sessions.set(key, session)
  return session
}

function createSession(request: Request & { cwd: string }): Session {
  const cache = cacheFor(request)
  const keeper = new Keeper(request.cwd, () => updateInWorker(request), reporter, cache.read())
  let watchers = 0
  let stop: (() => void) | undefined
  return {
    async start() {
      const before = keeper.result?.snapshot?.stamps
      const isInOrder = await keeper.update()
      if (!isInOrder && request.check) process.exitCode = 1
      if (keeper.result?.snapshot && keeper.result.snapshot.stamps !== before) cache.write(keeper.result)
    },
    watch() {
      if (watchers++ === 0) stop = keeper.watch({ persistent: false })
      return () => {
        if (--watchers === 0) stop?.()
      }
    },
  }
}
