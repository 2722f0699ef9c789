import path from 'node:path'
import { ts } from '../compiler/index.js'
import { type Config, rawList, readConfig } from './config.js'
import { absolute, ancestors, isFile, isFolder, isInside, shown } from './paths.js'
import { UserError } from './user-error.js'

export interface Project {
  /** The config's folder or, with no config, the package's. All paths are absolute, with forward slashes. */
  root: string
  /** The tsconfig.json or jsconfig.json, if there is one. */
  configFile: string | undefined
  /** That config first, then the referenced ones whose files count as this project's. */
  configs: Config[]
  /** The options of the config that has the most files. */
  options: ts.CompilerOptions
  /** The files that the configs list, without those reached only by an import. */
  fileNames: string[]
  /** The folders in which a new file may join the project. */
  folders: string[]
  /** The paths below those that `exclude` names outright. */
  excluded: string[]
}

export interface ProjectLocation {
  cwd?: string | undefined
  /** A config file or its folder, relative to `cwd`. The default is the nearest one. */
  project?: string | undefined
}

const CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json']

const WITHOUT_CONFIG = {
  compilerOptions: {
    allowJs: true,
    jsx: 'preserve',
    module: 'preserve',
    moduleResolution: 'bundler',
    noEmit: true,
    skipLibCheck: true,
    target: 'esnext',
  },
  exclude: ['**/node_modules', 'build', 'coverage', 'dist', 'out'],
}

export function loadProject({ cwd = process.cwd(), project }: ProjectLocation = {}): Project {
  if (project !== undefined) return fromConfig(namedConfig(absolute(cwd, project)))

  const folders = ancestors(cwd)
  const packageRoot = folders.find((folder) => isFile(`${folder}/package.json`)) ?? absolute(cwd)
  const nearest = folders.map(configIn).find(Boolean)
  const found = nearest === undefined ? undefined : fromConfig(nearest)
  // A config above the package counts only if it takes in files of the package.
  const applies =
    found &&
    (isInside(packageRoot, found.root) || found.fileNames.some((file) => isInside(packageRoot, file)))
  return applies ? found : withoutConfig(packageRoot)
}

function configIn(folder: string): string | undefined {
  return CONFIG_NAMES.map((name) => absolute(folder, name)).find((file) => isFile(file))
}

function namedConfig(target: string): string {
  const file = isFolder(target) ? configIn(target) : target
  if (file) return file
  throw new UserError(`There is no ${CONFIG_NAMES.join(' or ')} in ${shown(target)}. Check the path.`)
}

function fromConfig(configFile: string): Project {
  const configs = [...withReferences(configFile, new Map()).values()]
  const largest = configs.reduce((a, b) => (b.parsed.fileNames.length > a.parsed.fileNames.length ? b : a))
  const folders = configs.flatMap((config) => config.folders)
  return {
    root: absolute(configFile, '..'),
    configFile,
    configs,
    options: largest.parsed.options,
    fileNames: [...new Set(configs.flatMap(({ parsed }) => parsed.fileNames))],
    folders: [...new Set(folders)],
    excluded: excludedBy(largest).filter((entry) =>
      configs.every((config) => config.parsed.fileNames.length === 0 || excludedBy(config).includes(entry)),
    ),
  }
}

function excludedBy(config: Config): string[] {
  return (rawList(config, 'exclude') ?? []).map((entry) => absolute(config.file, '..', entry))
}

/**
 * A reference is part of the project when the config has no files of its own, or lies in the same folder, as
 * tsconfig.test.json does. Any other is a library, whose matchers are registered for its own tests only.
 */
function withReferences(file: string, found: Map<string, Config>): Map<string, Config> {
  if (found.has(file)) return found
  const config = readConfig(file)
  found.set(file, config)
  for (const target of config.parsed.references) {
    if (!isFile(target)) {
      throw new UserError(
        `${shown(file)} refers to ${shown(target)}, which does not exist. Fix "references".`,
      )
    }
    const isPart = config.parsed.fileNames.length === 0 || path.dirname(target) === path.dirname(file)
    if (isPart) withReferences(target, found)
  }
  return found
}

function withoutConfig(root: string): Project {
  const { options: parsed, fileNames } = ts.parseConfig(
    `${root}/tsconfig.json`,
    JSON.stringify(WITHOUT_CONFIG),
  )
  // Before version 6, every @types package is the default.
  const options = { ...parsed, ...(parseInt(ts.version) >= 6 && { types: ['*'] }) }
  const excluded = WITHOUT_CONFIG.exclude.map((entry) => absolute(root, entry))
  return { root, configFile: undefined, configs: [], options, fileNames, folders: [root], excluded }
}
