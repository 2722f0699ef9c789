import { spawn } from 'node:child_process'
import { expect, onTestFinished } from 'vitest'
import { userEnv } from '../support/run.js'

/** Starts a command that runs until the test ends. `next` waits for output that it has not yet seen. */
export function startInBackground(project, args, env) {
  const child = spawn(project.consumer.node, args, { cwd: project.dir, env: { ...userEnv(), ...env } })
  const closed = new Promise((resolve) => child.on('close', resolve))
  onTestFinished(async () => {
    child.kill()
    await closed
  })
  let unseen = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (unseen += chunk))
  return {
    kill: (signal) => child.kill(signal),
    async next(text) {
      await expect.poll(() => unseen, { timeout: 90_000 }).toContain(text)
      unseen = unseen.slice(unseen.indexOf(text) + text.length)
    },
  }
}
