// Where the new files go: where the runner finds the test, and the compiler's output keeps its shape.
import fs from 'node:fs'
import path from 'node:path'
import { absolute, isInside, shown } from '../project/paths.js'
import { UserError } from '../project/user-error.js'
import type { Dialect } from './dialect.js'
import type { Situation } from './situation.js'

export interface Layout {
  /** Undefined when the setup file holds the matchers itself. */
  matchers: string | undefined
  setup: string
  test: string
}

const MATCHER_NAMES = ['matchers', 'custom-matchers', 'matchwright-matchers']

export function setupNames({ runner }: Situation): string[] {
  return [`${runner}.setup`, 'matchwright.setup']
}

export function chooseLayout(situation: Situation, { extension, importEnding }: Dialect): Layout {
  const { runnerConfig, tests } = situation
  const globs = runnerConfig?.testGlobs.filter((glob) => !glob.startsWith('!')) ?? []
  const glob = globs.find(hasMarker) ?? globs[0]
  const start = glob && runnerConfig ? absolute(runnerConfig.root, fixedPartOf(glob)) : undefined
  // Where every file in a folder counts as a test, the other two must stay out of it.
  const takesAll = glob !== undefined && !hasMarker(glob) && !glob.includes('*/__tests__')
  const folder =
    takesAll || !start ? chooseFolder(situation, start) : chooseFolder(situation, undefined, start)
  const testFolder =
    takesAll && start ? start : glob?.includes('*/__tests__') ? `${folder}/__tests__` : folder

  const names = path.posix.basename(glob ?? tests[0] ?? '')
  const marker = /spec/.test(names) && !/test/.test(names) ? 'spec' : 'test'
  const allowsMark = glob === undefined || /m[jt]s|m\)|m\]|\*$/.test(glob)
  return {
    matchers: importEnding === undefined ? undefined : freePath(folder, MATCHER_NAMES, extension),
    setup: freePath(folder, setupNames(situation), extension),
    test: freePath(
      testFolder,
      MATCHER_NAMES.map((name) => `${name}.${marker}`),
      allowsMark ? extension : extension.replace('m', ''),
    ),
  }
}

function hasMarker(glob: string): boolean {
  return /test|spec/.test(path.posix.basename(glob))
}

/** The folders of a glob before its first wildcard. */
function fixedPartOf(glob: string): string {
  const folders = glob.split('/').slice(0, -1)
  const wild = folders.findIndex((name) => /[*?{([]/.test(name))
  return folders.slice(0, wild < 0 ? undefined : wild).join('/') || '.'
}

/** A folder outside `avoided` and inside `within`: one for tests if there is one, and one the compiler reads. */
function chooseFolder(
  { root, config, options, runnerConfig }: Situation,
  avoided?: string,
  within = runnerConfig?.root ?? root,
): string {
  const included = Object.keys(config?.parsed.wildcardDirectories ?? {}).map((folder) => absolute(folder))
  const forTests = ['test', 'tests']
    .map((name) => `${root}/${name}`)
    .filter((folder) => fs.existsSync(folder))
  const candidates = [...forTests, within, ...included, options.rootDir ?? root]
    .filter((folder) => isInside(root, folder) && isInside(within, folder))
    .filter((folder) => !(avoided && isInside(avoided, folder)) && !folder.includes('/__tests__'))
  const mayHold = (folder: string): boolean => !options.rootDir || isInside(options.rootDir, folder)
  const isIncluded = (folder: string): boolean => included.some((parent) => isInside(parent, folder))
  return (
    candidates.find((folder) => mayHold(folder) && isIncluded(folder)) ??
    candidates.find(mayHold) ??
    candidates[0] ??
    root
  )
}

/** The first of `names` that no file or folder has, under any extension: an import might mean that one. */
function freePath(folder: string, names: string[], extension: string): string {
  const entries = fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? fs.readdirSync(folder) : []
  const taken = entries.map((entry) => entry.toLowerCase().replace(/(?:\.d)?\.[cm]?[jt]sx?$/, ''))
  const name = names.find((candidate) => !taken.includes(candidate))
  if (name) return `${folder}/${name}${extension}`
  throw new UserError(
    `${shown(folder)} already has files named ${names.join(' and ')}. Rename one, and run init again.`,
  )
}
