import { shown } from '../project/paths.js'
import type { Progress } from '../project/progress.js'
import type { Run } from '../runner/answers.js'
import { RUNNER_TITLES } from '../runner/invocations.js'
import { runTest } from '../runner/run-test.js'
import type { Changes } from './changes.js'
import { MODULE_FLAG } from './jest-transform.js'
import { compareRuns } from './prove-runs.js'
import { typeProblem } from './prove-types.js'
import type { Plan } from './write.js'

export interface Trial {
  plan: Plan
  changes: Changes
  configFile: string
  /** Every run that was asked about before the changes. */
  known: Run[]
  needsModuleFlag: boolean
  /** Why the runner cannot be tried, or the compiler, if so. */
  notRun: string | undefined
  notCompiled: string | undefined
}

export interface Proof {
  problem: string | undefined
  checked: string[]
  unchecked: string[]
  /** The runs as they are now, if the runner was asked. */
  runs: Run[]
}

export async function prove(trial: Trial, progress: Progress): Promise<Proof> {
  const { plan, changes, configFile, known, needsModuleFlag, notRun, notCompiled } = trial
  const {
    situation,
    setup,
    layout,
    runs: [main],
  } = plan
  const title = RUNNER_TITLES[situation.runner]
  const nodeArgs = [...main.invocation.nodeArgs, ...(needsModuleFlag ? [MODULE_FLAG] : [])]

  // The children work while this process compiles.
  const testing =
    layout && !notRun
      ? runTest({ ...main, invocation: { ...main.invocation, nodeArgs } }, layout.test)
      : undefined
  const comparing = notRun ? undefined : compareRuns(known, setup, layout?.test)
  progress.step('Checking the types')
  const typeError = notCompiled ? undefined : typeProblem(situation, configFile, layout?.test, changes)
  progress.step(`Waiting for ${title}`)
  const [failure, comparison] = await Promise.all([testing, comparing])

  const testName = layout && shown(layout.test)
  const unrun = layout ? `that ${title} finds and passes ${testName}` : `that ${title} loads ${shown(setup)}`
  return {
    problem:
      comparison?.problem ??
      (failure === undefined ? typeError : `${title} does not pass ${testName}: ${failure}.`),
    checked: [
      ...(notRun
        ? []
        : [
            layout
              ? `${title} finds and passes ${testName}.`
              : `${title} loads its config, and all that it did before.`,
          ]),
      ...(notCompiled ? [] : ['The compiler reports no new error.']),
    ],
    unchecked: [
      ...(notRun ? [`${unrun}, since ${notRun}.`] : []),
      ...(notCompiled ? [`the types, since ${notCompiled}.`] : []),
    ],
    runs: comparison?.runs ?? [],
  }
}
