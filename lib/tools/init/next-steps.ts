import { findPackage } from '../project/packages.js'
import { relative } from '../project/paths.js'
import { readText } from '../project/read-text.js'
import { scriptsIn } from '../runner/find.js'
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

function testCommand(situation: Situation): string {
  const { root, runner } = situation
  const script = scriptsIn(root).test ?? ''
  if (runner === 'jest' && runsModules(situation) && !script.includes('--experimental-vm-modules')) {
    return 'npx --node-options=--experimental-vm-modules jest'
  }
  if (script.includes(runner)) return 'npm test'
  return runner === 'jest' ? 'npx jest' : 'npx vitest run'
}

/** Whether Jest is handed ES modules that no transform has turned into CommonJS. */
function runsModules({ root, language, isModule, runnerConfig }: Situation): boolean {
  const config = readText(runnerConfig?.file ?? `${root}/jest.config.js`) ?? ''
  if (language === 'ts') return /extensionsToTreatAsEsm|-esm\b|EsmPreset/.test(config)
  return isModule && babelConfigOf(root) === '' && !config.includes('@swc/jest')
}
