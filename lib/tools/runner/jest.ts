import ts from 'typescript'
import { absolute } from '../project/paths.js'
import { defaultConfigIn } from './find.js'
import { layersOfFile, type Layer } from './layers.js'
import { pathOf } from './path-value.js'
import { SETUP_KEYS, type RunnerConfig } from './runner-config.js'
import { configsNamedBy, joinLists, readSetupList, UNREADABLE, type SetupList } from './setup-list.js'
import { booleanOf, isKnown, itemsOf, stringOf, UNKNOWN, valueAt } from './values.js'

/** `parents` are the configs that list this one as a project. */
export function readJestConfig(file: string, parents: string[] = []): RunnerConfig {
  const options = jestOptionsOf(file)
  const folder = absolute(file, '..')
  const root = rootOf(options, folder) ?? folder
  const projects = itemsOf(valueAt(options, 'projects'))
  const hasProjects = projects.some((entry) => entry !== UNKNOWN)
  const files = [...parents, file]

  const readProject = (entry: Layer): SetupList => {
    const pattern = pathOf(entry)
    if (!isKnown(pattern)) return setupOf(entry, root)
    const configs = configsNamedBy(pattern, root, (candidate) => defaultConfigIn(candidate, 'jest'))
    const read = (config: string): SetupList =>
      files.includes(config) ? setupOf(options, folder) : readJestConfig(config, files)
    return configs ? joinLists(configs.map(read)) : UNREADABLE
  }
  return {
    runner: 'jest',
    file,
    root,
    ...joinLists([...(hasProjects ? [] : [setupOf(options, folder)]), ...projects.map(readProject)]),
    hasProjects,
    globals: booleanOf(valueAt(options, 'injectGlobals')) ?? true,
    testGlobs: globsOf(options),
  }
}

/** The object that holds Jest's options. */
export function jestOptionsOf(file: string): Layer {
  const [exported = UNKNOWN, ...merged] = layersOfFile(file)
  if (merged.length > 0) return UNKNOWN
  return file.endsWith('/package.json') ? (valueAt(exported, 'jest') ?? UNKNOWN) : exported
}

function setupOf(options: Layer, folder: string): SetupList {
  const root = rootOf(options, folder)
  // A preset has setup files of its own. Those of ts-jest only choose a transform.
  const preset = stringOf(valueAt(options, 'preset'))
  const isPlain = preset === undefined || (preset !== UNKNOWN && preset.startsWith('ts-jest'))
  const list = readSetupList(valueAt(options, ...SETUP_KEYS.jest), root ?? folder)
  return isPlain && root !== undefined ? list : joinLists([list, UNREADABLE])
}

function rootOf(options: Layer, folder: string): string | undefined {
  const written = pathOf(valueAt(options, 'rootDir')) ?? '.'
  return written === UNKNOWN ? undefined : absolute(folder, written.replace('<rootDir>', '.'))
}

function globsOf(options: Layer): string[] {
  const strings = (key: string): string[] =>
    itemsOf(valueAt(options, key)).flatMap((item) =>
      item !== UNKNOWN && ts.isStringLiteralLike(item) ? item.text.replace('<rootDir>', '.') : [],
    )
  const globs = [...strings('testMatch'), ...strings('testRegex').map(globLike)]
  const [root] = strings('roots')
  if (root === undefined) return globs
  return (globs.length > 0 ? globs : ['**/*.test.*']).map((glob) =>
    glob.startsWith('**') ? `${root}/${glob}` : glob,
  )
}

/** A glob for some of the files that the usual kinds of `testRegex` match. */
function globLike(regex: string): string {
  const marker = /test\b/.test(regex) ? 'test' : /spec/.test(regex) ? 'spec' : undefined
  if (marker) return `**/*.${marker}.*`
  return regex.includes('__tests__') ? '**/__tests__/*' : '**/*.test.*'
}
