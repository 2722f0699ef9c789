import type { Change } from '../changes/changes.js'

/** Something for the user to do, with the lines to write or run. */
export interface Step {
  text: string
  code: string[]
}

export interface Outcome {
  /** Such as "TypeScript, ES modules, Vitest". */
  found: string
  /** Why every file is as it was before, with `toDo` as the way to go on by hand. */
  failure?: string
  changes: Change[]
  /** Each is a sentence. */
  checked: string[]
  unchecked: string[]
  notes: string[]
  toDo: Step[]
  /** The commands that run the tests and the type check. */
  commands: string[]
}

export function emptyOutcome(found: string): Outcome {
  return { found, changes: [], checked: [], unchecked: [], notes: [], toDo: [], commands: [] }
}
