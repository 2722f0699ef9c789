import { Worker } from 'node:worker_threads'
import type { Outcome, Request } from '../generate/outcome.js'
import { UserError } from '../project/user-error.js'

export type Reply = { outcome: Outcome } | { problem: string }

/** The compiler runs in a thread of its own, so Vitest stays responsive and gets the memory back. */
export function updateInWorker(request: Request): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    new Worker(new URL('tools/worker.js', import.meta.url), { workerData: request, execArgv: [] })
      .once('message', (reply: Reply) => {
        if ('outcome' in reply) resolve(reply.outcome)
        else reject(new UserError(reply.problem))
      })
      .once('error', reject)
      .once('exit', (code) => reject(new Error(`The generator stopped early, with exit code ${code}.`)))
  })
}
