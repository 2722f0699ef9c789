// Chooses the compiler config that covers the matchers, and finds the files that it leaves out.
import { formatOf } from '../../generate/header.js'
import { findFiles } from '../../project/find-files.js'
import { type Package, packageRootOf } from '../../project/package.js'
import { parseFile } from '../../project/parse.js'
import { absolute, isInside } from '../../project/paths.js'
import { loadProject, type Project, type ProjectLocation } from '../../project/project.js'
import { readText } from '../../project/read-text.js'
import { UserError } from '../../project/user-error.js'
import { MAY_DECLARE_MATCHERS } from './hand-written.js'

export interface Sources {
  project: Project
  /** The files that may register or declare matchers, and that the config does not list. */
  strays: string[]
  /** The packages inside this one that may register matchers of their own. */
  innerPackages: string[]
  /** Every compiler config of the package that can be read. */
  configFiles: string[]
}

const MAY_REGISTER = /[eE]xpect\s*\.\s*extend\s*\(/
const NOT_SOURCE = ['dist', 'build', 'out', 'coverage', 'vendor'].map((name) => `**/${name}`)

export function findSources(pkg: Package, location: ProjectLocation): Sources {
  const nearest = loadProject(location)
  const { outDir, declarationDir } = nearest.options
  const find = (pattern: string): string[] =>
    findFiles(pkg.root, [pattern], { ignore: NOT_SOURCE }).filter(
      (file) =>
        ![outDir, declarationDir].some((folder) => folder && folder !== pkg.root && isInside(folder, file)),
    )
  const ownerOf = (file: string): string => packageRootOf(absolute(file, '..')) ?? pkg.root
  const found = find('**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}').filter((file) => {
    const text = orSkipped(() => readText(file)) ?? ''
    return formatOf(text) === undefined && (MAY_REGISTER.test(text) || MAY_DECLARE_MATCHERS.test(text))
  })
  const relevant = found.filter((file) => ownerOf(file) === pkg.root)
  const innerPackages = [...new Set(found.map(ownerOf))].filter((folder) => folder !== pkg.root)
  const straysOf = ({ fileNames }: Project): string[] => relevant.filter((file) => !fileNames.includes(file))

  const mayChoose = location.project === undefined && straysOf(nearest).length > 0
  const configFiles = find('**/[jt]sconfig*.json').filter(
    (file) => ownerOf(file) === pkg.root && orSkipped(() => parseFile(file)),
  )
  const others = (mayChoose ? configFiles : [])
    // Lint and base configs include everything, but nobody type-checks with them.
    .filter((file) => !/(?:lint|base)[^/]*$/.test(file))
    .flatMap((file) => orSkipped(() => loadProject({ project: file })) ?? [])
  const project = others.reduce((a, b) => (straysOf(b).length < straysOf(a).length ? b : a), nearest)
  return { project, strays: straysOf(project), innerPackages, configFiles }
}

/** A file that the project's config does not ask for is no reason to stop, however broken it is. */
function orSkipped<Result>(read: () => Result): Result | undefined {
  try {
    return read()
  } catch (error) {
    if (error instanceof UserError) return undefined
    throw error
  }
}

/** An import may reach into a neighbouring package, which is not ours to edit. */
export function belongsTo(pkg: Package, project: Project, file: string): boolean {
  return (
    isInside(pkg.root, file) &&
    (packageRootOf(absolute(file, '..')) === pkg.root || project.fileNames.includes(file))
  )
}
