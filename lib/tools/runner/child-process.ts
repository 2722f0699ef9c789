// Runs Node as a package script would, within a time limit.
import { spawn } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { ancestors } from '../project/paths.js'
import type { Invocation } from './answers.js'
import { HAS_GROUPS, supervise } from './process-tree.js'

type Command = Pick<Invocation, 'cwd' | 'nodeArgs' | 'env' | 'script'>

export interface Ended {
  /** Both streams, without colour. */
  output: string
  code: number | null
  timedOut: boolean
}

const DEFAULT_SECONDS = 60
/** A delay of some weeks overflows Node's timers, which then fire at once. */
const MAX_SECONDS = 86_400

export function timeLimitMs(): number {
  const seconds = Number(process.env.MATCHWRIGHT_TIMEOUT)
  return Math.ceil((seconds > 0 ? Math.min(seconds, MAX_SECONDS) : DEFAULT_SECONDS) * 1000)
}

export function describeTimeOut(): string {
  return `it did not finish in ${timeLimitMs() / 1000} s (MATCHWRIGHT_TIMEOUT sets the seconds)`
}

/** Gives `use` a folder for what passes between us and a child. */
export async function withScratchFolder<Result>(use: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'matchwright-'))
  const remove = (): void => {
    try {
      fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 })
    } catch {
      // Windows keeps the log of a child that is still dying. A stray temporary folder is no reason to fail.
    }
  }
  process.on('exit', remove)
  try {
    return await use(folder)
  } finally {
    process.off('exit', remove)
    remove()
  }
}

export interface ChildSettings {
  scratch: string
  /** Extra time, for a child that enforces the time limit by itself. */
  graceMs?: number
}

/** Runs Node. When the child ends, every process that it started is ended too. */
export function runNode(invocation: Command, args: string[], settings: ChildSettings): Promise<Ended> {
  const { scratch, graceMs = 0 } = settings
  // The output goes to a file, since a pipe would fill up while the compiler blocks this process.
  const logFile = path.join(scratch, 'output.txt')
  const log = fs.openSync(logFile, 'w')
  const child = spawn(process.execPath, [...invocation.nodeArgs, ...args], {
    cwd: invocation.cwd,
    env: environmentOf(invocation),
    stdio: ['ignore', log, log],
    detached: HAS_GROUPS,
  })
  fs.closeSync(log)
  const endTree = supervise(child, scratch)

  return new Promise((resolve) => {
    // The exit code cannot tell us this: on Windows, a killed process has the same one as a process that failed.
    let timedOut = false
    const timer = setTimeout(() => {
      // If this process was blocked for long, the child may have ended in time, with its exit event still queued.
      setImmediate(() => {
        timedOut = child.exitCode === null
        endTree()
      })
    }, timeLimitMs() + graceMs)
    const end = (code: number | null, output: string): void => {
      clearTimeout(timer)
      endTree()
      resolve({ code, output: stripVTControlCharacters(output), timedOut })
    }
    child.on('error', (error) =>
      end(1, fs.existsSync(invocation.cwd) ? error.message : 'Its folder does not exist.'),
    )
    child.on('exit', (code) => end(code, fs.readFileSync(logFile, 'utf8')))
  })
}

function environmentOf({ cwd, env, script }: Command): NodeJS.ProcessEnv {
  const commands = ancestors(cwd).map((folder) => path.join(folder, 'node_modules', '.bin'))
  const pathName = Object.keys(process.env).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH'
  // Plug'n'Play lives in NODE_OPTIONS, so a script's own options add to ours.
  const nodeOptions = [process.env.NODE_OPTIONS, env.NODE_OPTIONS].filter(Boolean).join(' ')
  return {
    ...process.env,
    npm_lifecycle_event: script,
    ...env,
    [pathName]: [...commands, process.env[pathName]].join(path.delimiter),
    NODE_OPTIONS: nodeOptions,
    FORCE_COLOR: undefined,
    NO_COLOR: '1',
    // Tells our own plugin, which the config may load, to leave the project's files alone.
    MATCHWRIGHT_ASKING: '1',
  }
}
