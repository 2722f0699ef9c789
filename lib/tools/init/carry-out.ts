// Writes a plan, tries the result, and says how it went.
import { execCommand } from '../project/commands.js'
import { isInside } from '../project/paths.js'
import type { Progress } from '../project/progress.js'
import type { Run } from '../runner/answers.js'
import { RUNNER_TITLES } from '../runner/invocations.js'
import { SETUP_KEYS, setupEntry } from '../runner/setup-option.js'
import type { Changes } from './changes.js'
import { format } from './format.js'
import { needsModuleFlag, NO_TRANSFORM, transformInstall } from './jest-transform.js'
import { checkCommands, installCommands } from './next-steps.js'
import { emptyOutcome, type Outcome, type Step } from './outcome.js'
import { prove } from './prove.js'
import type { Runs } from './runs.js'
import type { Situation } from './situation.js'
import { type Plan, write } from './write.js'

interface Conditions {
  changes: Changes
  progress: Progress
  asked: Runs
  hasTransform: boolean
}

export async function carryOut(plan: Plan, conditions: Conditions): Promise<Outcome> {
  try {
    return await attempt(plan, conditions)
  } catch (error) {
    conditions.changes.restore()
    throw error
  }
}

async function attempt(plan: Plan, { changes, progress, asked, hasTransform }: Conditions): Promise<Outcome> {
  const {
    situation,
    layout,
    runs: [main],
  } = plan
  const base = emptyOutcome(describe(situation))
  const { configFile, warnings } = write(plan, changes)
  const install = installCommands(situation)
  const missing = missingSteps(situation, install, hasTransform)
  if (changes.made.length + changes.left.length + missing.length === 0) return base

  const giveUp = (failure: string): Outcome => {
    const toDo = [...changes.steps(execCommand(situation.pkg, 'matchwright generate')), ...missing]
    changes.restore()
    return { ...base, failure, toDo }
  }
  if (asked.failure) return giveUp(asked.failure)
  if (plan.isAsked && changes.left.length > 0)
    return giveUp('Init cannot make every edit safely, and the tests would fail without them.')
  if (plan.isAsked)
    await format(
      situation.pkg,
      changes.created().filter((file) => !file.endsWith('.d.ts')),
    )

  const notCompiled =
    install.length > 0
      ? 'a package is missing'
      : changes.left.length > 0
        ? 'an edit is left to do'
        : undefined
  const notRun = asked.notAsked ?? notCompiled ?? (hasTransform ? undefined : 'it has no transform')
  const flag = needsModuleFlag(situation, main, plan.extra)
  const trial = { plan, changes, configFile, known: asked.runs, needsModuleFlag: flag, notRun, notCompiled }
  const { problem, checked, unchecked, runs } = await prove(trial, progress)
  if (problem) return giveUp(problem)

  const now = runs.find(({ invocation }) => invocation === main.invocation)
  const isFilteredOut = Boolean(
    layout && now && !now.projects.some(({ testFiles }) => testFiles.includes(layout.test)),
  )
  const builtNote =
    'The build takes in your tests, so it takes in the new files too. Leave both out with "exclude" in its config.'
  return {
    ...base,
    changes: changes.made,
    checked,
    unchecked: [
      ...unchecked,
      ...asked.unchecked.map(({ label, reason }) => `what ${label} loads: ${reason}.`),
    ],
    notes: [
      ...warnings,
      ...(layout && situation.buildsTests ? [builtNote] : []),
      ...runs.flatMap((run) => noteOnUnwired(plan, run)),
    ],
    toDo: [...changes.left, ...missing],
    commands: checkCommands(situation, { run: main, isFilteredOut, needsModuleFlag: flag }, configFile),
  }
}

function describe({ language, isModule, runner }: Situation): string {
  return [
    language === 'ts' ? 'TypeScript' : 'JavaScript',
    isModule ? 'ES modules' : 'CommonJS',
    RUNNER_TITLES[runner],
  ].join(', ')
}

function missingSteps({ pkg }: Situation, install: string[], hasTransform: boolean): Step[] {
  const transform = {
    text: `${NO_TRANSFORM} Install one, and init will add it:`,
    code: [transformInstall(pkg), execCommand(pkg, 'matchwright init')],
  }
  return [
    ...(install.length > 0 ? [{ text: 'Install what the new files need:', code: install }] : []),
    ...(hasTransform ? [] : [transform]),
  ]
}

/** A second suite, such as one of end-to-end tests, is typed with the matcher and does not have it. */
function noteOnUnwired(
  { situation: { runner, pkg }, setup, runs: [main] }: Plan,
  { invocation, projects }: Run,
): string[] {
  const own = projects.filter(({ testFiles }) => testFiles.some((file) => isInside(pkg.root, file)))
  const [first] = own
  if (!first || invocation === main.invocation || invocation.script === undefined) return []
  if (own.some(({ setupFiles }) => setupFiles.includes(setup))) return []
  return [
    `${invocation.label} does not load the matchers. To use them there, add ${setupEntry(runner, first.root, setup)} to its ${SETUP_KEYS[runner].join('.')}.`,
  ]
}
