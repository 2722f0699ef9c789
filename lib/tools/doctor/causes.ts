// Runs the checks in order, and lets the symptoms decide which findings are problems.
import { checkAsymmetric } from './checks/types/asymmetric.js'
import { checkCircular } from './checks/types/circular.js'
import { checkCompanion } from './checks/types/companion.js'
import { checkCompilerErrors } from './checks/types/compiler-errors.js'
import { checkCopies } from './checks/types/copies.js'
import { checkGlobalExpect } from './checks/types/global-expect.js'
import { checkHiddenFiles } from './checks/types/hidden-files.js'
import { checkOurInterface } from './checks/types/our-interface.js'
import { checkPackageTypes } from './checks/types/package-types.js'
import { checkPlaywrightPack } from './checks/types/playwright-pack.js'
import { checkScope } from './checks/types/scope.js'
import { checkSignatures } from './checks/types/signatures.js'
import { checkTargets } from './checks/types/targets.js'
import { checkTypeParameters } from './checks/types/type-parameters.js'
import { checkTypesOption } from './checks/types/types-option.js'
import { checkUndeclared } from './checks/types/undeclared.js'
import { checkUnimported } from './checks/types/unimported.js'
import { checkUnseenFiles } from './checks/types/unseen-files.js'
import { checkGlobalsOff } from './checks/run-time/globals-off.js'
import { checkMissingSetup } from './checks/run-time/missing-setup.js'
import { checkNestedSet } from './checks/run-time/nested-set.js'
import { checkPackEntries } from './checks/run-time/pack-entries.js'
import { checkStrayMembers } from './checks/run-time/stray-members.js'
import { checkTakenNames } from './checks/run-time/taken-names.js'
import { checkUnawaited } from './checks/run-time/unawaited.js'
import { checkUnloaded } from './checks/run-time/unloaded.js'
import { checkUnregistered } from './checks/run-time/unregistered.js'
import { explainedBy, type Finding, groupBy } from './finding.js'
import type { Examination } from './symptoms/index.js'

/** `explained` is the matchers whose missing types an earlier check has accounted for. */
type Check = (examination: Examination, explained: ReadonlySet<string>) => Finding[]

/** Faults that keep a whole set from being registered, or every test from running. */
const BLOCKERS = [checkNestedSet, checkStrayMembers, checkMissingSetup, checkPackEntries]

/** Why a matcher has no type, from the most exact cause to the least. */
const TYPE_CHECKS: Check[] = [
  checkHiddenFiles,
  checkScope,
  checkOurInterface,
  checkCircular,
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

/** Between them, the first two account for every unmet call. */
const RUN_TIME_CHECKS = [checkUnregistered, checkUnloaded, checkUnawaited, checkTakenNames]

export function findCauses(examination: Examination): Finding[] {
  const failing = new Set(examination.errors.map(({ name }) => name))
  const blockers = BLOCKERS.flatMap((check) => check(examination))
  const findings = [...blockers, ...checkGlobalsOff(examination), ...checkCompanion(examination)]
  for (const check of TYPE_CHECKS) {
    for (const finding of check(examination, explainedBy(findings))) {
      const isNote = finding.isNote ?? !finding.explains?.some((name) => failing.has(name))
      findings.push({ ...finding, isNote })
    }
  }
  findings.push(
    ...checkCompilerErrors(
      examination,
      findings.filter(({ isNote }) => !isNote),
    ),
  )
  // They would only report each matcher that a blocker keeps from being registered.
  if (blockers.length === 0) findings.push(...RUN_TIME_CHECKS.flatMap((check) => check(examination)))

  // Two configs or two scripts that share a fault report it alike.
  const keyOf = ({ file, line, fix, code }: Finding): string => JSON.stringify([file, line, fix, code])
  const problemsFirst = findings.toSorted((a, b) => Number(a.isNote ?? false) - Number(b.isNote ?? false))
  return [...groupBy(problemsFirst, keyOf).values()].map(([first]) => first)
}
