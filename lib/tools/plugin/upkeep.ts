import { Keeper, type Reporter } from '../generate/freshness/keeper.js'
import type { Request } from '../generate/outcome.js'
import { cacheFor } from './cache.js'
import { updateInWorker } from './in-worker.js'

export interface Upkeep {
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
const upkeeps = new Map<string, Upkeep>()

export function upkeepFor(request: Request & { cwd: string }): Upkeep {
  const key = JSON.stringify(request)
  const upkeep = upkeeps.get(key) ?? createUpkeep(request)
  upkeeps.set(key, upkeep)
  return upkeep
}

function createUpkeep(request: Request & { cwd: string }): Upkeep {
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
