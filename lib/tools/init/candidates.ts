// The places where the new files could go.
import fs from 'node:fs'
import path from 'node:path'
import { listFolder } from '../project/list-folder.js'
import { packageRootOf } from '../project/package.js'
import { absolute, isInside, relative } from '../project/paths.js'
import type { Run } from '../runner/answers.js'
import type { Dialect } from './dialect.js'
import { foreignFolders } from './other-hosts.js'
import { exampleOfGlob, examplesOfRegex } from './pattern-examples.js'
import type { Situation } from './situation.js'

export interface Layout {
  /** Undefined when the setup file holds the matchers itself. */
  matchers: string | undefined
  setup: string
  test: string
}

export interface Candidates {
  /** In each folder, the likeliest name comes first. */
  tests: string[]
  supports: Omit<Layout, 'test'>[]
}

export const MATCHER_NAMES = ['matchers', 'custom-matchers', 'matchwright-matchers']
const EXTENSION = /(?:\.d)?\.[cm]?[jt]sx?$/

export function setupNames({ runner }: Situation): string[] {
  return [`${runner}.setup`, 'matchwright.setup']
}

export function findCandidates(
  situation: Situation,
  { extension, importEnding }: Dialect,
  runs: Run[],
): Candidates {
  const examples = runs.flatMap(examplesIn)
  const folders = foldersOf(situation, runs, examples)
  const shapes = new Set([
    ...situation.tests
      .slice(0, 20)
      .map((file) => `*${/[._-](?:test|spec)$/.exec(file.replace(EXTENSION, ''))?.[0] ?? '.test'}`),
    '*.test',
    '*.spec',
    ...examples.map((example) =>
      path.posix
        .basename(example)
        .replace(/\.[^.]*$/, '')
        .replace(/^(?=[^*]*$)\.?/, '*.'),
    ),
  ])
  const extensions = new Set([extension, extension.replace('m', ''), `${extension.replace('m', '')}x`])
  const tests = folders.flatMap((folder) =>
    [...extensions].flatMap((ending) =>
      [...shapes].flatMap((shape) => {
        const names = MATCHER_NAMES.map((name) => shape.replace('*', name).replaceAll('*', ''))
        return (
          freePath(
            folder,
            names.filter((name) => !MATCHER_NAMES.includes(name)),
            ending,
          ) ?? []
        )
      }),
    ),
  )
  const supports = folders.flatMap((folder) => {
    const setup = freePath(folder, setupNames(situation), extension)
    const matchers = importEnding === undefined ? undefined : freePath(folder, MATCHER_NAMES, extension)
    return setup && (matchers || importEnding === undefined) ? [{ matchers, setup }] : []
  })
  return { tests, supports }
}

function examplesIn({ projects }: Run): string[] {
  return projects.flatMap(({ root, search: { folders, globs, regexes } }) => {
    const examples = [
      ...globs.filter((glob) => !glob.startsWith('!')).map(exampleOfGlob),
      ...regexes.flatMap(examplesOfRegex),
    ]
    return [...new Set([root, ...folders])].flatMap((folder) =>
      examples.map((example) => absolute(folder, example)),
    )
  })
}

function foldersOf(situation: Situation, runs: Run[], examples: string[]): string[] {
  const { pkg, config, options, tests } = situation
  const { root } = pkg
  const depthOf = (file: string): number => file.split('/').length
  const homes = [
    ...runs.flatMap(({ projects }) => projects.flatMap(({ search }) => search.folders)),
    ...(config?.folders ?? []),
    options.rootDir ?? root,
    ...[`${root}/src`].filter((folder) => fs.existsSync(folder)),
  ]
  const folders = [
    root,
    ...['test', 'tests'].map((name) => `${root}/${name}`),
    ...homes.flatMap((folder) => [folder, `${folder}/__tests__`]),
    ...[...new Set(tests.map((file) => absolute(file, '..')))]
      .toSorted((a, b) => depthOf(a) - depthOf(b))
      .slice(0, 4),
    ...examples.map((example) => absolute(example, '..').replaceAll('*', 'matchers')),
    ...runs
      .flatMap(({ filters, invocation }) => filters.map((filter) => absolute(invocation.cwd, filter)))
      .filter((folder) => fs.existsSync(folder)),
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
      (!fs.existsSync(folder) || fs.statSync(folder).isDirectory()),
  )
}

/** The first of `names` that no file or folder has, under any extension: an import might mean that one. */
function freePath(folder: string, names: string[], extension: string): string | undefined {
  const taken = listFolder(folder).map(({ name }) => name.toLowerCase().replace(EXTENSION, ''))
  const name = names.find((candidate) => !taken.includes(candidate))
  return name && `${folder}/${name}${extension}`
}
