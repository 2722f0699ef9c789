// Where the companion file goes when the user names no place.
import path from 'node:path'
import type { Config } from '../project/config.js'
import { wouldInclude } from '../project/inclusion.js'
import { absolute, ancestors, isFile, isInside } from '../project/paths.js'
import type { Project } from '../project/project.js'
import type { RelevantFiles } from './relevant-files.js'

export const COMPANION_NAME = 'matchwright-env.d.ts'

/** The file that is there already, or else a place that the tests' config takes in, as near the root as may be. */
export function defaultLocation(
  project: Project,
  { generated, expectUsers }: Pick<RelevantFiles, 'generated' | 'expectUsers'>,
): string {
  const atRoot = absolute(project.root, COMPANION_NAME)
  if (isFile(atRoot)) return atRoot
  const isOwn = (file: string): boolean => belongsTo(project, absolute(file, '..'))
  const [existing, second] = generated.filter((file) => path.basename(file) === COMPANION_NAME && isOwn(file))
  if (existing) return second ? atRoot : existing

  const users = expectUsers.map(({ file }) => file)
  const configs = configsOfTests(project, users)
  const folders = new Set([
    ...[...new Set(users.map((file) => absolute(file, '..')))].flatMap((folder) =>
      ancestors(folder).reverse(),
    ),
    ...project.folders,
  ])
  const free = [project.root, ...folders]
    .map((folder) => absolute(folder, COMPANION_NAME))
    .filter((file) => isOwn(file) && !isFile(file))
  const takenInBy = (some: Config[]): string | undefined =>
    free.find((file) => some.every((config) => wouldInclude(config, file)))
  return takenInBy(configs) ?? takenInBy(configs.slice(0, 1)) ?? atRoot
}

/** The configs that list a file which uses `expect`, from the most such files to the fewest. */
function configsOfTests({ configs }: Project, users: string[]): Config[] {
  const tests = new Set(users)
  return configs
    .map((config) => ({ config, count: config.parsed.fileNames.filter((file) => tests.has(file)).length }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count)
    .map(({ config }) => config)
}

/** A package or a config below the root may have a companion file of its own, which is not ours to replace. */
function belongsTo({ root, configs }: Project, folder: string): boolean {
  const isApart = (inner: string): boolean =>
    ['package.json', 'tsconfig.json', 'jsconfig.json']
      .map((name) => `${inner}/${name}`)
      .some((file) => isFile(file) && !configs.some((config) => config.file === file))
  return (
    isInside(root, folder) &&
    !ancestors(folder).some((inner) => inner !== root && isInside(root, inner) && isApart(inner))
  )
}
