// Asks the installed runner what it loads. That runs its config, and no setup file, global setup or test.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import os from 'node:os'
import { findFiles } from '../project/find-files.js'
import type { Package } from '../project/package.js'
import { findPackage } from '../project/packages.js'
import { absolute, relative } from '../project/paths.js'
import { detectRunners } from '../project/runner.js'
import type { Question, Reply, Run, RunnerAnswers, Unchecked } from './answers.js'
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

export async function askEach(
  invocations: Planned[],
  candidates: string[] = [],
): Promise<(Run | Unchecked)[]> {
  const results: (Run | Unchecked)[] = []
  const queue = invocations.entries()
  const work = async (): Promise<void> => {
    for (const [index, invocation] of queue) results[index] = await ask(invocation, candidates)
  }
  await Promise.all(Array.from({ length: Math.min(Math.max(os.availableParallelism(), 2), 4) }, work))
  return results
}

async function ask(invocation: Planned, candidates: string[]): Promise<Run | Unchecked> {
  const { runner, cwd, args, obstacle } = invocation
  if (obstacle) return unchecked(invocation, obstacle)
  if (!findPackage(cwd, runner)) return unchecked(invocation, `${RUNNER_TITLES[runner]} is not installed`)

  return withScratchFolder(async (scratch) => {
    const question: Question = { args: withGlobsExpanded(args, cwd), candidates, limitMs: timeLimitMs() }
    fs.writeFileSync(`${scratch}/question.json`, JSON.stringify(question))
    const ownManifest = createRequire(import.meta.url).resolve('matchwright/package.json')
    const child = absolute(ownManifest, `../dist/tools/ask-${runner}.js`)
    // The child that asks Jest has children of its own to end first.
    const { output, timedOut } = await runNode(invocation, [child, scratch], {
      scratch,
      graceMs: runner === 'jest' ? 5000 : 0,
    })

    const replyFile = `${scratch}/reply.json`
    const reply: Reply = fs.existsSync(replyFile)
      ? (JSON.parse(fs.readFileSync(replyFile, 'utf8')) as Reply)
      : { failure: output, timedOut }
    if ('projects' in reply) return { invocation, ...reply }
    if (reply.timedOut) return unchecked(invocation, describeTimeOut())
    const said = gistOf(reply.failure, cwd)
    return unchecked(invocation, `its config did not load: ${said || 'the process ended without a word'}`)
  })
}

/** As the shell hands them over. */
function withGlobsExpanded(args: string[], cwd: string): string[] {
  return args.flatMap((arg, index) => {
    const files = isFileGlob(args, index) ? findFiles(cwd, [arg]) : []
    return files.length > 0 ? files.map((file) => relative(cwd, file)) : arg
  })
}

function unchecked({ runner, cwd, label }: Planned, reason: string): Unchecked {
  return { runner, cwd, label, reason }
}
