import { diagnose } from '../doctor/diagnose.js'
import type { Finding } from '../doctor/finding.js'
import { withCompiler } from '../project/compiler.js'
import { counted } from '../project/counted.js'
import { shown } from '../project/paths.js'
import { startProgress } from '../project/progress.js'
import { CHECK_FAILED } from './exit-codes.js'
import { paint } from './output.js'

export interface DoctorFlags {
  project?: string
  run?: boolean
}

export async function doctor(flags: DoctorFlags): Promise<void> {
  const progress = startProgress('Reading the project')
  const { findings, matchers, skipped } = await withCompiler(flags, () => diagnose(flags, progress)).finally(
    () => progress.stop(),
  )
  for (const finding of findings) console.log(format(finding))
  for (const sentence of skipped) console.log(`${paint('dim', 'Not checked:')} ${asText(sentence)}`)

  const problems = findings.filter(({ isNote }) => !isNote)
  if (problems.length > 0) {
    console.log(paint('red', `Found ${counted(problems.length, 'problem')}.`))
    process.exitCode = CHECK_FAILED
  } else if (skipped.length > 0) {
    console.log(paint('yellow', 'Found nothing wrong in what could be checked.'))
  } else {
    const registered =
      matchers > 0 ? ` with the ${counted(matchers, 'matcher')} that the project registers` : ''
    console.log(paint('green', `Found no problems${registered}.`))
  }
}

function format({ file, line, cause, fix, code = [], isNote }: Finding): string {
  const label = isNote ? paint('yellow', 'note:') : paint('red', 'problem:')
  return [
    `${label} ${paint('bold', asText(shown(file) + (line ? `:${line}` : '')))}`,
    `  ${asText(cause)}`,
    `  Fix: ${asText(fix)}`,
    ...code.map((text) => `      ${paint('cyan', asText(text))}`),
    '',
  ].join('\n')
}

/** A name or a path with control characters in it must not drive the terminal. */
function asText(text: string): string {
  return text.replace(
    /[^\P{Cc}\t]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}
