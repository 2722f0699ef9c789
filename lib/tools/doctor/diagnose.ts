import { isTestFile, namesOf } from '../analysis/index.js'
import { loadPackage } from '../project/package.js'
import { absolute } from '../project/paths.js'
import type { Progress } from '../project/progress.js'
import { loadProject, type ProjectLocation } from '../project/project.js'
import { askRunners } from '../runner/ask.js'
import { probeRuns } from '../runner/probe.js'
import { runChecks } from './checks/index.js'
import { withFailures } from './failures/index.js'
import { filesOnDisk } from './files-on-disk.js'
import type { Finding } from './finding.js'
import { takeInventory } from './inventory.js'
import { attachProbes, type ProbedMatchers, probedMatchers } from './probes.js'
import { configsInUse } from './scripted-configs.js'
import { loadTsProjects } from './ts-projects.js'
import { listUnchecked } from './unchecked.js'

export interface Request extends ProjectLocation {
  /** If false, the runner is not asked, since asking runs its config. */
  run?: boolean | undefined
  /** If true, the runner also runs the setup files. */
  probe?: boolean | undefined
}

export interface Diagnosis {
  findings: Finding[]
  /** How many matchers the project registers. */
  matchers: number
  /** What could not be checked, each as a sentence. */
  unchecked: string[]
  /** The matchers that the probe saw. */
  probed: ProbedMatchers[]
}

export async function diagnose(
  { run = true, probe = false, ...location }: Request,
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
  const tsProjects = loadTsProjects(project, isNamed ? project.configs : configsInUse(project, pkg))
  progress?.step('Waiting for the test runner to load its config')
  const answers = await asking

  const inventory = takeInventory({ project, pkg, isNamed, isProbed: probe }, tsProjects, answers)
  let unprobed: string[] = []
  if (probe) {
    progress?.step('Running the setup files')
    const runs = [...new Set(inventory.suites.map((suite) => suite.run))]
    unprobed = attachProbes(inventory.suites, await probeRuns(runs))
  }

  progress?.step('Checking the matchers and their calls')
  const input = withFailures(inventory)
  const findings = runChecks(input)
  return {
    findings,
    matchers: namesOf(inventory.registrations.flatMap(({ matchers }) => matchers)).length,
    unchecked: [...new Set([...unprobed, ...listUnchecked(input, findings)])],
    probed: probedMatchers(inventory),
  }
}
