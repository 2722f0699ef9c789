// Runs the checks in order. A finding about types that makes no call fail is marked as a note.
import type { CheckInput } from '../failures/index.js'
import { explainedBy, type Finding, groupBy } from '../finding.js'
import { checkFailedSetup } from './run-time/failed-setup.js'
import { checkGlobalsOff } from './run-time/globals-off.js'
import { checkMissingSetup } from './run-time/missing-setup.js'
import { checkNestedSet } from './run-time/nested-set.js'
import { checkPackEntries } from './run-time/pack-entries.js'
import { checkResultsAsBooleans } from './run-time/result-as-boolean.js'
import { checkRunnerVersion } from './run-time/runner-version.js'
import { checkStrayMembers } from './run-time/stray-members.js'
import { checkTakenNames } from './run-time/taken-names.js'
import { checkUnawaitedImports } from './run-time/unawaited-import.js'
import { checkUnawaitedMatchers } from './run-time/unawaited-matcher.js'
import { checkUnloaded } from './run-time/unloaded.js'
import { checkUnregistered } from './run-time/unregistered.js'
import { checkAsymmetric } from './types/asymmetric.js'
import { checkCircular } from './types/circular.js'
import { checkCompanion } from './types/companion.js'
import { checkCompilerErrors, checkUnusedDirectives } from './types/compiler-errors.js'
import { checkCopies } from './types/copies.js'
import { checkGlobalExpect } from './types/global-expect.js'
import { checkHiddenFiles } from './types/hidden-files.js'
import { checkOurInterface } from './types/our-interface.js'
import { checkPackageTypes } from './types/package-types.js'
import { checkPlaywrightPack } from './types/playwright-pack.js'
import { checkScope } from './types/scope.js'
import { checkSignatures } from './types/signatures.js'
import { checkTargets } from './types/targets.js'
import { checkTypeParameters } from './types/type-parameters.js'
import { checkTypesOption } from './types/types-option.js'
import { checkUncheckedDefinitions } from './types/unchecked-definitions.js'
import { checkUndeclared } from './types/undeclared.js'
import { checkUnimported } from './types/unimported.js'
import { checkUnseenFiles } from './types/unseen-files.js'

/** `explained` holds the matchers whose missing types an earlier check has accounted for. */
type Check = (input: CheckInput, explained: ReadonlySet<string>) => Finding[]

/** Faults that keep a whole set from being registered, or every test from running. */
const BLOCKERS = [checkNestedSet, checkStrayMembers, checkMissingSetup, checkPackEntries]

/** The checks for why a matcher has no type, from the most specific cause to the least. */
const TYPE_CHECKS: Check[] = [
  checkHiddenFiles,
  checkScope,
  checkOurInterface,
  checkCircular,
  checkUncheckedDefinitions,
  checkTypesOption,
  checkGlobalExpect,
  checkUnseenFiles,
  checkTypeParameters,
  checkUnimported,
  checkTargets,
  checkCopies,
  checkPlaywrightPack,
  checkPackageTypes,
  checkUndeclared,
  checkSignatures,
  checkAsymmetric,
]

/** Between them, the first two account for every call whose matcher is not registered. */
const RUN_TIME_CHECKS = [checkUnregistered, checkUnloaded, checkUnawaitedImports, checkTakenNames]

/** Mistakes that stand alone, whatever else is wrong. */
const OTHER_CHECKS = [
  checkUnusedDirectives,
  checkUnawaitedMatchers,
  checkResultsAsBooleans,
  checkRunnerVersion,
]

export function runChecks(input: CheckInput): Finding[] {
  const failing = new Set(input.errors.map(({ name }) => name))
  const blockers = BLOCKERS.flatMap((check) => check(input))
  const findings = [
    ...checkFailedSetup(input),
    ...blockers,
    ...checkGlobalsOff(input),
    ...checkCompanion(input),
  ]
  for (const check of TYPE_CHECKS) {
    for (const finding of check(input, explainedBy(findings))) {
      const isNote = finding.isNote ?? !finding.explains?.some((name) => failing.has(name))
      findings.push({ ...finding, isNote })
    }
  }
  findings.push(
    ...checkCompilerErrors(
      input,
      findings.filter(({ isNote }) => !isNote),
    ),
  )
  // After a blocker, these checks would only report each matcher that it keeps from being registered.
  if (blockers.length === 0) findings.push(...RUN_TIME_CHECKS.flatMap((check) => check(input)))

  findings.push(...OTHER_CHECKS.flatMap((check) => check(input)))

  // Two configs or scripts that share a fault produce the same finding, which is reported once.
  const keyOf = ({ file, line, code, fix }: Finding): string => JSON.stringify([file, line, code, fix])
  const problemsFirst = findings.toSorted((a, b) => Number(a.isNote ?? false) - Number(b.isNote ?? false))
  return [...groupBy(problemsFirst, keyOf).values()].map(([first]) => first)
}
