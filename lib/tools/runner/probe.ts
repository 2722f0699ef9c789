// Makes the runner run its setup files and hooks, and then a test of ours in place of the user's tests.
import type { Probe, Run } from './answers.js'
import { aFewAtATime, askChild } from './ask.js'
import { describeTimeOut } from './child-process.js'

export interface ProbedRun {
  run: Run
  probes: Probe[]
  /** A clause that says why there are no probes. */
  failure?: string
}

export function probeRuns(runs: Run[]): Promise<ProbedRun[]> {
  return aFewAtATime(runs, probe)
}

async function probe(run: Run): Promise<ProbedRun> {
  if (run.projects.every(({ isBrowser }) => isBrowser)) return { run, probes: [] }
  const reply = await askChild<Probe[]>('probe', run.invocation)
  if (Array.isArray(reply)) return { run, probes: reply }
  return { run, probes: [], failure: reply.timedOut ? describeTimeOut() : reply.failure }
}
