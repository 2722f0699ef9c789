// One run of the generator, as the command and the plugin both do it.
import { absolute, relative, shown } from '../project/paths.js'
import { loadProject, type Project, type ProjectLocation } from '../project/project.js'
import { writeAtomically } from '../project/write-atomically.js'
import { type Companion, isReferenced, planCompanion, type Status } from './companion.js'

export interface Request extends ProjectLocation {
  /** Relative to `cwd`. */
  out?: string | undefined
  /** Write nothing. */
  check?: boolean | undefined
}

/** Plain data, so that it can cross to another thread or be stored. */
export interface Outcome {
  file: string
  status: Status | 'written'
  declared: number
  typedElsewhere: number
  warnings: string[]
  /** What the result was worked out from. */
  sources: Sources
}

export interface Sources {
  /** Files whose every change counts: configs, and whatever the compiler read. */
  inputs: string[]
  /** The project's source files, which count only if they come to register or declare something. */
  files: string[]
  /** Where new source files may appear. */
  folders: string[]
}

export function update({ cwd = process.cwd(), project: config, out, check }: Request): Outcome {
  const project = loadProject({ cwd, project: config })
  const companion = planCompanion(project, out === undefined ? undefined : absolute(cwd, out))
  const { file, compilation } = companion
  const shouldWrite = !check && (companion.status === 'stale' || companion.status === 'missing')
  if (shouldWrite) writeAtomically(file, companion.text)

  const isInUse = companion.names.length > 0 && (shouldWrite || companion.status === 'current')
  const configs = project.configs.flatMap(({ file, extended }) => [file, ...extended])
  const unwritten = ['package.json', 'tsconfig.json', 'jsconfig.json'].map((name) =>
    absolute(project.root, name),
  )
  return {
    file,
    status: shouldWrite ? 'written' : companion.status,
    declared: companion.names.length,
    typedElsewhere: companion.typedElsewhere.length,
    warnings: [...companion.warnings, ...(isInUse ? adviseOnVisibility(project, companion) : [])],
    sources: {
      inputs: [...new Set([...configs, ...unwritten, ...compilation.inputs])],
      files: compilation.survey.files,
      folders: project.folders,
    },
  }
}

/** A companion that the compiler never loads looks just like one that does not work. */
function adviseOnVisibility({ configFile, fileNames, root }: Project, companion: Companion): string[] {
  const { file, registrations, status } = companion
  if (isReferenced(companion)) return []
  if (!configFile) {
    const route = relative(absolute(registrations[0]?.file ?? file, '..'), file)
    const advice = `Add a jsconfig.json, or put /// <reference path="${route}" /> at the top of a file that uses the matchers.`
    return status === 'current'
      ? []
      : [`With no config file, an editor does not load ${shown(file)} by itself. ${advice}`]
  }
  if (fileNames.includes(file) || loadProject({ project: configFile }).fileNames.includes(file)) return []
  return [
    `${shown(configFile)} does not take in ${shown(file)}, so it has no effect. ` +
      `Add "${relative(root, file)}" to the "include" that covers your tests, or move it there with --out.`,
  ]
}
