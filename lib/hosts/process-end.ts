import { hostGlobal } from './common.js'
import type { Scope } from './host.js'

/**
 * For an `expect` that has no runner of its own. When the process has nothing left to do, nobody can await
 * anything. It matters under Mocha, which stays green after an unhandled rejection.
 */
export function processScope(): Scope | undefined {
  const process = hostGlobal<NodeJS.Process>('process')
  if (typeof process?.once !== 'function') return undefined
  return {
    file: process,
    // There is no telling, so only an assertion that has failed is reported.
    wasCutShort: () => true,
    atEnd: (audit) =>
      process.once('beforeExit', () => {
        const problems = audit.close()
        for (const problem of problems) console.error(problem.stack)
        // Mocha sets the code in an exit listener, and this one comes after it.
        if (problems.length > 0) process.once('exit', () => (process.exitCode ||= 1))
      }),
  }
}
