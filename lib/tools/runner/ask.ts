// Asks the installed runner what it loads. That runs its config, and no setup file, global setup or test.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import os from 'node:os'
import { findFiles } from '../project/find-files.js'
import type { Package } from '../project/package.js'
import { findPackage } from '../project/packages.js'
import { absolute, relative } from '../project/paths.js'
import { detectRunners } from '../project/runner.js'
import type { Answer, Invocation, Question, Reply, Run, RunnerAnswers, Unchecked } from './answers.js'
import { describeTimeOut, runNode, timeLimitMs, withScratchFolder } from './child-process.js'
import { isFileGlob } from './flags.js'
import { gistOf } from './gist.js'
import { findInvocations, type Planned, RUNNER_TITLES } from './invocations.js'

export interface AskOptions {
  /** False runs nothing, and leaves everything unchecked. */
  run: boolean
  /** Folders of tests, some of which may belong to packages inside this one. */
  folders?: string[]
}

/** The first children start before this returns, so the caller can work while they do. */
export async function askRunners(pkg: Package, { run, folders }: AskOptions): Promise<RunnerAnswers> {
  const invocations = findInvocations(pkg, folders)
  const results = run
    ? await askEach(invocations)
    : invocations.map((invocation) => unchecked(invocation, '--no-run forbids loading its config'))
  const started = invocations.map(({ runner }) => runner)
  return {
    runners: [...new Set([...started, ...detectRunners(pkg.root)])],
    runs: results.filter((result) => 'projects' in result),
    unchecked: results.filter((result) => 'reason' in result),
  }
}

export function askEach(invocations: Planned[], candidates: string[] = []): Promise<(Run | Unchecked)[]> {
  return aFewAtATime(invocations, (invocation) => ask(invocation, candidates))
}

export async function aFewAtATime<Item, Result>(
  items: Item[],
  act: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = []
  const queue = items.entries()
  const work = async (): Promise<void> => {
    for (const [index, item] of queue) results[index] = await act(item)
  }
  await Promise.all(Array.from({ length: Math.min(Math.max(os.availableParallelism(), 2), 4) }, work))
  return results
}

async function ask(invocation: Planned, candidates: string[]): Promise<Run | Unchecked> {
  const { runner, cwd, obstacle } = invocation
  if (obstacle) return unchecked(invocation, obstacle)
  if (!findPackage(cwd, runner)) return unchecked(invocation, `${RUNNER_TITLES[runner]} is not installed`)

  const reply = await askChild<Answer>('ask', invocation, candidates)
  if ('projects' in reply) return { invocation, ...reply }
  return unchecked(
    invocation,
    reply.timedOut ? describeTimeOut() : `its config did not load: ${reply.failure}`,
  )
}

/** Runs one of `children/` as the invocation runs the runner. A failure comes back on one line. */
export function askChild<Given extends object>(
  job: 'ask' | 'probe',
  invocation: Invocation,
  candidates: string[] = [],
): Promise<Reply<Given>> {
  const { runner, cwd, args } = invocation
  return withScratchFolder(async (scratch) => {
    const question: Question = { args: withGlobsExpanded(args, cwd), candidates, limitMs: timeLimitMs() }
    fs.writeFileSync(`${scratch}/question.json`, JSON.stringify(question))
    const ownManifest = createRequire(import.meta.url).resolve('matchwright/package.json')
    const child = absolute(ownManifest, `../dist/tools/${job}-${runner}.js`)
    const { output, timedOut } = await runNode(invocation, [child, scratch], {
      scratch,
      // The child that asks Jest has children of its own to end first.
      graceMs: job === 'ask' && runner === 'jest' ? 5000 : 0,
    })

    const replyFile = `${scratch}/reply.json`
    const reply: Reply<Given> = fs.existsSync(replyFile)
      ? (JSON.parse(fs.readFileSync(replyFile, 'utf8')) as Reply<Given>)
      : { failure: output, timedOut }
    if (!('failure' in reply)) return reply
    return { ...reply, failure: gistOf(reply.failure, cwd) || 'the process ended without a word' }
  })
}

/** Expands the globs in the arguments, as the shell would. */
function withGlobsExpanded(args: string[], cwd: string): string[] {
  return args.flatMap((arg, index) => {
    const files = isFileGlob(args, index) ? findFiles(cwd, [arg]) : []
    return files.length > 0 ? files.map((file) => relative(cwd, file)) : arg
  })
}

function unchecked({ runner, cwd, label }: Planned, reason: string): Unchecked {
  return { runner, cwd, label, reason }
}
