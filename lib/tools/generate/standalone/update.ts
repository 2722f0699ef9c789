// One run of `generate --standalone`.
import { factsOf, findRegistrations, type Host, type Registration } from '../../analysis/index.js'
import { loadPackage, type Package } from '../../project/package.js'
import { absolute, DECLARATION_FILE, isFile, relative, shown } from '../../project/paths.js'
import { at } from '../../project/place.js'
import { loadProject, type Project, type ProjectLocation } from '../../project/project.js'
import { UserError } from '../../project/user-error.js'
import { type Members, writeMembers } from '../assertion-interface.js'
import { warnOfUnread } from '../companion.js'
import { analysisOptions, type Compilation, compile } from '../compilation.js'
import { findRelevantFiles } from '../relevant-files.js'
import { applyChanges, type Change, planChanges, readEarlierOutput } from './folder.js'
import { byHost } from './hosts.js'
import { entryTargets, forUsers, inSource, isInstalledForUsers, matches } from './published.js'
import { render } from './render.js'

export interface StandaloneRequest extends ProjectLocation {
  /** The folder to write, relative to `cwd`. */
  standalone: string
  /** Write nothing. */
  check?: boolean | undefined
}

export interface StandaloneOutcome {
  /** Each host's file, with the names that it declares. */
  entries: { file: string; names: string[] }[]
  /** What was changed or, in a check, what would be. */
  changes: Change[]
  warnings: string[]
  /** What the author has left to do. */
  nextStep: string | undefined
}

export function updateStandalone(request: StandaloneRequest): StandaloneOutcome {
  const { cwd = process.cwd(), standalone, check } = request
  if (standalone.trim() === '') throw new UserError('Give --standalone a folder, such as types.')
  const folder = absolute(cwd, standalone)
  const earlier = readEarlierOutput(folder)
  const project = withoutOutput(loadProject(request), [...earlier.keys()])
  const pkg = loadPackage(project.root)
  const relevant = findRelevantFiles(project, analysisOptions(project.options))
  const compilation = compile(project, relevant, `${folder}/shared-matchers.d.ts`)

  const all = inSource(pkg, compilation, findRegistrations(compilation.program))
  const published = forUsers(pkg, compilation, all)
  const registrations = published.length > 0 ? published : all
  const hosts = [...byHost(pkg, folder, registrations)].map(([host, own]) => ({
    host,
    members: membersFor(host, own, pkg, compilation),
    exportsExpect: own.some((registration) => exportsExpect(compilation, registration)),
  }))
  const files = render(hosts)
  const warnings = [
    ...warnOfUnread(compilation, registrations, [...files.values()].join('')),
    ...hosts.flatMap(({ members }) => members.warnings),
  ]
  if (hosts.every(({ members }) => members.written.length === 0)) {
    throw new UserError([whyNothing(registrations, hosts.length), ...new Set(warnings)].join('\n'))
  }
  if (published.length === 0) warnings.push(...all.slice(0, 1).map((first) => at(first, ONLY_IN_TESTS)))

  const changes = planChanges(folder, earlier, files)
  if (!check) applyChanges(changes)
  const entries = hosts.map(({ host, members }) => ({
    file: `${folder}/${host}.d.ts`,
    names: members.written.map(({ name }) => name),
  }))
  const nextStep = howToExport(
    pkg,
    entries.map(({ file }) => file),
  )
  return { entries, changes, warnings: [...new Set(warnings)], nextStep }
}

const ONLY_IN_TESTS =
  "Only the package's tests register matchers, so those are the ones declared. Its users must register them too."

/**
 * Removes earlier output from the project's files. A .d.mts hides the .mjs beside it from a config, so that is put
 * back.
 */
function withoutOutput(project: Project, output: string[]): Project {
  const fileNames = project.fileNames.flatMap((file) => {
    if (!output.includes(file)) return file
    return [file.replace(/\.d\.([cm]?)ts$/, '.$1js')].filter(isFile)
  })
  return { ...project, fileNames: [...new Set(fileNames)] }
}

function membersFor(
  host: Host,
  registrations: Registration[],
  pkg: Package,
  compilation: Compilation,
): Members {
  const imports = [...compilation.relevant.imports].filter((name) => isInstalledForUsers(pkg, host, name))
  const relevant = { ...compilation.relevant, imports: new Set(imports) }
  return writeMembers({ ...compilation, relevant, isStandalone: true }, registrations, [host])
}

function exportsExpect({ program }: Compilation, { call }: Registration): boolean {
  const checker = program.getTypeChecker()
  const module = checker.getModuleOf(call.getSourceFile())
  return module !== undefined && checker.getExportsOfModule(module).some(({ name }) => name === 'expect')
}

function whyNothing([first]: Registration[], hostCount: number): string {
  if (!first) {
    return 'Found no matchers to declare. Does the config take in the entry that calls expect.extend?'
  }
  return hostCount === 0 && first.host
    ? at(first, `${factsOf(first.host).title} cannot be typed by a declaration file.`)
    : 'None of the registered matchers can be declared.'
}

/** Users get a declaration file only if an entry point names it, or if it lies beside the entry's code. */
function howToExport(pkg: Package, files: string[]): string | undefined {
  const stemOf = (file: string): string => file.replace(DECLARATION_FILE, '').replace(/\.[cm]?js$/, '')
  const targets = entryTargets(pkg).map(stemOf)
  const unnamed = files.filter((file) => !targets.some((target) => matches(target, stemOf(file))))
  if (unnamed.length === 0) return undefined
  const conditions = unnamed.map((file) => `"types": "./${relative(pkg.root, file)}"`)
  return `In the "exports" of ${shown(`${pkg.root}/package.json`)}, give each runner's entry its file: ${conditions.join(', ')}.`
}
