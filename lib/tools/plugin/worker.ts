import { parentPort, workerData } from 'node:worker_threads'
import type { Request } from '../generate/outcome.js'
import { update } from '../generate/update.js'
import { UserError } from '../project/user-error.js'
import type { Reply } from './in-worker.js'

function reply(): Reply {
  try {
    // Only updateInWorker starts this thread, and it sends a Request.
    return { outcome: update(workerData as Request) }
  } catch (error) {
    // An error's class does not survive the crossing.
    if (error instanceof UserError) return { problem: error.message }
    throw error
  }
}

parentPort?.postMessage(reply())
