import { findPackage } from '../project/packages.js'
import { relative } from '../project/paths.js'
import { scriptsIn } from '../runner-config/find.js'
import { babelConfigOf } from './jest-transform.js'
import type { Situation } from './situation.js'

/** The packages that the new files need and cannot reach. */
export function missingPackages({ root, runner, host }: Situation): string[] {
  const needed = ['matchwright', runner, ...(host === 'jest-globals' ? ['@jest/globals'] : [])]
  return needed.filter((name) => !findPackage(root, name))
}

/** The commands that run the tests and the type check, from the package's folder. */
export function checkCommands(situation: Situation, configFile: string): string[] {
  const config = relative(situation.root, configFile)
  const project =
    config === 'tsconfig.json' ? '' : ` -p ${/^[\w./-]+$/.test(config) ? config : JSON.stringify(config)}`
  return [testCommand(situation), `npx tsc --noEmit${project}`]
}

function testCommand({ root, runner, language, isModule }: Situation): string {
  const script = scriptsIn(root).test ?? ''
  const isNativeModule = runner === 'jest' && language === 'js' && isModule && babelConfigOf(root) === ''
  if (isNativeModule && !script.includes('--experimental-vm-modules')) {
    return 'npx --node-options=--experimental-vm-modules jest'
  }
  if (script.includes(runner)) return 'npm test'
  return runner === 'jest' ? 'npx jest' : 'npx vitest run'
}
