// The ways in which a package's tests are run. Nothing here runs the user's code.
import { scriptCommand } from '../project/commands.js'
import { foldersInRepository, loadPackage, type Package, packageRootOf } from '../project/package.js'
import { ancestors, isInside, shown } from '../project/paths.js'
import { detectRunners, type Runner } from '../project/runner.js'
import type { Invocation } from './answers.js'
import { defaultConfigIn } from './config-files.js'
import { type Start, startsIn } from './scripts.js'

export type Planned = Invocation & Pick<Start, 'obstacle'>

export const RUNNER_TITLES: Record<Runner, string> = { vitest: 'Vitest', jest: 'Jest' }

/**
 * Those of the package itself, the `test` script first. If it says nothing of its own, those of the workspace
 * above it. Then the scripts of the packages that lie between it and `folders`.
 */
export function findInvocations(pkg: Package, folders: string[] = []): Planned[] {
  const runners = detectRunners(pkg.root)
  const own = declaredIn(pkg, runners)
  const main =
    own.length > 0 ? own : (declaredAbove(pkg, runners) ?? runners.map((runner) => bare(runner, pkg.root)))
  const below = [...new Set(folders.flatMap(ancestors))].filter(
    (folder) => folder !== pkg.root && isInside(pkg.root, folder),
  )
  const nested = below
    .filter((folder) => packageRootOf(folder) === folder)
    .flatMap((folder) => fromScripts(loadPackage(folder)))
  return distinct([...main, ...nested])
}

/** A runner that no script starts is started by hand, and takes the config that is there. */
export function declaredIn(pkg: Package, runners: Runner[]): Planned[] {
  const scripted = fromScripts(pkg)
  const byHand = runners.filter(
    (runner) => !scripted.some((start) => start.runner === runner) && defaultConfigIn(pkg.root, runner),
  )
  return [...scripted, ...byHand.map((runner) => bare(runner, pkg.root))]
}

/** Those of the nearest package above that has any. */
export function declaredAbove({ root }: Package, runners: Runner[]): Planned[] | undefined {
  for (const folder of foldersInRepository(root).slice(1)) {
    const found = packageRootOf(folder) === folder ? declaredIn(loadPackage(folder), runners) : []
    if (found.length > 0) return found
  }
  return undefined
}

function fromScripts(pkg: Package): Planned[] {
  const names = Object.keys(pkg.scripts).toSorted((a, b) => rankOf(a) - rankOf(b))
  return names.flatMap((script) =>
    startsIn(pkg, script).map((start) => ({
      ...start,
      script,
      label: `\`${scriptCommand(pkg, script)}\`${placed(pkg.root)}`,
    })),
  )
}

function rankOf(script: string): number {
  const rank = [/^test$/, /^test.?unit$/, /^test/].findIndex((name) => name.test(script))
  return rank < 0 ? 3 : rank
}

/** The runner, started with no arguments. */
export function bare(runner: Runner, cwd: string): Invocation {
  return {
    runner,
    cwd,
    args: [],
    nodeArgs: [],
    env: {},
    script: undefined,
    label: RUNNER_TITLES[runner] + placed(cwd),
  }
}

function placed(folder: string): string {
  return shown(folder) === '.' ? '' : ` in ${shown(folder)}`
}

function distinct(invocations: Planned[]): Planned[] {
  const keys = invocations.map(({ runner, cwd, args, nodeArgs, env, obstacle }) =>
    JSON.stringify([runner, cwd, args, nodeArgs, env, obstacle]),
  )
  return invocations.filter((_, index) => keys.indexOf(keys[index] ?? '') === index)
}
