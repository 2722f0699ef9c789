// What one run of the generator takes and gives. It is all plain data, to cross threads and to be stored.
import { counted } from '../project/counted.js'
import { shown } from '../project/paths.js'
import type { ProjectLocation } from '../project/project.js'
import type { Status } from './companion.js'

export interface Request extends ProjectLocation {
  /** Relative to `cwd`. */
  out?: string | undefined
  /** Write nothing. */
  check?: boolean | undefined
}

export interface Outcome {
  file: string
  status: Status | 'written'
  declared: number
  typedElsewhere: number
  warnings: string[]
  /** What the user has left to do once the file is written. */
  nextSteps: string[]
  sources: Sources
}

/** What an outcome was worked out from. */
export interface Sources {
  /** Files whose every change counts: configs, the companion, and whatever the compiler read. */
  inputs: string[]
  /** The project's source files, which count only for what they import, register or declare. */
  files: string[]
  /** Where new source files may appear. */
  folders: string[]
  excluded: string[]
}

export function isOutOfDate({ status }: Outcome): boolean {
  return status === 'stale' || status === 'missing'
}

/** How a run ended, in words. */
export function summarise({ file, status, declared, typedElsewhere, nextSteps }: Outcome): string {
  const contents =
    counted(declared, 'matcher') + (typedElsewhere > 0 ? `; ${typedElsewhere} more typed elsewhere` : '')
  switch (status) {
    case 'written':
      return [`Wrote ${shown(file)} (${contents}).`, ...nextSteps].join('\n')
    case 'current':
      return `${shown(file)} is up to date (${contents}).`
    case 'stale':
    case 'missing':
      return `${shown(file)} is ${status}. Run \`matchwright generate\` and commit the result.`
    case 'not-needed':
      return typedElsewhere > 0
        ? `Nothing to write: found ${counted(typedElsewhere, 'matcher')}, already typed.`
        : 'Nothing to write: found no matchers to declare. Does the config include the file that calls expect.extend?'
  }
}
