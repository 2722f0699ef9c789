// A registration that exists, and does not run before the tests that need it.
import { namesOf, type Registration } from '../../../analysis/index.js'
import { ts } from '../../../compiler/index.js'
import { shown } from '../../../project/paths.js'
import { placeOf } from '../../../project/place.js'
import { setupEntry } from '../../../runner/setup-option.js'
import { type Finding, type Fix, groupBy, namesAre, where } from '../../finding.js'
import { setupFix } from '../../fixes/runner.js'
import { allLoadedBy, describeSuite, type Suite } from '../../suites.js'
import type { Examination } from '../../symptoms/index.js'
import { isOn, provisionOf, uncalledHolder } from '../../symptoms/provision.js'
import type { UnmetCall } from '../../symptoms/unmet-calls.js'

export function checkUnloaded(examination: Examination): Finding[] {
  const calls = examination.unmet.flatMap((call) => {
    const registration = registrationFor(examination, call)
    return registration ? { ...call, registration } : []
  })
  const findings = [...groupBy(calls, ({ suite }) => suite).values()].flatMap((inSuite) =>
    [...groupBy(inSuite, ({ registration }) => registration.file).values()].map((group) =>
      explain(examination, group[0], group[0].registration, namesOf(group)),
    ),
  )
  return [
    ...findings,
    ...forgotten(examination).filter(({ file }) => !findings.some((finding) => finding.file === file)),
  ]
}

/** Where the matcher is registered for this runner: in a file of the user's, and best in one that is no test. */
export function registrationFor(
  { registrations, testFiles }: Examination,
  { name, suite }: UnmetCall,
): Registration | undefined {
  const own = registrations.filter(
    (each) => isOn(suite.runner, each) && each.matchers.some((matcher) => matcher.name === name),
  )
  return own.find(({ file }) => !testFiles.has(file)) ?? own[0]
}

function explain(
  examination: Examination,
  { suite, node, expect }: UnmetCall,
  registration: Registration,
  names: string[],
): Finding {
  const { file, call } = registration
  const lead = `${namesAre(names)} registered`
  const holder = uncalledHolder(
    examination,
    registration,
    suite.graph.loadedBy([...suite.setupFiles, expect.file, file]),
  )
  if (holder) {
    const cause = `${lead} in ${holder}(), which nothing calls before the test at ${where(node)}.`
    return {
      ...placeOf(call),
      cause,
      fix: `Call ${holder}() in a setup file, or at the top of ${shown(expect.file)}.`,
    }
  }
  if (examination.testFiles.has(file)) {
    const cause = `${lead} in this test file, and the test at ${where(node)} runs apart from it.`
    return { ...placeOf(call), cause, fix: 'Move the registration to a setup file.' }
  }
  const runner = examination.suites.length > 1 ? describeSuite(suite) : 'the runner'
  const cause = `${lead} here, but ${runner} does not load this file, so the call at ${where(node)} fails.`
  return { ...placeOf(call), cause, ...loadFix(suite, file) }
}

/** What a file named as a setup file registers, when nothing at all loads it. Any other may be a library's entry. */
function forgotten(examination: Examination): Finding[] {
  const { registrations, suites, project, answers } = examination
  return registrations.flatMap((registration) => {
    const { file, call, matchers, host } = registration
    const own = suites.filter(({ runner }) => isOn(runner, registration))
    const [suite] = own
    if (!suite || own.some(({ setUp }) => setUp.files.has(file))) return []
    // There it has no `expect` to call, and so ends the run.
    const early = own.find(({ earlyFiles }) => earlyFiles.includes(file))
    if (
      early &&
      !ts.findAncestor(call, ts.isFunctionLike) &&
      (early.runner === 'jest' || host !== 'vitest')
    ) {
      return {
        ...placeOf(call),
        cause: 'The runner loads this file before there is an expect.',
        ...loadFix(early, file),
      }
    }
    if (answers.unchecked.length > 0 || !/setup[^/]*$/i.test(file) || !project.fileNames.includes(file))
      return []
    const names = namesOf(matchers).filter((name) =>
      own.every((each) => {
        const { isCertain, doubt } = provisionOf(examination, each.runner, allLoadedBy(each), name)
        return !isCertain && !doubt
      }),
    )
    if (names.length === 0) return []
    const cause = `${namesAre(names)} registered here, but the runner does not load this file, so a call would fail.`
    return { ...placeOf(call), cause, ...loadFix(suite, file), isNote: true }
  })
}

function loadFix(suite: Suite, file: string): Fix {
  return setupFix(suite, setupEntry(suite.runner, suite.root, file), {
    isMisplaced: suite.earlyFiles.includes(file),
  })
}
