// What package.json says that a package's users get, and which of the project's files that comes from.
import {
  familyOf,
  type Host,
  HOSTS,
  ImportGraph,
  isTestFile,
  type Registration,
} from '../../analysis/index.js'
import { type Package, stringsIn } from '../../project/package.js'
import { absolute, DECLARATION_FILE, isInside, relative, SOURCE_FILE } from '../../project/paths.js'
import type { Compilation } from '../compilation.js'

const OUTPUT_FOLDER = /^(?:dist|build|out|coverage)\//
const FOR_DEVELOPMENT =
  /(?:^|\/)(?:__\w+__|tests?|specs?|e2e|examples?|bench(?:marks?)?|scripts|\.\w+)\/|(?:^|\/)(?:(?:jest|vitest|tests?)[.-]setup|setup-?tests?)\.\w+$/i
/** The folder names that may differ between a source file's path and that of its build output. */
const LAYOUT = /^(?:(?:src|source|lib|dist|build|out|cjs|esm?|mjs|types)\/)+/

/** Every file that the package's entry points name, code and types alike. A pattern keeps its `*`. */
export function entryTargets({ root, manifest }: Package): string[] {
  const fields = ['exports', 'main', 'module', 'types', 'typings', 'typesVersions']
  const targets = fields.flatMap((field) => stringsIn(manifest[field]))
  return (targets.length > 0 ? targets : ['index.js']).map((target) => absolute(root, target))
}

/**
 * The registrations that run when a user loads an entry point. Only the build knows for certain which source became
 * which entry, so this goes by name: dist/vitest.js comes from src/vitest.ts.
 */
export function reachedFromEntries(
  pkg: Package,
  compilation: Compilation,
  registrations: Registration[],
): Registration[] {
  const { program, relevant } = compilation
  const outputs = outputFolders(compilation)
  const nameOf = (file: string): string =>
    relative(outputs.find((folder) => isInside(folder, file)) ?? pkg.root, file)
      .replace(LAYOUT, '')
      .replace(/(?:\/index)?(?:\.d)?\.[cm]?[jt]sx?$/, '')
  const sources = relevant.files.filter((file) => SOURCE_FILE.test(file) && !DECLARATION_FILE.test(file))
  const shipped = sources.filter((file) => !isForDevelopment(pkg, file))
  const entries = entryTargets(pkg)
    .map(nameOf)
    .flatMap((name) => {
      const exact = (name.includes('*') ? shipped : sources).filter((file) => matches(name, nameOf(file)))
      // A bundler puts src/entries/vitest.ts at dist/vitest.js.
      return exact.length > 0 ? exact : shipped.filter((file) => nameOf(file).endsWith(`/${name}`))
    })
  const { files } = new ImportGraph(program.getCompilerOptions()).loadedBy(entries)
  return registrations.filter(({ file }) => files.has(file))
}

/** Leaves out what a build made, unless nothing else registers. A bundle repeats the matchers without their types. */
export function inSource(pkg: Package, compilation: Compilation, all: Registration[]): Registration[] {
  const outputs = outputFolders(compilation)
  const own = all.filter(
    ({ file }) =>
      !OUTPUT_FOLDER.test(relative(pkg.root, file)) && !outputs.some((folder) => isInside(folder, file)),
  )
  return own.length > 0 ? own : all
}

/** Leaves out what only the package's own tests register. */
export function forUsers(pkg: Package, compilation: Compilation, all: Registration[]): Registration[] {
  const reached = reachedFromEntries(pkg, compilation, all)
  return all.filter(
    (registration) =>
      reached.includes(registration) ||
      !isForDevelopment(pkg, registration.file, registration.call.getSourceFile().text),
  )
}

/**
 * Whether the users of `host` will have the types of this import. A type from any other package is copied, since an
 * import that does not resolve is silently `any`.
 */
export function isInstalledForUsers(pkg: Package, host: Host, specifier: string): boolean {
  const name = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/')
  if (name === 'matchwright') return false
  const otherHost = HOSTS.find(({ packages }) => packages.includes(name))
  if (otherHost) return otherHost.family === familyOf(host)
  const types = `@types/${name.replace(/^@(.*)\//, '$1__')}`
  const lacksTypes = isListed(pkg, 'devDependencies', types) && !isListed(pkg, 'dependencies', types)
  return isListed(pkg, 'peerDependencies', name) || (isListed(pkg, 'dependencies', name) && !lacksTypes)
}

export function isListed({ manifest }: Package, field: string, name: string): boolean {
  return Object.keys(manifest[field] ?? {}).includes(name)
}

function isForDevelopment({ root }: Package, file: string, text = ''): boolean {
  return FOR_DEVELOPMENT.test(relative(root, file)) || isTestFile(file, text)
}

function outputFolders({ project }: Compilation): string[] {
  return project.configs
    .flatMap(({ parsed: { options } }) => [options.outDir ?? [], options.declarationDir ?? []].flat())
    .filter((folder) => !isInside(folder, project.root))
}

/** `pattern` may have one `*`, as a target in "exports" may. */
export function matches(pattern: string, name: string): boolean {
  const [start = '', end] = pattern.split('*')
  return end === undefined ? name === start : name.startsWith(start) && name.endsWith(end)
}
