// Commands for the user to run, in their own package manager.
import fs from 'node:fs'
import { dependsOn, type Package } from './package.js'
import { findPackage } from './packages.js'
import { relative, shown } from './paths.js'
import { commandsIn } from './shell.js'

const EXEC = { npm: 'npx', pnpm: 'pnpm exec', yarn: 'yarn', bun: 'bunx' }
const ADD = {
  npm: 'npm install --save-dev',
  pnpm: 'pnpm add --save-dev',
  yarn: 'yarn add --dev',
  bun: 'bun add --dev',
}

/** Runs the command of an installed package. */
export function execCommand({ manager }: Package, command: string): string {
  return `${EXEC[manager]} ${command}`
}

export function scriptCommand({ manager }: Package, script: string): string {
  // `bun test` is Bun's own runner.
  return script === 'test' && manager !== 'bun' ? `${manager} test` : `${manager} run ${shellWord(script)}`
}

export function addCommand(pkg: Package, names: string[]): string {
  return [ADD[pkg.manager], ...workspaceRootFlag(pkg), ...names].join(' ')
}

/** pnpm and Yarn 1 refuse to add to the root of a workspace without it. */
function workspaceRootFlag(pkg: Package): string[] {
  if (pkg.manager === 'pnpm') return fs.existsSync(`${pkg.root}/pnpm-workspace.yaml`) ? ['-w'] : []
  return isYarn1(pkg) && pkg.manifest.workspaces ? ['-W'] : []
}

function isYarn1({ manager, root, manifest }: Package): boolean {
  if (manager !== 'yarn' || process.versions.pnp) return false
  const { packageManager } = manifest
  return typeof packageManager === 'string'
    ? packageManager.startsWith('yarn@1.')
    : !fs.existsSync(`${root}/.yarnrc.yml`)
}

/** The name alone would fetch whatever a registry has under it, which is not this package. */
export function addMatchwrightCommand(pkg: Package): string {
  if (dependsOn(pkg, 'matchwright')) return `${pkg.manager} install`
  return addCommand(pkg, ['path/to/matchwright.tgz'])
}

/** Installs what package.json asks for, with as few copies as it allows. */
export function dedupeCommand(pkg: Package): string {
  const { manager } = pkg
  if (manager === 'bun' || isYarn1(pkg)) return `${manager} install`
  return isWindows() ? `${manager} dedupe` : `${manager} install && ${manager} dedupe`
}

/** The package's own type check. Failing that, the compiler on `configFile`, installed first if need be. */
export function typeCheckCommands(pkg: Package, configFile: string | undefined): string[] {
  const script = typeCheckScript(pkg, configFile)
  if (script !== undefined) return [scriptCommand(pkg, script)]
  const config = configFile === undefined ? 'tsconfig.json' : relative(pkg.root, configFile)
  const flags = `--noEmit${config === 'tsconfig.json' ? '' : ` -p ${shellWord(config)}`}`
  if (findPackage(pkg.root, 'vue-tsc')) return [execCommand(pkg, `vue-tsc ${flags}`)]
  const install = findPackage(pkg.root, 'typescript') ? [] : [addCommand(pkg, ['typescript'])]
  return [...install, execCommand(pkg, `tsc ${flags}`)]
}

const CHECKER = /^(?:tsc|tsgo|vue-tsc|svelte-check|glint)$/
const NAMED_FOR_TYPES = /^(?:(?:check|lint|test)[:-]?(?:types?|tsc?)|type[:-]?check|types?|tsc)$/i

/** A script that ends, is no build, and is not aimed at some other config. */
function typeCheckScript({ root, scripts }: Package, configFile: string | undefined): string | undefined {
  const config = configFile && relative(root, configFile)
  const isOtherConfig = (word: string): boolean =>
    config !== undefined &&
    /config.*\.json$/.test(word) &&
    ![config, 'tsconfig.json'].includes(word.replace(/^\.\//, ''))
  const names = Object.keys(scripts).filter((name) => {
    const commands = commandsIn(scripts[name] ?? '')
    const words = commands.flat()
    if (words.includes('--watch') || words.includes('-w')) return false
    if (words.some(isOtherConfig) && !words.includes(config ?? '')) return false
    if (NAMED_FOR_TYPES.test(name)) return true
    const last = commands.at(-1) ?? []
    return (
      CHECKER.test(last[0] ?? '') &&
      (last[0] === 'svelte-check' || (commands.length === 1 && last.includes('--noEmit')))
    )
  })
  return names.find((name) => /check/i.test(name)) ?? names[0]
}

/** Double quotes are the only kind that both cmd and PowerShell know. */
export function shellWord(text: string): string {
  if (/^[\w./:@=-]+$/.test(text)) return text
  return isWindows() ? `"${text.replaceAll('"', '""')}"` : `'${text.replaceAll("'", "'\\''")}'`
}

/** The lines that run `command` in `folder`, and leave the user where they were. */
export function inFolder(folder: string, command: string): string[] {
  const route = shown(folder)
  if (route === '.') return [command]
  return isWindows()
    ? [`pushd ${shellWord(route.replaceAll('/', '\\'))}`, command, 'popd']
    : [`(cd ${shellWord(route)} && ${command})`]
}

/** The commands for it must work in cmd, which has no subshells, and in Windows PowerShell, which has no `&&`. */
export function isWindows(): boolean {
  return process.platform === 'win32'
}
