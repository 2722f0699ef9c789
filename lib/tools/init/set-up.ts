import ts from 'typescript'
import { COMPANION_NAME, planCompanion } from '../generate/companion.js'
import { absolute } from '../project/paths.js'
import { loadProject } from '../project/project.js'
import { readText } from '../project/read-text.js'
import { UserError } from '../project/user-error.js'
import { writeAtomically } from '../project/write-atomically.js'
import { transformInstall, transformOptions } from './jest-transform.js'
import { checkCommands, missingPackages } from './next-steps.js'
import { readSituation, type Situation } from './situation.js'
import { createStarter, existingSetup } from './starter.js'
import type { Report } from './step.js'
import { createCompilerConfig, includeFiles } from './wire-compiler.js'
import { wireRunner } from './wire-runner.js'

const NO_TRANSFORM = 'Jest needs a transform to run TypeScript, and none is set up.'

/** Does whatever part of the set-up is not done yet. Gives the commands that check the result. */
export function setUp(cwd: string, report: Report): string[] {
  const situation = readSituation(cwd)
  const { language, isModule, runner, config, project } = situation
  const transform = transformOptions(situation)
  assertSafe(situation, transform !== undefined)
  const names = [
    language === 'ts' ? 'TypeScript' : 'JavaScript',
    isModule ? 'ES modules' : 'CommonJS',
    runner === 'jest' ? 'Jest' : 'Vitest',
  ]
  report({ kind: 'found', text: names.join(', ') })

  const { setup, files } = existingSetup(situation) ?? createStarter(situation, report)
  wireRunner(situation, setup, transform ?? {}, report)
  const configFile = config?.file ?? createCompilerConfig(situation, report)
  includeFiles(configFile, files, report)
  if (language === 'js') {
    const isReferenced = project.configs.some(({ file }) => file === configFile)
    writeCompanion(isReferenced && project.configFile ? project.configFile : configFile, configFile, report)
  }

  const missing = missingPackages(situation)
  if (missing.length > 0) {
    report({
      kind: 'to-do',
      text: 'Install what the new files import:',
      code: [`npm install --save-dev ${missing.join(' ')}`],
    })
  }
  if (!transform) {
    report({
      kind: 'to-do',
      text: `${NO_TRANSFORM} Install one, and init will add it:`,
      code: [transformInstall(situation.root), 'npx matchwright init'],
    })
  }
  return checkCommands(situation, configFile)
}

/** Stops before the first write, where a run would break the tests or could not finish. */
function assertSafe({ root, language, project }: Situation, hasTransform: boolean): void {
  const tests = hasTransform
    ? []
    : ts.sys.readDirectory(root, undefined, ['**/node_modules'], ['**/*.test.*', '**/*.spec.*'])
  if (tests.some((file) => /\.[cm]?jsx?$/.test(file))) {
    throw new UserError(
      `${NO_TRANSFORM} A setup file in TypeScript would break the tests that you have, so nothing was changed. Run \`${transformInstall(root)}\`, and then init again.`,
    )
  }
  // It refuses a file of that name that is the user's own.
  if (language === 'js' && readText(absolute(project.root, COMPANION_NAME)) !== undefined)
    planCompanion(project)
}

function writeCompanion(projectFile: string, configFile: string, report: Report): void {
  const { file, text, status, warnings } = planCompanion(loadProject({ project: projectFile }))
  if (status === 'missing' || status === 'stale') {
    writeAtomically(file, text)
    report({ kind: status === 'missing' ? 'created' : 'updated', file, text: "the matchers' types" })
    for (const warning of warnings) report({ kind: 'warning', text: warning })
  }
  if (status !== 'not-needed') includeFiles(configFile, [file], report)
}
