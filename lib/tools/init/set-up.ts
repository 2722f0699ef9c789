// Does whatever part of the set-up is not done yet, and keeps it only if it works.
import type { Session } from '../changes/session.js'
import { execCommand } from '../project/commands.js'
import { loadPackage, type Package, packageRootOf } from '../project/package.js'
import { parseFile } from '../project/parse.js'
import { absolute, isInside, JAVASCRIPT_FILE, shown } from '../project/paths.js'
import { UserError } from '../project/user-error.js'
import type { Run } from '../runner/answers.js'
import { RUNNER_TITLES } from '../runner/invocations.js'
import { carryOut } from './carry-out.js'
import { NO_TRANSFORM, obstacleToTypeScript, transformInstall, transformOptions } from './jest-transform.js'
import { OTHER_HOSTS_PAGE, otherHostsOf, stepsFor } from './other-hosts.js'
import type { Outcome } from './outcome.js'
import { noteOnOwnMatchers } from './own-matchers.js'
import { askAbout, planRuns, usesOwnRunner } from './runs.js'
import { inJavaScript, readSituation, readSources } from './situation.js'
import { existingSetup, placeStarter } from './starter.js'

interface Settings extends Session {
  /** False runs none of the project's code. */
  mayRun: boolean
}

export async function setUp(cwd: string, session: Settings): Promise<Outcome> {
  if (!packageRootOf(cwd))
    throw new UserError('There is no package.json in this folder or above it. Run `npm init` first.')
  const pkg = loadPackage(cwd)
  // Parsing the file reports any syntax error in it.
  parseFile(`${pkg.root}/package.json`)

  const others = otherHostsOf(pkg)
  const [other] = others
  if (other && !usesOwnRunner(pkg, others)) {
    const sources = readSources(pkg)
    return withNotes(stepsFor(pkg, other, sources.language), noteOnOwnMatchers(pkg, sources))
  }

  const plans = planRuns(pkg)
  const title = RUNNER_TITLES[plans[0].runner]
  session.progress.step(`Asking ${title}`)
  const asked = await askAbout(plans, session.mayRun)
  const isAsked = !asked.notAsked && !asked.failure
  const found = readSituation(pkg, asked.runs)
  const existing = existingSetup(found, asked.runs)
  const obstacle = existing === undefined ? obstacleToTypeScript(found, asked.runs[0]) : undefined
  const situation = obstacle ? inJavaScript(found) : found
  const placement = existing === undefined ? await placeStarter(situation, asked.runs, isAsked) : undefined
  const setup = existing ?? placement?.layout.setup
  if (setup === undefined) {
    const member = memberOf(pkg, asked.runs[0])
    if (member)
      return withNotes(await setUp(member, session), [
        `The tests of ${title} are all in other packages, so init set up ${shown(member)}. Run it in any other that needs matchers.`,
      ])
    if (other) return stepsFor(pkg, other, situation.language)
    throw new UserError(
      `${title} would collect no new test in ${shown(pkg.root)}, so nothing was changed. Widen its pattern for test files, or run \`${execCommand(pkg, 'matchwright init --no-run')}\` and list the new test yourself.`,
    )
  }

  const loads = ({ projects }: Run): boolean => projects.some(({ setupFiles }) => setupFiles.includes(setup))
  const runs: [Run, ...Run[]] = placement?.runs ?? [asked.runs.find(loads) ?? asked.runs[0]]
  const extra = transformOptions(situation, runs[0])
  if (!extra && situation.tests.some((file) => JAVASCRIPT_FILE.test(file))) {
    throw new UserError(
      `${NO_TRANSFORM} A setup file in TypeScript would break the tests that you have, so nothing was changed. Run \`${transformInstall(pkg)}\`, and then init again.`,
    )
  }
  const plan = { situation, setup, layout: placement?.layout, runs, extra: extra ?? {}, isAsked }
  const setupFiles = asked.runs.flatMap(({ projects }) => projects).flatMap((project) => project.setupFiles)
  const ownMatchers = noteOnOwnMatchers(pkg, found, setupFiles)
  const result = await carryOut(plan, { ...session, asked, hasTransform: extra !== undefined })
  if (result.changes.length === 0) return withNotes(result, ownMatchers)
  const beside = others.filter(({ name }) => name !== 'expect' && name !== 'bun').map((host) => host.title)
  const unregistered = `The matcher is not registered on the expect of ${beside.join(' or ')}. ${OTHER_HOSTS_PAGE} shows how.`
  return withNotes(result, [obstacle ?? [], beside.length > 0 ? unregistered : [], ownMatchers].flat())
}

/** The first package inside this one that the runner treats as a project. */
function memberOf({ root }: Package, { projects }: Run): string | undefined {
  return projects
    .flatMap(({ root: folder, testFiles }) => [
      ...testFiles.slice(0, 1).map((file) => absolute(file, '..')),
      folder,
    ])
    .map(packageRootOf)
    .find((folder) => folder !== undefined && folder !== root && isInside(root, folder))
}

function withNotes(outcome: Outcome, notes: string[]): Outcome {
  return { ...outcome, notes: [...outcome.notes, ...notes] }
}
