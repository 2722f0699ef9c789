// The compiler configs that the package's own scripts check with.
import { isTestFile } from '../analysis/index.js'
import { scriptedChecks } from '../changes/type-checks.js'
import { type Config, readConfig } from '../project/config.js'
import type { Package } from '../project/package.js'
import type { Project } from '../project/project.js'

/**
 * The project's configs, plus those that a script names and that have tests. A config that no script checks, such as a
 * shared base, is dropped if a script's config has all of its tests.
 */
export function configsInUse({ configs, configFile }: Project, pkg: Package): Config[] {
  const targets = scriptedChecks(pkg).map((check) => check.configFile)
  const testsOf = ({ parsed }: Config): string[] => parsed.fileNames.filter((file) => isTestFile(file, ''))
  const scripted = [...new Set(targets)]
    .filter((file) => !configs.some((config) => config.file === file))
    .map(readConfig)
    .filter((config) => testsOf(config).length > 0)

  const covered = new Set(scripted.flatMap(testsOf))
  const isReplaced = (config: Config): boolean =>
    ![config.file, configFile].some((file) => file && targets.includes(file)) &&
    testsOf(config).length > 0 &&
    testsOf(config).every((file) => covered.has(file))
  return [...configs.filter((config) => !isReplaced(config)), ...scripted]
}
