// A registration that exists, and does not run before the tests that need it.
import { namesOf, obstacleTo, type Registration } from '../../../analysis/index.js'
import { placeOf } from '../../../project/place.js'
import { setupEntry } from '../../../runner/setup-option.js'
import type { CheckInput } from '../../failures/index.js'
import { isOn, statusOf, uncalledHolder, whyUnsure } from '../../failures/registration-status.js'
import type { UnregisteredCall } from '../../failures/unregistered-calls.js'
import { explainedBy, type Finding, groupBy } from '../../finding.js'
import { setupFix } from '../../fixes/runner.js'
import { isSeenToLoad } from '../../probes.js'
import { allLoadedBy, describeSuite, type Suite } from '../../suites.js'
import { type Fix, FIXES } from '../../wording/fixes.js'
import { checkUnawaitedImports } from './unawaited-import.js'

export function checkUnloaded(input: CheckInput): Finding[] {
  const late = explainedBy(checkUnawaitedImports(input))
  const calls = input.unregistered.flatMap((call) => {
    const registration = registrationFor(input, call)
    return registration && !late.has(call.name) ? { ...call, registration } : []
  })
  const findings = [...groupBy(calls, ({ suite }) => suite).values()].flatMap((inSuite) =>
    [...groupBy(inSuite, ({ registration }) => registration.file).values()].map((group) =>
      explain(input, group[0], group[0].registration, namesOf(group)),
    ),
  )
  return [
    ...findings,
    ...forgotten(input).filter(({ file }) => !findings.some((finding) => finding.file === file)),
  ]
}

/** Where one of the user's files registers the matcher for this runner. A file that is not a test is preferred. */
export function registrationFor(
  { registrations, testFiles }: CheckInput,
  { name, suite }: UnregisteredCall,
): Registration | undefined {
  const own = registrations.filter(
    (each) => isOn(suite.runner, each) && each.matchers.some((matcher) => matcher.name === name),
  )
  return (
    own.find(({ file }) => suite.setUp.files.has(file)) ??
    own.find(({ file }) => !testFiles.has(file)) ??
    own[0]
  )
}

function explain(
  input: CheckInput,
  { suite, node, expect, name }: UnregisteredCall,
  registration: Registration,
  names: string[],
): Finding {
  const { file, call } = registration
  const [place, facts] = [placeOf(call), { names, call: placeOf(node) }]
  const holder = uncalledHolder(
    input,
    registration,
    suite.graph.loadedBy([...suite.setupFiles, expect.file, file]),
  )
  if (holder)
    return {
      code: 'registration-not-called',
      facts: { ...facts, holder },
      ...place,
      fix: FIXES.callFunction(holder, expect.file),
    }
  // Only the probe can tell that a file which may be loaded registers nothing.
  if (suite.setUp.files.has(file)) {
    const fix = FIXES.runAlways(whyUnsure(input, registration, suite.setUp, name))
    return { code: 'registration-skipped', facts: { ...facts, suite: describeSuite(suite) }, ...place, fix }
  }
  if (input.testFiles.has(file))
    return { code: 'registered-in-other-test', facts, ...place, fix: FIXES.moveToSetup() }
  const runner = input.suites.length > 1 ? describeSuite(suite) : undefined
  return {
    code: 'registration-not-loaded',
    facts: { ...facts, suite: runner },
    ...place,
    fix: loadFix(suite, file),
  }
}

/**
 * Reports a file that is named like a setup file and registers matchers, but that nothing loads. A file with any other
 * name may be a library's entry.
 */
function forgotten(input: CheckInput): Finding[] {
  const { registrations, suites, project, answers } = input
  return registrations.flatMap((registration): Finding | [] => {
    const { file, call, matchers, host } = registration
    const own = suites.filter(({ runner }) => isOn(runner, registration))
    const [suite] = own
    if (!suite || own.some(({ setUp }) => setUp.files.has(file))) return []
    // A file that is loaded this early has no `expect` to call, so it ends the run.
    const early = own.find((each) => each.earlyFiles.includes(file) && !isSeenToLoad(each))
    if (early && !obstacleTo(call) && (early.runner === 'jest' || host !== 'vitest')) {
      return {
        code: 'setup-too-early',
        facts: {},
        ...placeOf(call),
        fix: loadFix(early, file),
      }
    }
    if (answers.unchecked.length > 0 || !/setup[^/]*$/i.test(file) || !project.fileNames.includes(file))
      return []
    const names = namesOf(matchers).filter((name) => own.every((each) => isNowhereIn(input, each, name)))
    if (names.length === 0) return []
    return {
      code: 'registration-not-loaded',
      facts: { names },
      ...placeOf(call),
      fix: loadFix(suite, file),
      isNote: true,
    }
  })
}

/** Whether neither the set-up nor any test of the suite registers the matcher. */
export function isNowhereIn(input: CheckInput, suite: Suite, name: string): boolean {
  const { isSure, reason } = statusOf(input, suite.runner, allLoadedBy(suite), name)
  return !isSure && !reason && !suite.probes.some(({ seen }) => seen?.direct.includes(name))
}

function loadFix(suite: Suite, file: string): Fix {
  return setupFix(suite, setupEntry(suite.runner, suite.root, file), {
    isMisplaced: suite.earlyFiles.includes(file),
  })
}
