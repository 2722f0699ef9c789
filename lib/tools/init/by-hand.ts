// What init tells the user to do where it cannot do it itself.
import type { Changes } from '../changes/changes.js'
import { DECLARATION_FILE, shown } from '../project/paths.js'
import { hasLostCharacters, readText } from '../project/read-text.js'
import type { Step } from './outcome.js'

/** Init's changes so far, and the edits that it leaves to the user. */
export interface Work {
  changes: Changes
  left: Step[]
}

/** The start of a step that init leaves to the user. */
export function cannotEdit(file: string): string {
  const cause = hasLostCharacters(readText(file) ?? '') ? ', as it is not valid UTF-8' : ''
  return `Init cannot edit ${shown(file)} safely${cause}.`
}

/** How to make the same changes by hand. `generate` is the command that writes the companion file. */
export function stepsOf({ changes, left }: Work, generate: string): Step[] {
  const linesOf = (text = ''): string[] => text.trimEnd().split(/\r\n?|\n/)
  const made = changes.made
    .filter(({ file }) => !file.endsWith('.map'))
    .map(({ kind, file, purpose }): Step => {
      if (DECLARATION_FILE.test(file)) return { text: `Write ${shown(file)}:`, code: [generate] }
      const lines = linesOf(readText(file))
      if (kind === 'created') return { text: `Create ${shown(file)}:`, code: lines }
      const before = new Set(linesOf(changes.readOriginal(file)))
      const first = lines.findIndex((line) => !before.has(line))
      const code = lines.slice(first, lines.findLastIndex((line) => !before.has(line)) + 1)
      return { text: `Change ${shown(file)} from line ${first + 1}, so that it ${purpose}:`, code }
    })
  return [...made, ...left]
}
