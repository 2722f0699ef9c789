// The compiler configs that the package's own scripts check with.
import { isTestFile } from '../analysis/index.js'
import { type Config, readConfig } from '../project/config.js'
import type { Package } from '../project/package.js'
import { absolute, isFile } from '../project/paths.js'
import type { Project } from '../project/project.js'
import { commandsIn } from '../project/shell.js'

const COMPILER = /^(?:tsc|tsgo|vue-tsc)$/

/**
 * The project's configs, plus those that a script names and that have tests. A config that no script checks, such as a
 * shared base, is dropped if a script's config has all of its tests.
 */
export function configsInUse({ configs, configFile }: Project, { root, scripts }: Package): Config[] {
  const targets = Object.values(scripts)
    .flatMap((script) => commandsIn(script))
    .filter((words) => words.some((word) => COMPILER.test(word)))
    .flatMap((words) => {
      const named = words.filter(
        (word, index) => word.endsWith('.json') || ['-p', '--project'].includes(words[index - 1] ?? ''),
      )
      return named.length > 0 ? named.map((word) => word.replace(/^--project=/, '')) : ['.']
    })
    .map((path) => absolute(root, path, path.endsWith('.json') ? '' : 'tsconfig.json'))
  const testsOf = ({ parsed }: Config): string[] => parsed.fileNames.filter((file) => isTestFile(file, ''))
  const scripted = [...new Set(targets)]
    .filter((file) => isFile(file) && !configs.some((config) => config.file === file))
    .map(readConfig)
    .filter((config) => testsOf(config).length > 0)

  const covered = new Set(scripted.flatMap(testsOf))
  const isReplaced = (config: Config): boolean =>
    ![config.file, configFile].some((file) => file && targets.includes(file)) &&
    testsOf(config).length > 0 &&
    testsOf(config).every((file) => covered.has(file))
  return [...configs.filter((config) => !isReplaced(config)), ...scripted]
}
