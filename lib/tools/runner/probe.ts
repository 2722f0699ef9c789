// Has the runner run its setup files and hooks before a test of ours, in place of the user's tests.
import type { Probe, Run } from './answers.js'
import { aFewAtATime, askChild } from './ask.js'
import { describeTimeOut } from './child-process.js'

export interface ProbedRun {
  run: Run
  probes: Probe[]
  /** Why there are none, as a clause. */
  failure?: string
}

export async function probeRuns(runs: Run[]): Promise<ProbedRun[]> {
  // A signal would end this process with no exit event, and leave the scratch folders behind.
  const signals = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 }
  const exit = (signal: keyof typeof signals): never => process.exit(signals[signal])
  for (const signal of Object.keys(signals)) process.on(signal, exit)
  try {
    return await aFewAtATime(runs, probe)
  } finally {
    for (const signal of Object.keys(signals)) process.off(signal, exit)
  }
}

async function probe(run: Run): Promise<ProbedRun> {
  if (run.projects.every(({ isBrowser }) => isBrowser)) return { run, probes: [] }
  const reply = await askChild<Probe[]>('probe', run.invocation)
  if (Array.isArray(reply)) return { run, probes: reply }
  return { run, probes: [], failure: reply.timedOut ? describeTimeOut() : reply.failure }
}
