// One run of the generator, as the command and the plugin both do it.
import fs from 'node:fs'
import { otherConfigs } from '../project/other-configs.js'
import { absolute, relative, shown } from '../project/paths.js'
import { loadProject, type Project } from '../project/project.js'
import { readText } from '../project/read-text.js'
import { writeAtomically } from '../project/write-atomically.js'
import { type Companion, isReferenced, planCompanion } from './companion.js'
import type { Compilation } from './compilation.js'
import { COMPANION_NAME } from './location.js'
import type { Outcome, Request, Sources } from './outcome.js'
import { warnIfUnpublished } from './standalone/unpublished.js'
import { findUnusedSuppressions } from './suppressions.js'

/** Any of these can change the result by appearing. The last three change with each install. */
const MARKERS = [
  COMPANION_NAME,
  'package.json',
  'tsconfig.json',
  'jsconfig.json',
  'tsconfig.test.json',
  'node_modules/.package-lock.json',
  'node_modules/.modules.yaml',
  'yarn.lock',
]

export function update({ cwd = process.cwd(), project: config, out, check }: Request): Outcome {
  const target = out === undefined ? undefined : absolute(cwd, out)
  const nearest = planCompanion(loadProject({ cwd, project: config }), target)
  const companion = (config === undefined && !target && underTestConfig(nearest)) || nearest
  const { file, status, compilation } = companion
  const { project } = compilation
  const shouldWrite = !check && (status === 'stale' || status === 'missing' || companion.isInOldFormat)
  if (shouldWrite) writeAtomically(file, companion.text)
  if (!check) updateMap(companion.map)

  // A companion that the compiler never loads looks just like one that does not work.
  const mustBeSeen =
    companion.names.length > 0 && (shouldWrite || status === 'current') && !isReferenced(companion)
  return {
    file,
    status: shouldWrite ? 'written' : status,
    declared: companion.names.length,
    typedElsewhere: companion.typedElsewhere.length,
    warnings: [
      ...companion.warnings,
      ...warnIfUnpublished(companion),
      ...(mustBeSeen ? warnIfLeftOut(project, file) : []),
    ],
    nextSteps: shouldWrite
      ? [
          ...(mustBeSeen && !project.configFile ? [howToReference(companion)] : []),
          ...findUnusedSuppressions(companion),
        ]
      : [],
    sources: sourcesOf([...new Set([nearest, companion])]),
  }
}

/** The nearest config may be the build's, while the matchers and their companion file are under another beside it. */
function underTestConfig({ registrations, compilation }: Companion): Companion | undefined {
  if (registrations.length > 0) return undefined
  const owner = otherConfigs(compilation.project).find(({ parsed }) =>
    parsed.fileNames.some((file) => file.endsWith(`/${COMPANION_NAME}`)),
  )
  const companion = owner && planCompanion(loadProject({ project: owner.file }))
  return companion?.registrations.length ? companion : undefined
}

function updateMap({ file, text }: Companion['map']): void {
  if (text === undefined) fs.rmSync(file, { force: true })
  else if (readText(file)?.trim() !== text.trim()) writeAtomically(file, text)
}

function warnIfLeftOut({ configFile, fileNames, root }: Project, file: string): string[] {
  if (!configFile || fileNames.includes(file)) return []
  // The list was made before the file was written.
  if (loadProject({ project: configFile }).fileNames.includes(file)) return []
  return [
    `${shown(configFile)} does not take in ${shown(file)}, so it has no effect. ` +
      `Add "${relative(root, file)}" to the "include" that covers your tests, or move it there with --out.`,
  ]
}

function howToReference({ file, registrations: [first] }: Companion): string {
  const user = first?.file ?? file
  return (
    'With no jsconfig.json, an editor loads it only by reference. Add a line like this one, ' +
    `for ${shown(user)}, to each file that uses the matchers:\n` +
    `/// <reference path="${relative(absolute(user, '..'), file)}" />`
  )
}

function sourcesOf(companions: Companion[]): Sources {
  const all = (listOf: (compilation: Compilation) => string[]): string[] => [
    ...new Set(companions.flatMap(({ compilation }) => listOf(compilation))),
  ]
  return {
    inputs: all(({ project, standIn, inputs }) => [
      standIn.fileName,
      ...MARKERS.map((name) => absolute(project.root, name)),
      ...project.configs.flatMap((config) => [config.file, ...config.parsed.extended]),
      ...inputs,
    ]),
    files: all(({ relevant }) => relevant.files),
    folders: all(({ project }) => project.folders),
    excluded: companions.at(-1)?.compilation.project.excluded ?? [],
  }
}
