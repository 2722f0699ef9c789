// Picks the first of the candidates that the runner would collect, unless a later one suits the project better.
import { includedOf } from '../project/inclusion.js'
import { absolute, ancestors, isInside, relative } from '../project/paths.js'
import type { Run } from '../runner/answers.js'
import type { Candidates, Layout } from './candidates.js'
import type { Situation } from './situation.js'

type Wish = (file: string) => boolean

/** `collected` is the candidates that the run would take for tests, and `anywhere` those that any run would. */
export function chooseLayout(
  situation: Situation,
  candidates: Candidates,
  run: Run,
  collected: ReadonlySet<string>,
  anywhere: ReadonlySet<string>,
): Layout | undefined {
  const { config, builds, isConfigBuild } = situation
  const tests = candidates.tests.filter((file) => collected.has(file))
  const supports = candidates.supports.filter(
    ({ matchers = '', setup }) => !anywhere.has(matchers) && !anywhere.has(setup),
  )
  const allSetups = supports.map(({ setup }) => setup)
  const files = [...tests, ...allSetups]
  const checked = config && !isConfigBuild ? includedOf(config, files) : files
  const built = builds.flatMap((build) => includedOf(build, files))
  const rootDir = rootDirOf(situation)
  const isInRootDir: Wish = (file) => rootDir === undefined || isInside(rootDir, file)
  const needsNoEdit: Wish[] = [(file) => checked.includes(file), (file) => !built.includes(file)]

  const setups = narrow(allSetups, [isInRootDir, ...needsNoEdit])
  const setupBeside = (test: string): string | undefined =>
    setups.find((setup) => absolute(setup, '..') === absolute(test, '..'))
  const [test] = narrow(tests, [
    isInRootDir,
    (file) => passesFilters(run, file),
    ...needsNoEdit,
    (file) => setupBeside(file) !== undefined,
  ])
  const support = test && supports.find(({ setup }) => setup === (setupBeside(test) ?? setups[0]))
  return support ? { ...support, test } : undefined
}

/** Filters by each wish in turn, and skips a wish that no file meets. */
function narrow(files: string[], wishes: Wish[]): string[] {
  return wishes.reduce((left, wish) => (left.some(wish) ? left.filter(wish) : left), files)
}

/** A filter that names a file stands for a glob of its folder. */
function passesFilters({ filters, invocation }: Run, file: string): boolean {
  const folders = filters.map((filter) =>
    filter.replaceAll('\\', '/').replace(/^\.\/|[^/]*\.[cm]?[jt]sx?$/g, ''),
  )
  return folders.length === 0 || folders.some((folder) => relative(invocation.cwd, file).includes(folder))
}

/** The config's root folder. A file outside it is an error, or shifts the paths of everything that the config emits. */
function rootDirOf({ config, options, isConfigBuild, buildsTests }: Situation): string | undefined {
  if (!config || isConfigBuild) return undefined
  const { fileNames } = config.parsed
  if (options.rootDir || !buildsTests || !fileNames[0]) return options.rootDir
  return ancestors(fileNames[0])
    .slice(1)
    .find((folder) => fileNames.every((file) => isInside(folder, file)))
}
