// Finds the runner's command line in a package script.
import path from 'node:path'
import { foldersInRepository, type Package } from '../project/package.js'
import { absolute } from '../project/paths.js'
import { readText } from '../project/read-text.js'
import type { Runner } from '../project/runner.js'
import { commandsIn } from '../project/shell.js'
import type { Invocation } from './answers.js'
import { essentialArgs, runsTests } from './flags.js'

export interface Start extends Omit<Invocation, 'script' | 'label'> {
  /** Why the runner cannot be asked about this command, if it cannot. */
  obstacle?: string
}

export interface Command extends Pick<Start, 'cwd' | 'env'> {
  words: string[]
}

type Context = Pick<Start, 'cwd' | 'env'> & { callers: string[] }

const RUNNER = /(?:^|[\\/])(vitest|jest)(?:\.[cm]?js|\.cmd)?$/
const ASSIGNMENT = /^(\w+)=(.*)$/s
const SETS_VARIABLES = /^(?:env|cross-env|export)$/
const MANAGER = /^(?:npm|pnpm|yarn|bun)$/
/** Commands that start another command named in their arguments. Any other must put `--` before that command. */
const LAUNCHER = /^(?:npx|pnpx|bunx|npm|pnpm|yarn|bun|node|tsx|c8|nyc|dotenv|dotenvx|env-cmd|xvfb-run|time)$/
/** Commands whose arguments are whole scripts. */
const SHELL = /^(?:concurrently|conc|cross-env-shell|sh|bash)$/
const IN_OTHER_PACKAGES =
  /^(?:-[rFC]|--(?:recursive|filter|workspaces?|dir|cwd|prefix)(?:=.*)?|workspaces?|add|install|up|update)$/
/** Tools that write the runner's config themselves. */
const WRAPPERS: [command: RegExp, runner: Runner][] = [
  [
    /^(?:react-scripts|craco|react-app-rewired|rescripts|tsdx|dts|kcd-scripts|backstage-cli package) test\b/,
    'jest',
  ],
  [/^(?:vue-cli-service test:unit|wp-scripts test-unit-js)\b/, 'jest'],
  [/^ng test\b/, 'vitest'],
]

export function startsIn(pkg: Package, script: string): Start[] {
  return commandsOfScript(pkg, script).flatMap(startsOf)
}

/** The commands that a script finally runs, following the scripts and shells that it calls. */
export function commandsOfScript(pkg: Package, script: string): Command[] {
  const context = { cwd: pkg.root, env: variablesFromNpmrc(pkg), callers: [script] }
  return follow(pkg, commandsIn(pkg.scripts[script] ?? ''), context)
}

/** npm and pnpm hand this setting to every script. */
function variablesFromNpmrc({ root }: Package): Record<string, string> {
  const text = foldersInRepository(root)
    .map((folder) => readText(`${folder}/.npmrc`))
    .join('\n')
  const value = /^\s*node-options\s*=\s*(["']?)(.*?)\1\s*$/m.exec(text)?.[2]
  return value ? { NODE_OPTIONS: value } : {}
}

function follow(pkg: Package, commands: string[][], outer: Context): Command[] {
  let context = outer
  return commands.flatMap((written) => {
    // cmd's `set` takes all the rest as one assignment, spaces included.
    const isSet = /^set$/i.test(written[0] ?? '') && ASSIGNMENT.test(written[1] ?? '')
    const all = isSet ? [written.slice(1).join(' ')] : written
    const first = all.findIndex((word) => !ASSIGNMENT.test(word) && !SETS_VARIABLES.test(word))
    const words = first < 0 ? [] : all.slice(first)
    const env = { ...context.env, ...variablesIn(all.slice(0, all.length - words.length)) }
    if (words.length === 0) context = { ...context, env }
    else if (words[0] === 'cd')
      context = { ...context, cwd: absolute(context.cwd, words.slice(1).at(-1) ?? '.') }
    else return followOne(pkg, words, { ...context, env })
    return []
  })
}

function followOne(pkg: Package, words: string[], context: Context): Command[] {
  const { cwd, env, callers } = context
  const [program = '', ...rest] = words
  if (SHELL.test(program)) return rest.flatMap((script) => follow(pkg, commandsIn(script), context))

  if (MANAGER.test(program)) {
    const [name = '', ...extra] = rest.slice(
      rest.findIndex((word) => !/^(?:run|run-script|-s|--silent)$/.test(word)),
    )
    const isBunsOwn = program === 'bun' && rest[0] === 'test'
    if (Object.hasOwn(pkg.scripts, name) && !callers.includes(name) && cwd === pkg.root && !isBunsOwn) {
      if (extra.some((word) => /^--(?:workspaces?|prefix)\b/.test(word))) return []
      const commands = commandsIn(pkg.scripts[name] ?? '')
      commands.at(-1)?.push(...extra)
      return follow(pkg, commands, { ...context, callers: [...callers, name] })
    }
  }
  return [{ words, cwd, env }]
}

function startsOf({ words, cwd, env }: Command): Start[] {
  const [program = ''] = words
  const wrapper = WRAPPERS.find(([command]) => command.test(words.join(' ')))
  if (wrapper) {
    return [
      {
        runner: wrapper[1],
        cwd,
        env,
        args: [],
        nodeArgs: [],
        obstacle: `${program} writes the runner's config itself`,
      },
    ]
  }

  const at = words.findIndex((word) => RUNNER.test(word))
  const before = words.slice(0, at)
  if (at < 0 || !runsWord(words, at)) return []

  const runner = RUNNER.exec(words[at] ?? '')?.[1] === 'jest' ? 'jest' : 'vitest'
  const nodeArgs = before.includes('node') ? before.slice(before.indexOf('node') + 1) : []
  const written = words.slice(at + 1)
  if (!runsTests(runner, written) || [...nodeArgs, env.NODE_OPTIONS].join().includes('--inspect')) return []
  const args = essentialArgs(runner, written)
  const start = { runner, cwd, env: { ...env, ...variablesIn(before) }, args, nodeArgs } as const
  return [
    args.some((arg) => /\$\(|`/.test(arg))
      ? { ...start, obstacle: 'another command computes its arguments' }
      : start,
  ]
}

/** Whether the command runs the program that is its word number `at`, and does so in this package. */
export function runsWord(words: string[], at: number): boolean {
  const [program = ''] = words
  const before = words.slice(0, at)
  const isLaunched = at === 0 || before.at(-1) === '--' || LAUNCHER.test(path.basename(program))
  return isLaunched && !(MANAGER.test(program) && before.some((word) => IN_OTHER_PACKAGES.test(word)))
}

function variablesIn(words: string[]): Record<string, string> {
  const matches = words.map((word) => ASSIGNMENT.exec(word)).filter((match) => match !== null)
  return Object.fromEntries(matches.map(([, name = '', value = '']) => [name, value]))
}
