// Writes a plan, tries the result, and says how it went.
import { format } from '../changes/format.js'
import { describeLeftErrors, prove, type Trial } from '../changes/prove.js'
import type { Session } from '../changes/session.js'
import { execCommand } from '../project/commands.js'
import { readConfig } from '../project/config.js'
import { includedOf } from '../project/inclusion.js'
import { DECLARATION_FILE, isInside, shown } from '../project/paths.js'
import type { Run } from '../runner/answers.js'
import { RUNNER_TITLES } from '../runner/invocations.js'
import { SETUP_KEYS, setupEntry } from '../runner/setup-option.js'
import { stepsOf, type Work } from './by-hand.js'
import { MODULE_FLAG, needsModuleFlag, NO_TRANSFORM, transformInstall } from './jest-transform.js'
import { checkCommands, installCommands } from './next-steps.js'
import { emptyOutcome, type Outcome, type Step } from './outcome.js'
import type { Runs } from './runs.js'
import type { Situation } from './situation.js'
import { type Plan, write } from './write.js'

interface Conditions extends Session {
  mayRun: boolean
  asked: Runs
  hasTransform: boolean
}

const BUILT_NOTE =
  'The build takes in your tests, so it takes in the new files too. Leave both out with "exclude" in its config.'

export async function carryOut(plan: Plan, conditions: Conditions): Promise<Outcome> {
  const { changes, progress, asked, hasTransform, mayRun } = conditions
  const { situation, setup, layout } = plan
  const { pkg } = situation
  const [main] = plan.runs
  const base = emptyOutcome(describe(situation))
  const work: Work = { changes, left: [] }
  const { configFile, generated, notes } = write(plan, work)
  const install = installCommands(situation)
  const missing = missingSteps(situation, install, hasTransform)
  if (changes.made.length + work.left.length + missing.length === 0) return base

  const giveUp = (failure: string): Outcome => {
    const toDo = [...stepsOf(work, execCommand(pkg, 'matchwright generate')), ...missing]
    changes.restore()
    return { ...base, failure, toDo }
  }
  if (asked.failure) return giveUp(asked.failure)
  if (plan.isAsked && work.left.length > 0)
    return giveUp('Init cannot make every edit safely, and the tests would fail without them.')
  progress.step('Formatting')
  const unformatted = await format(pkg, changes, generated, mayRun)

  const notCompiled =
    install.length > 0 ? 'a package is missing' : work.left.length > 0 ? 'an edit is left to do' : undefined
  const notRun = asked.notAsked ?? notCompiled ?? (hasTransform ? undefined : 'it has no transform')
  const joined = notCompiled ? undefined : joinedBuild(situation, changes.created())
  if (joined) return giveUp(joined)
  // Where a script already runs tests, the new files must work with it as it is.
  const isScriptInUse = main.invocation.script !== undefined && situation.tests.length > 0
  const mayNeedFlag = !isScriptInUse && needsModuleFlag(situation, main, plan.extra)
  const trial: Trial = {
    pkg,
    changes,
    configFiles: notCompiled ? [] : [configFile, ...touchedConfigs(situation, work)],
    moreFiles: layout && [layout.test],
    runs: notRun ? [] : asked.runs,
    newFiles: [setup, ...(layout ? [layout.test] : [])],
    test: layout && !notRun ? { file: layout.test, runs: waysToRun(main, mayNeedFlag) } : undefined,
  }
  const proof = await prove(trial, progress)
  if (proof.problem) return giveUp(proof.problem)

  const now = proof.runs.find(({ invocation }) => invocation === main.invocation)
  const isFilteredOut = Boolean(
    layout && now && !now.projects.some(({ testFiles }) => testFiles.includes(layout.test)),
  )
  const needsFlag = mayNeedFlag && proof.passedIn !== main
  const { checked, unchecked } = coverageOf(plan, notRun, notCompiled)
  return {
    ...base,
    changes: changes.made,
    checked,
    unchecked: [
      ...unchecked,
      ...unformatted.map((name) => `that the files pass ${name}, since --no-run forbids loading its config.`),
      ...asked.unchecked.map(({ label, reason }) => `what ${label} loads: ${reason}.`),
    ],
    notes: [
      ...notes,
      ...describeLeftErrors(proof),
      ...(layout && situation.buildsTests ? [BUILT_NOTE] : []),
      ...proof.runs.flatMap((run) => noteOnUnwired(plan, run)),
    ],
    toDo: [...work.left, ...missing],
    commands: checkCommands(situation, { run: main, isFilteredOut, needsModuleFlag: needsFlag }, configFile),
  }
}

/**
 * The test is run first as the project's own script would run it. Only if that fails does Node get the flag that the
 * config seems to need.
 */
function waysToRun(run: Run, mayNeedFlag: boolean): Run[] {
  const { invocation } = run
  const flagged = { ...run, invocation: { ...invocation, nodeArgs: [...invocation.nodeArgs, MODULE_FLAG] } }
  return mayNeedFlag ? [run, flagged] : [run]
}

function joinedBuild({ builds }: Situation, created: string[]): string | undefined {
  for (const { file } of builds) {
    const joined = readConfig(file).parsed.fileNames.find(
      (name) => created.includes(name) && !DECLARATION_FILE.test(name),
    )
    if (joined) return `${shown(joined)} would join the build of ${shown(file)}.`
  }
  return undefined
}

function touchedConfigs({ config, project }: Situation, { changes }: Work): string[] {
  const files = changes.made.map(({ file }) => file)
  return [...(config ? [config] : []), ...project.configs]
    .filter((known) => includedOf(known, files).length > 0)
    .map(({ file }) => file)
}

/** `notRun` and `notCompiled` say why the runner or the compiler was not tried. */
function coverageOf(
  { situation, layout, setup }: Plan,
  notRun: string | undefined,
  notCompiled: string | undefined,
): Pick<Outcome, 'checked' | 'unchecked'> {
  const title = RUNNER_TITLES[situation.runner]
  const claim = layout ? `${title} finds and passes ${shown(layout.test)}` : `${title} loads ${shown(setup)}`
  const seen = layout ? `${claim}.` : `${title} loads its config, and all that it did before.`
  return {
    checked: [...(notRun ? [] : [seen]), ...(notCompiled ? [] : ['The compiler reports no new error.'])],
    unchecked: [
      ...(notRun ? [`that ${claim}, since ${notRun}.`] : []),
      ...(notCompiled ? [`the types, since ${notCompiled}.`] : []),
    ],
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

/** Warns that a second suite, such as one of end-to-end tests, has the matcher's type but does not register it. */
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
