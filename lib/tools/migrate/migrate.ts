// Moves hand-written declarations into the definitions, and keeps the result only if it works.
import type { Changes } from '../changes/changes.js'
import { format } from '../changes/format.js'
import { describeLeftErrors, prove, type Trial } from '../changes/prove.js'
import type { Session } from '../changes/session.js'
import { planCompanion } from '../generate/companion.js'
import { addMatchwrightCommand } from '../project/commands.js'
import { loadPackage, type Package, packageRootOf } from '../project/package.js'
import { findPackage, versionAt } from '../project/packages.js'
import { absolute, isFolder, shown } from '../project/paths.js'
import { describeDiagnostic } from '../project/place.js'
import { loadProject, type ProjectLocation } from '../project/project.js'
import { readText } from '../project/read-text.js'
import { UserError } from '../project/user-error.js'
import type { Run } from '../runner/answers.js'
import { askRunners } from '../runner/ask.js'
import { RUNNER_TITLES } from '../runner/invocations.js'
import { placeCompanion } from './connection/companion.js'
import { type Outcome, outcomeOf } from './outcome.js'
import { findSources } from './reading/sources.js'
import { type Survey, surveyProject } from './reading/survey.js'
import { settle } from './settle.js'

export interface Request extends ProjectLocation {
  /** False runs none of the project's code. */
  mayRun: boolean
  /** `session.changes` must then be a dry run too. */
  isDryRun: boolean
}

export async function migrateProject(request: Request, { changes, progress }: Session): Promise<Outcome> {
  const pkg = packageAt(request)
  const sources = findSources(pkg, request)
  const survey = surveyProject(pkg, sources)
  const placement = placeCompanion(survey)
  const today = planCompanion(survey.project, placement.file)
  progress.step('Trying the changes')
  const settled = settle({ survey, placement, today })
  const { draft, errors } = settled
  const outcome = outcomeOf(survey, today, settled, sources.innerPackages)
  if (draft.changes.made.length === 0) return outcome

  if (request.isDryRun) {
    copy(draft.changes, changes)
    const [error] = errors.added
    const failure =
      error && `The changes would add a compiler error. ${describeDiagnostic(error, draft.configFile ?? '')}`
    return {
      ...outcome,
      changes: changes.made,
      failure,
      notes: [...outcome.notes, ...describeLeftErrors(errors)],
    }
  }

  const asked = await askRunners(pkg, { run: request.mayRun })
  copy(draft.changes, changes)
  progress.step('Formatting')
  const generated = draft.companion ? [draft.companion.file, draft.companion.map.file] : []
  const unformatted = await format(pkg, changes, generated, request.mayRun)
  const isRestyled = changes.made.some(({ file }) => changes.read(file) !== draft.changes.read(file))
  if (draft.companion && isRestyled) refreshCompanion(draft.companion.file, draft.configFile, pkg, changes)
  const test = testOf(survey, asked.runs)
  const configFiles = configsToCheck(draft.configFile, survey, changes)
  const proof = await prove({ pkg, changes, configFiles, runs: asked.runs, test }, progress)
  if (proof.problem) {
    changes.restore()
    return { ...outcome, failure: proof.problem }
  }

  const { passedIn } = proof
  const notRun = !request.mayRun
    ? 'since --no-run forbids that'
    : test
      ? `since ${shown(test.file)} did not pass before the changes either`
      : (asked.unchecked.map(({ label, reason }) => `since ${label} could not be asked: ${reason}`)[0] ??
        'since Vitest or Jest runs none that names a matcher')
  return {
    ...outcome,
    changes: changes.made,
    checked: [
      ...(configFiles.length > 0 ? ['The compiler reports no new error.'] : []),
      ...(passedIn && test
        ? [`${RUNNER_TITLES[passedIn.invocation.runner]} passes ${shown(test.file)}.`]
        : []),
    ],
    unchecked: [
      ...(configFiles.length > 0 ? [] : ['the types, since the project has no tsconfig.json.']),
      ...(passedIn ? [] : [`the tests, ${notRun}.`]),
      ...unformatted.map((name) => `the formatting, since --no-run forbids loading the config of ${name}.`),
    ],
    notes: [...outcome.notes, ...describeLeftErrors(proof)],
  }
}

function packageAt({ cwd = process.cwd(), project = '.' }: ProjectLocation): Package {
  const named = absolute(cwd, project)
  const root = packageRootOf(isFolder(named) ? named : absolute(named, '..'))
  if (!root)
    throw new UserError(
      'There is no package.json in this folder or above it. Run migrate in the package that has the matchers.',
    )
  const pkg = loadPackage(root)
  if (!findPackage(root, 'matchwright'))
    throw new UserError(
      `The new types need Matchwright in this project. Run \`${addMatchwrightCommand(pkg)}\`, and then migrate again.`,
    )
  const compiler = findPackage(root, 'typescript')
  const version = compiler ? versionAt(compiler) : ''
  if (/^(?:[0-4]|5\.[0-3])\./.test(version))
    throw new UserError(
      `TypeScript ${version} cannot read Matchwright's types. Update it to 5.4 or later, and then migrate again.`,
    )
  return pkg
}

function copy(from: Changes, to: Changes): void {
  for (const { file, purpose } of from.made) {
    const text = from.read(file)
    if (text === undefined) to.remove(file, purpose)
    else to.write(file, text, purpose)
  }
}

/** The formatter may have moved the definitions, or rewrapped their docs. */
function refreshCompanion(
  file: string,
  configFile: string | undefined,
  { root }: Package,
  changes: Changes,
): void {
  if (!changes.made.some((change) => change.file === file)) return
  const { text, map } = planCompanion(loadProject({ cwd: root, project: configFile }), file)
  changes.write(file, text, '')
  if (map.text !== undefined) changes.write(map.file, map.text, '')
}

/** The smallest test that calls a matcher. Where ts-jest checks types, it shows that the new ones are found there. */
function testOf({ matchers }: Survey, runs: Run[]): Trial['test'] {
  const tests = runs.flatMap((run) =>
    run.projects.flatMap(({ testFiles }) =>
      testFiles.map((file) => ({ file, run, text: readText(file) ?? '' })),
    ),
  )
  const [test] = tests
    .filter(({ text }) =>
      matchers.some(({ name, definitions }) => definitions.length > 0 && text.includes(`.${name}(`)),
    )
    .toSorted((a, b) => a.text.length - b.text.length)
  return test && { file: test.file, runs: [test.run] }
}

function configsToCheck(configFile: string | undefined, { project }: Survey, changes: Changes): string[] {
  const changed = changes.made.map(({ file }) => file)
  const touched = project.configs.filter(({ file, parsed }) =>
    [file, ...parsed.fileNames].some((each) => changed.includes(each)),
  )
  const isNew = configFile !== undefined && configFile !== project.configFile
  const files = [...(isNew ? [configFile] : []), ...touched.map(({ file }) => file)]
  return files.length > 0 || configFile === undefined ? files : [configFile]
}
