import {
  addCommand,
  addMatchwrightCommand,
  execCommand,
  inFolder,
  isWindows,
  scriptCommand,
  shellWord,
  typeCheckCommands,
} from '../project/commands.js'
import { loadPackage } from '../project/package.js'
import { findCommand, findPackage } from '../project/packages.js'
import { relative } from '../project/paths.js'
import type { Run } from '../runner/answers.js'
import { configArgs } from '../runner/run-test.js'
import { MODULE_FLAG, peersOfTransform } from './jest-transform.js'
import type { Situation } from './situation.js'

/** The commands that install the packages that the new files need and cannot resolve. */
export function installCommands({ pkg, runner, host, language }: Situation): string[] {
  const needed = [
    runner,
    ...(host === 'jest-globals' ? ['@jest/globals'] : []),
    ...(runner === 'jest' && language === 'ts' ? peersOfTransform(pkg) : []),
  ]
  const missing = needed.filter((name) => !findPackage(pkg.root, name))
  return [
    ...(findPackage(pkg.root, 'matchwright') ? [] : [addMatchwrightCommand(pkg)]),
    ...(missing.length > 0 ? [addCommand(pkg, missing)] : []),
  ]
}

export interface TestCommand {
  run: Run
  /** Whether the script leaves the starter test out. */
  isFilteredOut: boolean
  needsModuleFlag: boolean
}

/** The commands that run the tests and the type check, from the user's working directory. */
export function checkCommands({ pkg }: Situation, test: TestCommand, configFile: string): string[] {
  return [
    ...inFolder(test.run.invocation.cwd, testCommand(test)),
    ...typeCheckCommands(pkg, configFile).flatMap((command) => inFolder(pkg.root, command)),
  ]
}

function testCommand({ run, isFilteredOut, needsModuleFlag }: TestCommand): string {
  const { runner, cwd, script } = run.invocation
  const pkg = loadPackage(cwd)
  if (
    script !== undefined &&
    pkg.root === cwd &&
    script in pkg.scripts &&
    !isFilteredOut &&
    !needsModuleFlag
  ) {
    return scriptCommand(pkg, script)
  }
  const args = configArgs(run).map(shellWord)
  const command = [runner === 'jest' ? 'jest' : 'vitest run', ...args].join(' ')
  if (!needsModuleFlag) return execCommand(pkg, command)
  if (pkg.manager === 'npm') return `npx --node-options=${MODULE_FLAG} ${command}`
  if (!isWindows()) return `NODE_OPTIONS=${MODULE_FLAG} ${execCommand(pkg, command)}`
  // cmd and PowerShell have no way in common to set a variable.
  const jest = relative(cwd, findCommand(cwd, 'jest') ?? `${cwd}/node_modules/jest/bin/jest.js`)
  return [pkg.manager === 'yarn' ? 'yarn node' : 'node', MODULE_FLAG, shellWord(jest), ...args].join(' ')
}
