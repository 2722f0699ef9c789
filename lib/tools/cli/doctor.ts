import { diagnose, type Diagnosis } from '../doctor/diagnose.js'
import type { Finding } from '../doctor/finding.js'
import { reported } from '../doctor/report.js'
import { withCompiler } from '../project/compiler.js'
import { counted } from '../project/counted.js'
import { startProgress } from '../project/progress.js'
import { UserError } from '../project/user-error.js'
import { CHECK_FAILED } from './exit-codes.js'
import { paint } from './output.js'

export interface DoctorFlags {
  project?: string
  run?: boolean
  probe?: boolean
  json?: boolean
}

export async function doctor(flags: DoctorFlags): Promise<void> {
  if (flags.probe && flags.run === false) {
    throw new UserError('--probe runs your setup files, and --no-run forbids that. Leave one of them out.')
  }
  const progress = startProgress('Reading the project')
  const diagnosis = await withCompiler(flags, () => diagnose(flags, progress)).finally(() => progress.stop())
  const { findings, unchecked, probed } = diagnosis
  if (findings.some(({ isNote }) => !isNote)) process.exitCode = CHECK_FAILED
  if (flags.json) return console.log(JSON.stringify({ findings: findings.map(reported), unchecked }, null, 2))

  for (const finding of findings) console.log(format(finding))
  for (const { label, names } of probed) {
    const list = names.length > 0 ? `: ${names.join(', ')}` : ''
    const sentence = `With ${label}, expect has ${counted(names.length, 'custom matcher')}${list}.`
    console.log(`${paint('dim', 'Probed:')} ${asText(sentence)}`)
  }
  for (const sentence of unchecked) console.log(`${paint('dim', 'Not checked:')} ${asText(sentence)}`)
  console.log(verdictOf(diagnosis, flags))
}

function verdictOf({ findings, unchecked, matchers }: Diagnosis, { probe }: DoctorFlags): string {
  const problems = findings.filter(({ isNote }) => !isNote)
  if (problems.length > 0) return paint('red', `Found ${counted(problems.length, 'problem')}.`)
  if (unchecked.length > 0) return paint('yellow', 'Found nothing wrong in what could be checked.')
  const registered =
    matchers > 0 ? ` with the ${counted(matchers, 'matcher')} that the project registers` : ''
  return paint('green', `Found no problems${registered}.`) + (probe ? '' : ' No setup file was run.')
}

function format(finding: Finding): string {
  const { code, severity, file, line, message } = reported(finding)
  const { text, snippet = [], after } = finding.fix
  const label = paint(severity === 'note' ? 'yellow' : 'red', `${severity}:`)
  return [
    `${label} ${paint('bold', asText(file + (line ? `:${line}` : '')))} ${paint('dim', `[${code}]`)}`,
    `  ${asText(message)}`,
    `  Fix: ${asText(text)}`,
    ...snippet.map((each) => `      ${paint('cyan', asText(each))}`),
    ...(after ? [`  ${asText(after)}`] : []),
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
