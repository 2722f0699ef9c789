// The formatters that a project uses, and the arguments with which each rewrites files.
import { findFiles } from '../project/find-files.js'
import { dependsOn, foldersInRepository, loadPackage, type Package } from '../project/package.js'
import { findCommand, readManifest } from '../project/packages.js'
import { readText } from '../project/read-text.js'
import { commandsOfScript } from '../runner/scripts.js'

export interface Formatter {
  command: string
  cwd: string
  /** The arguments for Node, which come before the files. */
  args: string[]
}

interface Tool {
  name: string
  command: string
  /** How a script uses it to format. */
  usage: RegExp
  /** The arguments of each run that it needs. */
  runs: string[][]
}

const tool = (name: string, usage: RegExp, ...runs: string[]): Tool => ({
  name,
  command: name.replace(/.*\//, ''),
  usage,
  runs: runs.map((run) => run.split(' ')),
})

const FORMATTERS = [
  // `check` also sorts the imports. It runs apart, so that a file which fails a lint rule is still formatted.
  tool(
    '@biomejs/biome',
    /\bbiome (?:format|check|ci)\b/,
    'format --write',
    'check --write --linter-enabled=false',
  ),
  tool('dprint', /\bdprint\b/, 'fmt'),
  tool('oxfmt', /\boxfmt\b/, '--write'),
  tool('prettier', /\bprettier\b/, '--write --ignore-unknown'),
]

/** A project with no formatter often has layout rules in its linter. */
const LINTERS = [
  tool('standard', /\bstandard\b/, '--fix'),
  tool('xo', /\bxo\b/, '--fix'),
  tool('eslint', /\beslint\b/, '--fix --fix-type layout'),
]

/** The flags of a script that choose a style or a config. */
const STYLE_SWITCH =
  /^--(?:no-(?:semi|bracket-spacing|config|editorconfig)|(?:jsx-)?single-quote|use-tabs|bracket-same-line|space)$/
const STYLE_OPTION =
  /^(?:-c|--(?:config(?:-path|-precedence)?|ignore-path|plugin|(?:print|tab|line|indent)-width|trailing-commas?|arrow-parens|end-of-line|quote-(?:props|style)|indent-style|semicolons|object-wrap))(?:=|$)/

export function formattersOf({ root }: Package): Formatter[] {
  const packages = foldersInRepository(root).map(loadPackage)
  const scripted = packages.flatMap((pkg) =>
    Object.keys(pkg.scripts).flatMap((script) => commandsOfScript(pkg, script)),
  )
  const installed = (tools: Tool[]): (Formatter & { isScripted: boolean })[] =>
    tools.flatMap(({ name, command, usage, runs }) => {
      const use = scripted.find(({ words }) => usage.test(words.join(' ')))
      const cwd = use?.cwd ?? packages.find((owner) => dependsOn(owner, name))?.root
      const script = cwd && findCommand(cwd, name, command)
      if (!cwd || !script) return []
      const style = styleFlagsIn(use?.words ?? [])
      return runs.map((run) => ({ command, cwd, args: [script, ...run, ...style], isScripted: Boolean(use) }))
    })
  const formatters = installed(FORMATTERS)
  const found = formatters.length > 0 ? formatters : installed(LINTERS)
  // If two are installed, we use the one that a script runs, since its check is the one that must pass.
  return found.some(({ isScripted }) => isScripted) ? found.filter(({ isScripted }) => isScripted) : found
}

function styleFlagsIn(words: string[]): string[] {
  return words.flatMap((word, index) => {
    if (STYLE_SWITCH.test(word)) return [word]
    if (!STYLE_OPTION.test(word)) return []
    // Prettier's -c is --check.
    if (word === '-c' && words.some((other) => other.endsWith('prettier'))) return []
    return word.includes('=') ? [word] : words.slice(index, index + 2)
  })
}

/** Whether it may load a config or a plugin that is code, when it formats files in `folders`. */
export function runsProjectCode({ command, args }: Formatter, folders: string[]): boolean {
  if (command !== 'prettier' && command !== 'oxfmt') return command !== 'biome'
  const isCode = (config: string): boolean => /plugins|^\s*["']/.test(config)
  return (
    args.some((arg) => /^--(?:config|plugin)/.test(arg)) ||
    [...new Set(folders.flatMap(foldersInRepository))].some(
      (folder) =>
        isCode(JSON.stringify(readManifest(folder).prettier) ?? '') ||
        findFiles(folder, [`.${command}rc*`, `${command}.config.*`]).some(
          (file) => /\.[cm]?[jt]s$/.test(file) || isCode(readText(file) ?? ''),
        ),
    )
  )
}
