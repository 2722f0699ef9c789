// One run of the generator, as the command and the plugin both do it.
import fs from 'node:fs'
import { absolute, relative, shown } from '../project/paths.js'
import { loadProject, type Project } from '../project/project.js'
import { readText } from '../project/read-text.js'
import { writeAtomically } from '../project/write-atomically.js'
import { type Companion, isReferenced, planCompanion } from './companion.js'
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
  'node_modules/.package-lock.json',
  'node_modules/.modules.yaml',
  'yarn.lock',
]

export function update({ cwd = process.cwd(), project: config, out, check }: Request): Outcome {
  const project = loadProject({ cwd, project: config })
  const companion = planCompanion(project, out === undefined ? undefined : absolute(cwd, out))
  const { file, status } = companion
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
    sources: sourcesOf(project, companion),
  }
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

function sourcesOf({ root, configs, folders, excluded }: Project, { file, compilation }: Companion): Sources {
  const inputs = [
    file,
    ...MARKERS.map((name) => absolute(root, name)),
    ...configs.flatMap((config) => [config.file, ...config.parsed.extended]),
    ...compilation.inputs,
  ]
  return { inputs: [...new Set(inputs)], files: compilation.relevant.files, folders, excluded }
}
