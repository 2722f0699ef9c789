// Makes each of the runner's projects load the setup file.
import path from 'node:path'
import { ts } from '../compiler/index.js'
import { findFiles } from '../project/find-files.js'
import { parseFile } from '../project/parse.js'
import { absolute, isFile, isInPackage, isInside, SOURCE_FILE } from '../project/paths.js'
import { readText } from '../project/read-text.js'
import type { Run, RunnerProject } from '../runner/answers.js'
import { addToList } from '../runner/edit/add-to-list.js'
import { inlineObjectsOf, projectListsIn } from '../runner/edit/inline-projects.js'
import { optionObjectsIn } from '../runner/edit/option-objects.js'
import { appendProperties, type Insertion, lineEndOf, quote } from '../runner/edit/splice.js'
import { propertyOf, textOf, writtenAt } from '../runner/edit/syntax.js'
import { valuesOfFlag } from '../runner/flags.js'
import { SETUP_KEYS, setupEntry } from '../runner/setup-option.js'
import { cannotEdit, type Work } from './by-hand.js'
import { dialectOf, specifierOf } from './dialect.js'
import { linesOf, newRunnerConfig, type Options, setupOption } from './new-runner-config.js'
import type { Situation } from './situation.js'

export interface Wiring extends Work {
  situation: Situation
  setup: string
  /** More options for the config, which make it run TypeScript. */
  extra: Options
  /** Whether the runner described the projects itself, and will be asked again about the result. */
  isAsked: boolean
}

/** Where a project's options are written, or the folder in which it would find a config if it had one. */
type Home =
  { file: string; objects: ts.ObjectLiteralExpression[] } | { folder: string; base?: string | undefined }

const PURPOSE = 'loads the setup file'

/** Gives the file that now loads the setup file for `project`, or undefined if that is left to the user. */
export function wireProject(wiring: Wiring, run: Run, project: RunnerProject): string | undefined {
  const { situation, setup, extra, changes } = wiring
  const { runner } = situation
  const entry = setupEntry(runner, project.root, setup)
  const options = { ...extra, ...setupOption(runner, entry) }
  const home = homeOf(situation, run, project)
  if ('folder' in home) {
    const { file, text } = newRunnerConfig(runner, home.folder, options, {
      base: home.base,
      hasPlugin: getsPlugin(situation, run, project),
    })
    if (!changes.created().includes(file)) changes.create(file, text, PURPOSE)
    return file
  }

  const { file, objects } = home
  const lists =
    objects.length > 0 ? objects.map((object) => writtenAt(object, ...SETUP_KEYS[runner])) : [parseFile(file)]
  // The entry may already be there, from an edit for another project or command, or from the user.
  const isListed = lists.every((list) => list?.getText().includes(entry.replace(/^<rootDir>|^\./, '')))
  const isLoaded = isListed || project.setupFiles.includes(setup)
  if (isLoaded && Object.keys(extra).length === 0) return file

  const edits = objects.map((object) => editsOf(wiring, project, object, isLoaded ? undefined : entry))
  const purpose = [
    ...(isLoaded ? [] : [PURPOSE]),
    ...(Object.keys(extra).length > 0 ? ['runs TypeScript'] : []),
  ].join(', and ')
  if (edits.length > 0 && edits.every((edit) => edit !== undefined)) {
    // Two branches may share one list.
    const distinct = new Map(edits.flat().map((edit) => [JSON.stringify(edit), edit]))
    if (changes.edit(file, [...typesOfTestOption(file), ...distinct.values()], purpose)) return file
  }
  const importer = Object.keys(extra).length === 0 ? importFromSetupFile(wiring, project) : undefined
  if (importer) return importer

  const scope = project.name
    ? `its project "${project.name}"`
    : projectListsIn(file).length > 0
      ? "each of its projects, with the path from the project's root"
      : 'it'
  wiring.left.push({
    text: `${cannotEdit(file)} Add this to ${scope}, keeping any entries that it has:`,
    code: linesOf(isLoaded ? extra : options, file),
  })
  return undefined
}

/** Whether init creates the project's config, and can have it keep the types of JavaScript matchers current. */
export function getsPlugin(situation: Situation, run: Run, project: RunnerProject): boolean {
  const { runner, language, pkg, config, isConfigBuild } = situation
  if (runner !== 'vitest' || language !== 'js') return false
  // With no options, the plugin reads the compiler's config that is nearest to Vitest's root.
  const isNearest =
    !config || (!isConfigBuild && situation.project.configs.some(({ file }) => file === config.file))
  const home = homeOf(situation, run, project)
  return isNearest && 'folder' in home && home.folder === pkg.root
}

function homeOf({ runner, pkg }: Situation, run: Run, project: RunnerProject): Home {
  const { cwd, args } = run.invocation
  const [workspace] = findFiles(cwd, ['vitest.{workspace,projects}.*'])
  const listers = [
    ...(runner === 'vitest' && workspace ? [workspace] : []),
    ...(run.configFile ? [run.configFile] : []),
  ]
  const lister = listers.find((file) => projectListsIn(file).length > 0)
  const { configFile } = project
  const isOwnConfig =
    configFile !== undefined &&
    configFile !== run.configFile &&
    project.root !== cwd &&
    isInside(project.root, configFile)
  if (lister && !isOwnConfig) {
    const objects = inlineObjectsOf(
      project,
      projectListsIn(lister),
      runner === 'jest' ? path.dirname(lister) : cwd,
    )
    if (objects.length > 0) return { file: lister, objects }
    if (configFile === run.configFile)
      return project.root === cwd ? { file: lister, objects } : { folder: project.root }
  }
  if (configFile === undefined) return { folder: runner === 'jest' ? cwd : project.root }
  // Other packages find that config too, and would each look for the setup file in their own folder.
  const isShared = !isInside(pkg.root, configFile) && isInside(pkg.root, cwd)
  if (!isShared) return { file: configFile, objects: optionObjectsIn(configFile) }
  const isNamed = valuesOfFlag(args, '--config', '-c').length > 0
  return isNamed ? { file: configFile, objects: [] } : { folder: project.root, base: configFile }
}

function editsOf(
  { situation, extra, isAsked }: Wiring,
  project: RunnerProject,
  object: ts.ObjectLiteralExpression,
  entry?: string,
): Insertion[] | undefined {
  const { runner } = situation
  const root = writtenAt(object, 'test', 'root') ?? writtenAt(object, runner === 'jest' ? 'rootDir' : 'root')
  // Only the runner knows the value of a computed root, and a wrong path would fail every test.
  if (!isAsked && root && textOf(root) === undefined) return undefined
  const keys = SETUP_KEYS[runner]
  if (entry !== undefined && runner === 'jest' && propertyOf(object, keys[0] ?? '') === undefined) {
    return appendProperties(object, { ...extra, ...setupOption(runner, entry) })
  }
  const isEmpty = isAsked && project.setupFiles.length === 0
  const listed =
    entry === undefined
      ? []
      : addToList(object, { keys, value: entry, isEmpty, takesOne: runner === 'vitest' })
  return listed && [...listed, ...(Object.keys(extra).length > 0 ? appendProperties(object, extra) : [])]
}

/** Vite's own config type has no `test` until Vitest's types are loaded. */
function typesOfTestOption(file: string): Insertion[] {
  const text = readText(file) ?? ''
  if (!/\/vite\.config\.\w+$/.test(file) || /['"]vitest(?:\/config)?['"]/.test(text)) return []
  const at = /^#!.*\n/.exec(text)?.[0].length ?? 0
  return [{ at, text: `/// <reference types="vitest/config" />${lineEndOf(text)}` }]
}

/** Where the config cannot be edited, a setup file that it already loads can load ours. */
function importFromSetupFile(
  { situation, setup, changes }: Wiring,
  { setupFiles }: RunnerProject,
): string | undefined {
  const file = setupFiles.findLast(
    (other) =>
      isInside(situation.pkg.root, other) && !isInPackage(other) && SOURCE_FILE.test(other) && isFile(other),
  )
  const specifier = file && specifierOf(dialectOf(situation), absolute(file, '..'), setup)
  if (!file || !specifier) return undefined
  const source = parseFile(file)
  if (source.text.includes(specifier)) return file
  const end = lineEndOf(source.text)
  const literal = quote(specifier, source)
  const last = source.statements.findLast(ts.isImportDeclaration)
  const usesImport = ts.isExternalModule(source) || dialectOf(situation).syntax === 'import'
  const line =
    (usesImport ? `import ${literal}` : `require(${literal})`) +
    (source.statements.at(-1)?.getText().endsWith(';') ? ';' : '')
  const at = last
    ? last.end + (/^.*/.exec(source.text.slice(last.end))?.[0].length ?? 0)
    : source.text.trimEnd().length
  return changes.edit(file, [{ at, text: (at > 0 ? end : '') + line }], PURPOSE) ? file : undefined
}
