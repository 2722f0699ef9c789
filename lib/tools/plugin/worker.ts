import { parentPort, workerData } from 'node:worker_threads'
import type { Request } from '../generate/outcome.js'
import { update } from '../generate/update.js'
import { withCompiler } from '../project/compiler.js'
import { UserError } from '../project/user-error.js'
import type { Reply } from './in-worker.js'

async function reply(): Promise<Reply> {
  try {
    // Only updateInWorker starts this thread, and it sends a Request.
    const request = workerData as Request
    return { outcome: await withCompiler(request, () => update(request)) }
  } catch (error) {
    // An error's class does not survive the crossing.
    if (error instanceof UserError) return { problem: error.message }
    throw error
  }
}

parentPort?.postMessage(await reply())
