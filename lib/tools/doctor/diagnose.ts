import { isTestFile, namesOf } from '../analysis/index.js'
import { loadPackage } from '../project/package.js'
import { absolute } from '../project/paths.js'
import type { Progress } from '../project/progress.js'
import { loadProject, type ProjectLocation } from '../project/project.js'
import { askRunners } from '../runner/ask.js'
import { findCauses } from './causes.js'
import { examine } from './examine.js'
import { filesOnDisk } from './files-on-disk.js'
import type { Finding } from './finding.js'
import { configsInUse } from './scripted-configs.js'
import { withSymptoms } from './symptoms/index.js'
import { listUnchecked } from './unchecked.js'
import { loadViews } from './views.js'

export interface Request extends ProjectLocation {
  /** False keeps the runner from being asked, since that runs its config. */
  run?: boolean | undefined
}

export interface Diagnosis {
  findings: Finding[]
  /** How many matchers the project registers. */
  matchers: number
  /** What could not be checked, each as a sentence. */
  skipped: string[]
}

export async function diagnose(
  { run = true, ...location }: Request,
  progress?: Progress,
): Promise<Diagnosis> {
  const found = loadProject(location)
  // With no config to say otherwise, the packages and projects inside this folder are not part of it.
  const project = found.configFile ? found : { ...found, fileNames: filesOnDisk(found) }
  const pkg = loadPackage(project.root)
  const folders = project.fileNames.filter((file) => isTestFile(file, '')).map((file) => absolute(file, '..'))

  // The runner answers in a process of its own while the compiler reads.
  const asking = askRunners(pkg, { run, folders: [...new Set(folders)] })
  const isNamed = location.project !== undefined
  const views = loadViews(project, isNamed ? project.configs : configsInUse(project, pkg))
  progress?.step('Waiting for the test runner to load its config')
  const answers = await asking

  progress?.step('Checking the matchers and their calls')
  const examination = withSymptoms(examine({ project, pkg, isNamed }, views, answers))
  return {
    findings: findCauses(examination),
    matchers: namesOf(examination.registrations.flatMap(({ matchers }) => matchers)).length,
    skipped: listUnchecked(examination),
  }
}
