import { shown } from '../project/paths.js'
import { describePlace } from '../project/place.js'
import { loadProject, type ProjectLocation } from '../project/project.js'
import { checkAsymmetric } from './checks/asymmetric.js'
import { checkBuiltIns } from './checks/built-ins.js'
import { checkCompanion } from './checks/companion.js'
import { checkCopies } from './checks/copies.js'
import { checkHiddenFiles } from './checks/hidden-files.js'
import { checkNestedSet } from './checks/nested-set.js'
import { checkOurInterface } from './checks/our-interface.js'
import { checkPackNames } from './checks/pack-names.js'
import { checkScope } from './checks/scope.js'
import { checkSignatures } from './checks/signatures.js'
import { checkTargets } from './checks/targets.js'
import { checkTypeParameters } from './checks/type-parameters.js'
import { checkTypesOption } from './checks/types-option.js'
import { checkUnawaited } from './checks/unawaited.js'
import { checkUndeclared } from './checks/undeclared.js'
import { checkUnloaded } from './checks/unloaded.js'
import { checkUnregistered } from './checks/unregistered.js'
import { checkUnseenFiles } from './checks/unseen-files.js'
import { examine, type Examination } from './examine.js'
import type { Finding } from './finding.js'
import { namesOf } from '../analysis/index.js'
import { filesOnDisk } from './files-on-disk.js'

/** `explained` is the matchers whose missing types an earlier check has accounted for. */
type Check = (examination: Examination, explained: ReadonlySet<string>) => Finding[]

/** Why a matcher has no type, from the most exact cause to the least. */
const TYPE_CHECKS: Check[] = [
  checkHiddenFiles,
  checkScope,
  checkOurInterface,
  checkTypesOption,
  checkUnseenFiles,
  checkTypeParameters,
  checkTargets,
  checkCopies,
  checkUndeclared,
  checkSignatures,
  checkAsymmetric,
]

const RUN_TIME_CHECKS = [checkUnregistered, checkUnloaded, checkUnawaited, checkBuiltIns, checkPackNames]

export interface Diagnosis {
  findings: Finding[]
  /** How many matchers the project registers. */
  matchers: number
  /** What could not be checked, each as a sentence. */
  skipped: string[]
}

export function diagnose(location: ProjectLocation): Diagnosis {
  const found = loadProject(location)
  // With no config to say otherwise, the packages and projects inside this folder are not part of it.
  const project = found.configFile ? found : { ...found, fileNames: filesOnDisk(found) }
  const examination = examine(project, location.project !== undefined)
  const isChecked = examination.views.some((view) => view.isChecked)
  const nested = checkNestedSet(examination)
  const findings = [...nested, ...checkCompanion(examination)]
  for (const check of TYPE_CHECKS) {
    const more = check(examination, new Set(findings.flatMap(({ explains }) => explains ?? [])))
    findings.push(...more.map((finding) => (isChecked ? finding : { ...finding, isNote: true })))
  }
  // They would only report each member of a nested set as never registered.
  if (nested.length === 0) findings.push(...RUN_TIME_CHECKS.flatMap((check) => check(examination)))

  return {
    // Two configs that share a fault report it alike.
    findings: [...new Map(findings.map((finding) => [JSON.stringify(finding), finding])).values()],
    matchers: namesOf(examination.registrations.flatMap(({ matchers }) => matchers)).length,
    skipped: skippedIn(examination),
  }
}

function skippedIn({ views, runTime, project, registrations }: Examination): string[] {
  const scope = project.configFile ? shown(project.configFile) : 'the project'
  const unresolved = registrations.flatMap((registration) => registration.unresolved)
  return [
    ...(views.length === 0
      ? [
          `Types: ${scope} includes no file that uses expect. Include the tests, or name their config with --project.`,
        ]
      : []),
    ...(runTime.runners.length === 0 ? ['What the runner loads: neither Vitest nor Jest is installed.'] : []),
    ...(runTime.runners.length > 0 && !runTime.isComplete
      ? ['What the runner loads: its set-up cannot be read without running it.']
      : []),
    ...unresolved.map((set) => `The matchers at ${describePlace(set)}: ${set.reason}.`),
  ]
}
