// A finding in words, as `--json` prints it.
import { shown } from '../project/paths.js'
import type { Finding } from './finding.js'
import { type Code, messageOf } from './wording/messages.js'

export interface Reported {
  code: Code
  severity: 'problem' | 'note'
  /** Relative to the working directory. */
  file: string
  /** Null for a finding about a whole file. */
  line: number | null
  message: string
  /** A sentence, then any lines to copy, each indented by four spaces, and then perhaps another sentence. */
  fix: string
}

export function reported(finding: Finding): Reported {
  const { code, isNote, file, line = null, fix } = finding
  const { text, snippet = [], after = [] } = fix
  return {
    code,
    severity: isNote ? 'note' : 'problem',
    file: shown(file),
    line,
    message: messageOf(finding),
    fix: [text, snippet.map((each) => `    ${each}`), after].flat(2).join('\n'),
  }
}
