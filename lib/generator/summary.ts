import { shown } from '../project/paths.js'
import type { Outcome } from './update.js'

export function isOutOfDate({ status }: Outcome): boolean {
  return status === 'stale' || status === 'missing'
}

/** One sentence or two on how a run ended. */
export function summarise({ file, status, declared, typedElsewhere }: Outcome): string {
  const count = (number: number): string => `${number} matcher${number === 1 ? '' : 's'}`
  const contents = count(declared) + (typedElsewhere > 0 ? `; ${typedElsewhere} more typed elsewhere` : '')
  switch (status) {
    case 'written':
      return `Wrote ${shown(file)} (${contents}).`
    case 'current':
      return `${shown(file)} is up to date (${contents}).`
    case 'stale':
    case 'missing':
      return `${shown(file)} is ${status}. Run \`matchwright generate\` and commit the result.`
    case 'not-needed':
      return typedElsewhere > 0
        ? `Nothing to write: found ${count(typedElsewhere)}, already typed.`
        : 'Nothing to write: found no matchers to declare. Does the config include the file that calls expect.extend?'
  }
}
