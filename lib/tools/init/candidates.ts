// The places where the new files could go, the best first.
import fs from 'node:fs'
import path from 'node:path'
import { listFolder } from '../project/list-folder.js'
import { packageRootOf } from '../project/package.js'
import { absolute, isFolder, isInside, relative } from '../project/paths.js'
import type { Run, RunnerProject } from '../runner/answers.js'
import type { Dialect } from './dialect.js'
import { foreignFolders } from './other-hosts.js'
import type { Situation } from './situation.js'

export interface Layout {
  /** Undefined when the setup file holds the matchers itself. */
  matchers: string | undefined
  setup: string
  test: string
}

export interface Candidates {
  tests: string[]
  supports: Omit<Layout, 'test'>[]
}

export const MATCHER_NAMES = ['matchers', 'custom-matchers', 'matchwright-matchers']
const EXTENSION = /(?:\.d)?\.[cm]?[jt]sx?$/

export function setupNames({ runner }: Situation): string[] {
  return [`${runner}.setup`, 'matchwright.setup']
}

/** Lists the possible places. The runner is then asked which of these tests it would collect. */
export function findCandidates(
  situation: Situation,
  { extension, importEnding }: Dialect,
  runs: Run[],
): Candidates {
  const spelled = runs.flatMap(({ projects }) => projects).flatMap(spelledOutBy)
  const folders = foldersOf(
    situation,
    runs,
    spelled.flatMap(({ folders }) => folders),
  )
  const inUse = situation.tests.slice(0, 20).map((file) => path.posix.basename(file).replace(EXTENSION, ''))
  const shapes = new Set([
    ...inUse.flatMap((name) => /[._-](?:test|spec)$/.exec(name)?.[0] ?? []).map((ending) => `*${ending}`),
    '*.test',
    '*.spec',
    ...inUse.filter((name) => name.includes('.')).map((name) => name.replace(/^[^.]*/, '*')),
    ...spelled.flatMap(({ shape }) => shape ?? []),
  ])
  const extensions = new Set([extension, extension.replace('m', ''), `${extension.replace('m', '')}x`])
  const tests = folders.flatMap((folder) =>
    [...extensions].flatMap((ending) =>
      [...shapes].flatMap(
        (shape) =>
          freePath(
            folder,
            MATCHER_NAMES.map((name) => shape.replace('*', name)),
            ending,
          ) ?? [],
      ),
    ),
  )
  const supports = folders.flatMap((folder) => {
    const setup = freePath(folder, setupNames(situation), extension)
    const matchers = importEnding === undefined ? undefined : freePath(folder, MATCHER_NAMES, extension)
    return setup && (matchers || importEnding === undefined) ? [{ matchers, setup }] : []
  })
  return { tests, supports }
}

/**
 * A project with no tests has only its test pattern to go by. This takes the pattern's literal parts: `checks` and
 * `*.check` from `checks/*.check.ts`.
 */
function spelledOutBy({ root, search }: RunnerProject): { folders: string[]; shape: string | undefined }[] {
  return [...search.globs, ...search.regexes].map((pattern) => {
    const route = pattern.replace(`${root}/`, '').match(/(?<=^|[/^({])[\w-]+(?=[/,])/g) ?? []
    const [, before = '', after = ''] =
      /([\w-]*)(?:\.?\*|\.\+|\]\+|^)((?:\\?[._-][\w-]+)*)\\?\.[^/*]+$/.exec(pattern) ?? []
    return {
      folders: [root, ...search.folders].map((folder) => absolute(folder, ...route)),
      shape: before || after ? `${before}*${after.replaceAll('\\', '')}` : undefined,
    }
  })
}

/** The folders to try, the best first. */
function foldersOf(situation: Situation, runs: Run[], spelled: string[]): string[] {
  const { pkg, config, options, tests } = situation
  const { root } = pkg
  const depthOf = (file: string): number => file.split('/').length
  const homes = [
    ...runs.flatMap(({ projects }) => projects.flatMap(({ search }) => search.folders)),
    ...[`${root}/src`].filter(isFolder),
    ...(config?.folders ?? []),
    options.rootDir ?? root,
  ]
  const folders = [
    ...['test', 'tests', '__tests__'].map((name) => `${root}/${name}`).filter(isFolder),
    root,
    ...homes.filter(isFolder),
    ...[...new Set(tests.map((file) => absolute(file, '..')))]
      .toSorted((a, b) => depthOf(a) - depthOf(b))
      .slice(0, 4),
    ...runs
      .flatMap(({ filters, invocation }) => filters.map((filter) => absolute(invocation.cwd, filter)))
      .filter(isFolder),
    // The rest may have to be created.
    `${root}/test`,
    `${root}/tests`,
    ...homes.flatMap((folder) => [folder, `${folder}/__tests__`]),
    ...spelled,
  ]
  const foreign = foreignFolders(pkg).filter(
    (folder) => !tests.some((file) => absolute(file, '..') === folder),
  )
  return [...new Set(folders)].filter(
    (folder) =>
      packageRootOf(folder) === root &&
      !/(?:^|\/)(?:node_modules|\.[^/]+)(?:\/|$)/.test(relative(root, folder)) &&
      !(options.outDir && isInside(options.outDir, folder)) &&
      !foreign.some((other) => isInside(other, folder)) &&
      (!fs.existsSync(folder) || isFolder(folder)),
  )
}

/** The first of `names` that no file or folder has. Every extension counts, since an import could resolve to any. */
function freePath(folder: string, names: string[], extension: string): string | undefined {
  const taken = listFolder(folder).map(({ name }) => name.toLowerCase().replace(EXTENSION, ''))
  const name = names.find((candidate) => !taken.includes(candidate))
  return name && `${folder}/${name}${extension}`
}
