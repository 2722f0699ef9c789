// What the installed Vitest or Jest says of itself. Every path is absolute, with forward slashes.
import type { Runner } from '../project/runner.js'

/** One way in which the runner is started. */
export interface Invocation {
  runner: Runner
  cwd: string
  /** The arguments, except those that only choose how a run is watched or reported. */
  args: string[]
  nodeArgs: string[]
  env: Record<string, string>
  /** The package script that starts it so, if one does. */
  script: string | undefined
  /** What a message calls it, such as "`npm run test:e2e`". */
  label: string
}

export interface RunnerAnswers {
  runners: Runner[]
  runs: Run[]
  unchecked: Unchecked[]
}

/** A way of starting the runner that could not be checked. */
export interface Unchecked extends Pick<Invocation, 'runner' | 'cwd' | 'label'> {
  /** A clause, with no full stop. */
  reason: string
}

export interface Run {
  invocation: Invocation
  configFile: string | undefined
  /** The arguments that pick test files by name. */
  filters: string[]
  /** A config that lists no projects counts as one project. */
  projects: RunnerProject[]
}

export interface RunnerProject {
  /** Empty if it has none. */
  name: string
  /** The folder that its paths start from. */
  root: string
  /** The file that holds its options. For Jest it may be package.json. */
  configFile: string | undefined
  /** The files, a package's included, that run before each test file and can use `expect`. */
  setupFiles: string[]
  /** What runs where there is no `expect` yet: `globalSetup`, and Jest's `setupFiles`. */
  earlyFiles: string[]
  /** Whether tests get `expect` without an import. */
  globals: boolean
  isBrowser: boolean
  /** The test files that the command would run, without type tests. */
  testFiles: string[]
  /** Each gives a new specifier as `specifier.replace(new RegExp(pattern), replacement)`. */
  aliases: { pattern: string; replacement: string }[]
  /** Where it looks for tests, and for which names. */
  search: { folders: string[]; globs: string[]; regexes: string[] }
  /** Those of the question's `candidates` that it would take for tests. */
  wouldCollect: string[]
  /** Jest's transforms, by the pattern of their files. */
  transforms: { pattern: string; module: string }[]
  /** The extensions that Jest loads as ES modules, whatever package.json says. */
  moduleExtensions: string[]
}

/** What a child process is handed. */
export interface Question {
  args: string[]
  /** Files that need not exist. */
  candidates: string[]
  limitMs: number
}

export type Answer = Omit<Run, 'invocation'>
export type Reply<Given> = Given | { failure: string; timedOut: boolean }

/** What the probe saw when it ran in place of a project's tests. There is one for each environment. */
export interface Probe extends Pick<RunnerProject, 'name' | 'setupFiles' | 'testFiles'> {
  /** Undefined if the probe's own test did not run. */
  seen: Seen | undefined
  /** What the runner reported, with the stack. */
  error: string | undefined
}

/** What a test finds once the setup files and their hooks have run. */
export interface Seen {
  /** The names on `expect(value)`. */
  direct: string[]
  /** The functions on `expect` itself. */
  asymmetric: string[]
  hasGlobalExpect: boolean
}
