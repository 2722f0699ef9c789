import type ts from 'typescript'
import { majorVersion } from '../project/packages.js'
import { absolute } from '../project/paths.js'
import { defaultConfigIn } from './find.js'
import { layersOf, layersOfFile, type Layer } from './layers.js'
import { pathOf } from './path-value.js'
import { SETUP_KEYS, type RunnerConfig } from './runner-config.js'
import { configsNamedBy, joinLists, readSetupList, UNREADABLE, type SetupList } from './setup-list.js'
import { booleanOf, isKnown, itemsOf, stringOf, UNKNOWN, valueAt, type Known } from './values.js'

/** `cwd` is where the runner starts. `parents` are the configs that list this one as a project. */
export function readVitestConfig(file: string, cwd: string, parents: string[] = []): RunnerConfig {
  const layers = layersOfFile(file)
  const isWorkspace = /\/vitest\.(?:workspace|projects)\.\w+$/.test(file)
  const projects = layers.flatMap((layer) =>
    isWorkspace
      ? itemsOf(layer)
      : ['projects', 'workspace'].flatMap((key) => itemsOf(valueAt(layer, 'test', key))),
  )
  const root = rootOf(layers, cwd)
  const scope = {
    layers: isWorkspace ? [] : layers,
    root: isKnown(root) ? root : cwd,
    files: [...parents, file],
  }
  const hasProjects = projects.some((entry) => entry !== UNKNOWN)
  const lists = [
    ...(hasProjects ? [] : [setupOf(layers, cwd)]),
    ...projects.map((entry) => readProject(entry, scope)),
  ]
  return {
    runner: 'vitest',
    file,
    root: scope.root,
    ...joinLists(lists),
    hasProjects,
    globals: projects.length > 0 ? UNKNOWN : (booleanOf(lastAt(layers, 'test', 'globals')) ?? false),
    testGlobs: globsOf(layers),
  }
}

interface Scope {
  layers: Layer[]
  root: string
  /** The config that lists the project, last, after those that list it in turn. */
  files: string[]
}

function readProject(entry: Layer, scope: Scope): SetupList {
  const { root, files } = scope
  const pattern = pathOf(entry)
  if (isKnown(pattern)) {
    const configs = configsNamedBy(pattern, root, (folder) => defaultConfigIn(folder, 'vitest'))
    const read = (file: string): SetupList =>
      files.includes(file) ? setupOf(scope.layers, root) : readVitestConfig(file, absolute(file, '..'), files)
    return configs ? joinLists(configs.map(read)) : UNREADABLE
  }
  if (entry === UNKNOWN) return UNREADABLE
  const own = layersOf(entry)
  return setupOf([...inherited(lastAt(own, 'extends'), scope), ...own], root)
}

function inherited(base: Known<ts.Expression>, { layers, root }: Scope): Layer[] {
  const path = stringOf(base)
  if (isKnown(path)) return layersOfFile(absolute(root, path))
  const inherits = booleanOf(base) ?? inheritsByDefault(root)
  if (inherits === UNKNOWN) return [UNKNOWN]
  return inherits ? layers : []
}

/** From Vitest 5 on, an inline project extends the root config unless it says otherwise. */
function inheritsByDefault(root: string): boolean {
  return (majorVersion(root, 'vitest') ?? 5) >= 5
}

/** Merging joins lists, so every layer's setup files count. */
function setupOf(layers: Layer[], cwd: string): SetupList {
  const root = rootOf(layers, cwd)
  const lists = layers.map((layer) =>
    readSetupList(valueAt(layer, ...SETUP_KEYS.vitest), isKnown(root) ? root : cwd),
  )
  return joinLists(isKnown(root) ? lists : [...lists, UNREADABLE])
}

function rootOf(layers: Layer[], cwd: string): Known<string> {
  // A layer that cannot be read at all is most likely a shared base, which sets no root.
  const readable = layers.filter((layer) => layer !== UNKNOWN)
  const written = pathOf(lastAt(readable, 'test', 'root') ?? lastAt(readable, 'root')) ?? '.'
  return written === UNKNOWN ? UNKNOWN : absolute(cwd, written)
}

function globsOf(layers: Layer[]): string[] {
  const include = layers.flatMap((layer) => itemsOf(valueAt(layer, 'test', 'include'))).map(stringOf)
  const globs = include.filter((glob) => isKnown(glob))
  const folder = stringOf(lastAt(layers, 'test', 'dir'))
  return isKnown(folder)
    ? (globs.length > 0 ? globs : ['**/*.test.*']).map((glob) => `${folder}/${glob}`)
    : globs
}

function lastAt(layers: Layer[], ...keys: string[]): Known<ts.Expression> {
  return layers.map((layer) => valueAt(layer, ...keys)).findLast((value) => value !== undefined)
}
